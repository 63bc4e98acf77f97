#include "d3d9/resources/buffer.h"

#include <numeric>

#include "d3d9/resources/address_space.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

constexpr uint32_t memory_alignment = 32;
constexpr uint32_t max_size = 1U << 30;

HRESULT check_buffer(ResourceManager& resources, UINT size, DWORD usage, D3DPOOL pool, const HANDLE* shared) {
    if (shared && !resources.core.rules.shares_resources) return E_NOTIMPL;
    if (shared && pool != D3DPOOL_DEFAULT) return D3DERR_NOTAVAILABLE;
    if (size == 0 || pool > D3DPOOL_SYSTEMMEM || (usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL)))
        return D3DERR_INVALIDCALL;
    if (pool == D3DPOOL_MANAGED && (!resources.core.rules.has_managed_pool || (usage & D3DUSAGE_DYNAMIC)))
        return D3DERR_INVALIDCALL;
    if (shared) log::unsupported("Buffers cannot be shared between devices");
    if (size > max_size) return E_OUTOFMEMORY;
    if (!fits_video_memory(resources, pool, size)) return D3DERR_OUTOFVIDEOMEMORY;
    return make_room_in_driver(resources, size) ? D3D_OK : E_OUTOFMEMORY;
}

template <class Object, class Interface, class Detail>
HRESULT create_buffer(ResourceManager& resources, UINT size, DWORD usage, Detail detail, D3DPOOL pool, Interface** out,
                      const HANDLE* shared) {
    if (!out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    if (const HRESULT refusal = check_buffer(resources, size, usage, pool, shared); FAILED(refusal)) return refusal;
    return catch_out_of_memory(
        [&] { return return_reference(make_ref<Object>(resources, size, usage, detail, pool).get(), out); });
}

}  // namespace

Buffer::Buffer(ResourceManager& resources, D3DRESOURCETYPE type, UINT size, DWORD usage, D3DPOOL pool)
    : Resource(resources.core, type, pool, usage),
      size_(size),
      memory_(size + padding, memory_alignment),
      video_memory_(resources, pool, size),
      rewrites_((usage & D3DUSAGE_DYNAMIC) ? dynamic_rewrite_count : 0) {
    stale_.add(whole());
}

bool Buffer::discards(DWORD flags) const {
    return (flags & (D3DLOCK_DISCARD | D3DLOCK_NOOVERWRITE | D3DLOCK_READONLY)) == D3DLOCK_DISCARD &&
           pool() == D3DPOOL_DEFAULT;
}

HRESULT Buffer::lock(UINT offset, UINT size, void** data, DWORD flags) noexcept {
    if (!data) return D3DERR_INVALIDCALL;
    *data = nullptr;
    if (offset > size_) return D3DERR_INVALIDCALL;
    const auto guard = core().lock.acquire();
    *data = memory_.data() + offset;
    if (locks_++ == 0) locked_ = {size_, 0};
    if ((flags & D3DLOCK_READONLY) && pool() == D3DPOOL_MANAGED) return D3D_OK;

    ByteRange range{offset, size == 0 || size > size_ - offset ? size_ : offset + size};
    // Discarded contents are kept, since some games go on using them. The whole buffer is marked, since they also write
    // outside the locked range.
    if (discards(flags) || settings().upload_whole_buffers) range = whole();
    if (up_to_date() && !changes_often()) {
        ++rewrites_;
        // Uploads would write to the buffer that every other mesh is being drawn from.
        leave_pool();
    }
    streaming_.note_lock(range.size());
    index_range_.reset();
    stale_.add(range);
    locked_ = {std::min(locked_.begin, range.begin), std::max(locked_.end, range.end)};
    return D3D_OK;
}

HRESULT Buffer::unlock() noexcept {
    const auto guard = core().lock.acquire();
    if (locks_ > 0) --locks_;
    index_range_.reset();
    return D3D_OK;
}

