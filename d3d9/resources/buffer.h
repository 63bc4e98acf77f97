// Implements vertex and index buffers. A lock touches only the buffer's CPU copy, so it never waits. The data is
// uploaded when a draw needs it.
#pragma once

#include <cstddef>
#include <memory>

#include "d3d9/resources/byte_ranges.h"
#include "d3d9/resources/resource.h"
#include "d3d9/resources/video_memory.h"
#include "d3d9/resources/zeroed_memory.h"
#include "gl_backend/recording/buffers.h"

namespace reglaze::d3d9 {

class Buffer : public Resource {
public:
    // This many zeroed bytes follow the buffer, for games that overrun it and for a last vertex that is cut short.
    static constexpr uint32_t padding = 256;

    Buffer(ResourceManager& resources, D3DRESOURCETYPE type, UINT size, DWORD usage,
           // Throws std::bad_alloc.
           D3DPOOL pool);

    uint32_t size() const { return size_; }
    const std::byte* data() const { return memory_.data(); }

    // Returns whether the contents change so often that a draw should upload only what it reads.
    bool changes_often() const { return rewrites_ >= dynamic_rewrite_count; }
    bool up_to_date() const { return stale_.empty() && context_number_ == core().context_number; }
    // Returns the GPU's copy with at least `range` up to date, or null if memory has run out.
    gl::Buffer* prepare(ByteRange range) noexcept { return up_to_date() ? gpu_.get() : upload(range); }
    void preload() noexcept override { prepare({0, size_}); }

    HRESULT lock(UINT offset, UINT size, void** data, DWORD flags) noexcept;
    HRESULT unlock() noexcept;

private:
    static constexpr uint32_t dynamic_rewrite_count = 8;

    ByteRange whole() const { return {0, size_ + padding}; }
    bool discards(DWORD flags) const;
    gl::Buffer* upload(ByteRange range) noexcept;

    uint32_t size_;
    ZeroedMemory memory_;
    gl::Owned<gl::Buffer> gpu_;
    VideoMemoryReservation video_memory_;
    ByteRanges stale_;  // The GPU's copy is out of date in these ranges.
    ByteRange locked_;
    uint32_t locks_ = 0, rewrites_ = 0;
    uint32_t context_number_ = core().context_number;
    bool discarded_ = false;
};

template <class Interface>
class ComBuffer : public ComResource<Interface, Buffer> {
public:
    using ComResource<Interface, Buffer>::ComResource;

    COM_METHOD(HRESULT) Lock(UINT offset, UINT size, void** data, DWORD flags) noexcept override {
        return this->lock(offset, size, data, flags);
    }
    COM_METHOD(HRESULT) Unlock() noexcept override { return this->unlock(); }
};

class VertexBuffer final : public ComBuffer<IDirect3DVertexBuffer9> {
public:
    VertexBuffer(ResourceManager& resources, UINT size, DWORD usage, DWORD fvf, D3DPOOL pool)
        : ComBuffer(resources, D3DRTYPE_VERTEXBUFFER, size, usage, pool), fvf_(fvf) {}
    static VertexBuffer* from(IDirect3DVertexBuffer9* buffer) { return static_cast<VertexBuffer*>(buffer); }

    DWORD fvf() const { return fvf_; }
    COM_METHOD(HRESULT) GetDesc(D3DVERTEXBUFFER_DESC* desc) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override;

    DWORD fvf_;
};

class IndexBuffer final : public ComBuffer<IDirect3DIndexBuffer9> {
public:
    IndexBuffer(ResourceManager& resources, UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool)
        : ComBuffer(resources, D3DRTYPE_INDEXBUFFER, size, usage, pool), format_(format) {}
    static IndexBuffer* from(IDirect3DIndexBuffer9* buffer) { return static_cast<IndexBuffer*>(buffer); }

    D3DFORMAT format() const { return format_; }
    COM_METHOD(HRESULT) GetDesc(D3DINDEXBUFFER_DESC* desc) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override;

    D3DFORMAT format_;
};

// Call these under the device's lock.
HRESULT create_vertex_buffer(ResourceManager& resources, UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                             IDirect3DVertexBuffer9** out, HANDLE* shared) noexcept;
HRESULT create_index_buffer(ResourceManager& resources, UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                            IDirect3DIndexBuffer9** out, HANDLE* shared) noexcept;

}  // namespace reglaze::d3d9
