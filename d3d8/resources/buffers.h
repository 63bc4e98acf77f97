// Implements IDirect3DVertexBuffer8 and IDirect3DIndexBuffer8.
#pragma once

#include "d3d8/resources/resource.h"

namespace reglaze::d3d8 {

template <class Interface, class Inner, class Desc>
class Buffer : public Resource<Interface, Inner> {
public:
    using Resource<Interface, Inner>::Resource;

    COM_METHOD(HRESULT) Lock(UINT offset, UINT size, BYTE** data, DWORD flags) noexcept override {
        return this->inner().Lock(offset, size, reinterpret_cast<void**>(data), flags);
    }
    COM_METHOD(HRESULT) Unlock() noexcept override { return this->inner().Unlock(); }
    COM_METHOD(HRESULT) GetDesc(Desc* desc) noexcept override { return this->inner().GetDesc(desc); }
};

class VertexBuffer final : public Buffer<IDirect3DVertexBuffer8, IDirect3DVertexBuffer9, D3DVERTEXBUFFER_DESC> {
public:
    using Buffer::Buffer;

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == IID_IDirect3DVertexBuffer8 || iid == IID_IDirect3DResource8;
    }
};

class IndexBuffer final : public Buffer<IDirect3DIndexBuffer8, IDirect3DIndexBuffer9, D3DINDEXBUFFER_DESC> {
public:
    using Buffer::Buffer;

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == IID_IDirect3DIndexBuffer8 || iid == IID_IDirect3DResource8;
    }
};

}  // namespace reglaze::d3d8