void Buffer::note_draw(uint64_t bytes) noexcept {
    streaming_.note_draw(bytes);
    if (up_to_date() || is_locked()) return;
    const uint32_t stale = stale_.bytes_in(whole());
    if (streaming_.should_upload_all(bytes, stale, stale >= size_)) upload(whole(), 0);
}

bool Buffer::fits_pool() const {
    return !has_left_pool_ && !changes_often() && whole().end <= gl::BufferPool::max_slot_bytes;
}

void Buffer::leave_pool() noexcept {
    has_left_pool_ = true;
    if (!pool_slot_) return;
    pool_slot_ = {};
    gpu_ = {};
    stale_.add(whole());
}

void Buffer::create_gpu_copy(uint32_t alignment) {
    gl::Recorder& recorder = core().recorder;
    // Drivers want vertices on four-byte boundaries, whatever the stride.
    const uint32_t step = std::lcm(std::max(alignment, 1U), 4U);
    if (fits_pool())
        pool_slot_ = (type() == D3DRTYPE_INDEXBUFFER ? recorder.index_pool() : recorder.vertex_pool())
                         .allocate(whole().end + step);
    if (pool_slot_) {
        const gl::BufferSlice start = pool_slot_.start();
        gpu_ = {start.buffer, (start.offset + step - 1) / step * step};
    } else {
        own_buffer_ = gl::create_buffer(recorder, whole().end, changes_often());
        gpu_ = {own_buffer_.get()};
    }
}

gl::BufferSlice Buffer::upload(ByteRange range, uint32_t alignment) noexcept try {
    gl::Recorder& recorder = core().recorder;
    if (std::exchange(context_number_, core().context_number) != core().context_number) stale_.add(whole());
    if (!gpu_.buffer) {
        create_gpu_copy(alignment);
    } else if (own_buffer_ && stale_.bytes_in({0, size_}) == size_) {
        stale_.add(whole());
        gl::discard(recorder, *own_buffer_);
    }
    stale_.extract(changes_often() ? range : whole(), [&](ByteRange part) {
        gl::upload(recorder, *gpu_.buffer, gpu_.offset + part.begin, {memory_.data() + part.begin, part.size()});
    });
    // The game may still be writing.
    if (is_locked()) stale_.add(locked_);
    return gpu_;
} catch (const std::bad_alloc&) {
    log::unsupported("Draws from a buffer are skipped, because there is no memory for its copy on the GPU");
    return {};
}

COM_METHOD(HRESULT) VertexBuffer::GetDesc(D3DVERTEXBUFFER_DESC* desc) noexcept {
    return return_value(desc, D3DVERTEXBUFFER_DESC{D3DFMT_VERTEXDATA, type(), usage(), pool(), size(), fvf_});
}

bool VertexBuffer::implements(REFIID iid) const noexcept {
    return iid == IID_IDirect3DResource9 || iid == IID_IDirect3DVertexBuffer9;
}

COM_METHOD(HRESULT) IndexBuffer::GetDesc(D3DINDEXBUFFER_DESC* desc) noexcept {
    return return_value(desc, D3DINDEXBUFFER_DESC{format_, type(), usage(), pool(), size()});
}

bool IndexBuffer::implements(REFIID iid) const noexcept {
    return iid == IID_IDirect3DResource9 || iid == IID_IDirect3DIndexBuffer9;
}

HRESULT create_vertex_buffer(ResourceManager& resources, UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                             IDirect3DVertexBuffer9** out, HANDLE* shared) noexcept {
    return create_buffer<VertexBuffer>(resources, size, usage, fvf, pool, out, shared);
}

HRESULT create_index_buffer(ResourceManager& resources, UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                            IDirect3DIndexBuffer9** out, HANDLE* shared) noexcept {
    if (format != D3DFMT_INDEX16 && format != D3DFMT_INDEX32) return D3DERR_INVALIDCALL;
    return create_buffer<IndexBuffer>(resources, size, usage, format, pool, out, shared);
}

}  // namespace reglaze::d3d9
