// Implements vertex and index buffers. A lock touches only the buffer's CPU copy, so it never waits. The data is
// uploaded when a draw needs it.
#pragma once

#include <cstddef>
#include <optional>

#include "d3d9/resources/byte_ranges.h"
#include "d3d9/resources/index_range.h"
#include "d3d9/resources/resource.h"
#include "d3d9/resources/streaming_policy.h"
#include "d3d9/resources/video_memory.h"
#include "d3d9/resources/zeroed_memory.h"
#include "gl_backend/recording/buffer_pool.h"

namespace reglaze::d3d9 {

class Buffer : public Resource {
public:
    // This many zeroed bytes follow the buffer, for games that overrun it and for a last vertex that is cut short.
    static constexpr uint32_t padding = 256;

    // Throws std::bad_alloc.
    Buffer(ResourceManager& resources, D3DRESOURCETYPE type, UINT size, DWORD usage, D3DPOOL pool);

    uint32_t size() const { return size_; }
    ByteRange whole() const { return {0, size_ + padding}; }
    const std::byte* data() const { return memory_.data(); }

    // Returns whether the contents change so often that a draw should take only what it reads.
    bool changes_often() const { return rewrites_ >= dynamic_rewrite_count; }
    bool up_to_date() const { return stale_.empty() && context_number_ == core().context_number; }
    // Tells a buffer that changes often of a draw that reads about so many bytes. It may then upload everything.
    void note_draw(uint64_t bytes) noexcept;
    // Returns whether a draw should copy `range` into the stream ring, and not ask for the GPU's copy.
    bool is_worth_streaming(ByteRange range) const {
        return changes_often() && !stale_.empty() && stale_.bytes_in(range) > range.size() / 2;
    }

    // Returns the GPU's copy with at least `range` up to date. Its buffer is null if memory has run out. A new copy in
    // the pool starts at a multiple of `alignment`.
    gl::BufferSlice prepare(ByteRange range, uint32_t alignment) noexcept {
        return up_to_date() ? gpu_ : upload(range, alignment);
    }
    // From now on, the GPU's copy is a GL buffer of its own.
    void leave_pool() noexcept;
    // A small buffer waits for its first draw, which knows the stride.
    void preload() noexcept override {
        if (!fits_pool()) prepare({0, size_}, 0);
    }

    HRESULT lock(UINT offset, UINT size, void** data, DWORD flags) noexcept;
    HRESULT unlock() noexcept;

protected:
    std::optional<VertexRange> index_range_;  // An index buffer keeps range_of_all() here until the next lock.
    bool is_locked() const { return locks_ > 0; }

private:
    static constexpr uint32_t dynamic_rewrite_count = 8;

    bool discards(DWORD flags) const;
    bool fits_pool() const;
    void create_gpu_copy(uint32_t alignment);
    gl::BufferSlice upload(ByteRange range, uint32_t alignment) noexcept;

    uint32_t size_;
    ZeroedMemory memory_;
    gl::BufferSlice gpu_;  // It lies in one of the next two.
    gl::BufferPool::Slot pool_slot_;
    gl::Owned<gl::Buffer> own_buffer_;
    StreamingPolicy streaming_;
    VideoMemoryReservation video_memory_;
    ByteRanges stale_;  // The GPU's copy is out of date in these ranges.
    ByteRange locked_;
    uint32_t locks_ = 0, rewrites_ = 0;
    uint32_t context_number_ = core().context_number;
    bool has_left_pool_ = false;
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

    gl::IndexType index_type() const { return format_ == D3DFMT_INDEX32 ? gl::IndexType::U32 : gl::IndexType::U16; }
    uint32_t count() const { return format_ == D3DFMT_INDEX32 ? size() / 4 : size() / 2; }
    // Returns the lowest and the highest of all its indices.
    VertexRange range_of_all() {
        if (!index_range_ || is_locked()) index_range_ = scan_indices(index_type(), data(), count());
        return *index_range_;
    }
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
