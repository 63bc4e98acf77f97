#include "d3d9/resources/memory_copy.h"

#include <algorithm>
#include <climits>
#include <new>
#include <utility>

namespace reglaze::d3d9 {
namespace {

constexpr uint64_t alignment = 16;
// Some games write up to a row past the end.
constexpr uint64_t min_padding = 64, max_padding = 16 * 1024;

}  // namespace

MemoryCopy::MemoryCopy(const ImageDesc& desc, const FormatInfo& format, void* user_memory)
    : format_(format), data_(static_cast<std::byte*>(user_memory)) {
    levels_.reserve(desc.levels);
    for (uint32_t level = 0; level < desc.levels; ++level) {
        const gl::Box extent = desc.extent(level);
        const ImageLayout layout = image_layout(format, extent.width, extent.height, user_memory ? 1 : 4);
        levels_.push_back({layout, face_size_, extent.height});
        face_size_ += layout.slice_pitch * extent.depth;
    }
    face_size_ = round_up(face_size_, alignment);
    size_ = face_size_ * desc.faces();
}

void MemoryCopy::allocate(MemoryRecycler* recycler) {
    if (data_) return;
    const uint64_t bytes = size_ + std::clamp(layout(0).row_pitch, min_padding, max_padding);
    // A lock reports its pitches as ints.
    if (bytes > INT_MAX) throw std::bad_alloc();
    allocation_ = recycler ? recycler->reuse(static_cast<size_t>(bytes)) : ZeroedMemory();
    if (!allocation_.data()) allocation_ = ZeroedMemory(static_cast<size_t>(bytes), alignment);
    if (paged_ && !platform::page_in(paged_, {allocation_.data(), static_cast<size_t>(size_)})) throw std::bad_alloc();
    paged_ = {};
    data_ = allocation_.data();
}

void MemoryCopy::release_to(MemoryRecycler& recycler) noexcept { recycler.keep(std::exchange(allocation_, {})); }

bool MemoryCopy::page_out(platform::TexturePager& pager) {
    paged_ = pager.page_out({data_, static_cast<size_t>(size_)});
    if (!paged_) return false;
    allocation_ = {};
    data_ = nullptr;
    return true;
}

Texels MemoryCopy::texels(Subresource subresource) {
    allocate();
    const Level& level = levels_[subresource.level];
    const gl::Pixels pixels{data_ + subresource.face * face_size_ + level.offset,
                            static_cast<size_t>(level.layout.row_pitch), static_cast<size_t>(level.layout.slice_pitch)};
    return {format_, pixels, level.height};
}

}  // namespace reglaze::d3d9
