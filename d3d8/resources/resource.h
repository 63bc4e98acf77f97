// Implements the methods that several kinds of resource share.
#pragma once

#include "d3d8/com/wrapper.h"

namespace reglaze::d3d8 {

// Surfaces and volumes have these methods although they are not an IDirect3DResource8.
template <class Interface, class Inner>
class DeviceChild : public Wrapper<Interface, Inner> {
public:
    using Wrapper<Interface, Inner>::Wrapper;

    COM_METHOD(HRESULT) GetDevice(IDirect3DDevice8** device) noexcept override {
        if (!device) return D3DERR_INVALIDCALL;
        return device_of(this->object_).QueryInterface(IID_IDirect3DDevice8, reinterpret_cast<void**>(device));
    }
    COM_METHOD(HRESULT) SetPrivateData(REFGUID key, const void* data, DWORD size, DWORD flags) noexcept override {
        return this->inner().SetPrivateData(key, data, size, flags);
    }
    COM_METHOD(HRESULT) GetPrivateData(REFGUID key, void* data, DWORD* size) noexcept override {
        return this->inner().GetPrivateData(key, data, size);
    }
    COM_METHOD(HRESULT) FreePrivateData(REFGUID key) noexcept override { return this->inner().FreePrivateData(key); }
};

template <class Interface, class Inner>
class Resource : public DeviceChild<Interface, Inner> {
public:
    using DeviceChild<Interface, Inner>::DeviceChild;

    COM_METHOD(DWORD) SetPriority(DWORD priority) noexcept override { return this->inner().SetPriority(priority); }
    COM_METHOD(DWORD) GetPriority() noexcept override { return this->inner().GetPriority(); }
    COM_METHOD(void) PreLoad() noexcept override { this->inner().PreLoad(); }
    COM_METHOD(D3DRESOURCETYPE) GetType() noexcept override { return this->inner().GetType(); }
};

}  // namespace reglaze::d3d8
