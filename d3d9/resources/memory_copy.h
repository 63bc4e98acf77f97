// Stores all the levels and faces of a texture or surface in one block of system memory, in Direct3D's order.
#pragma once

#include <vector>

#include "d3d9/formats/texels.h"
#include "d3d9/platform/texture_pager.h"
#include "d3d9/resources/image_desc.h"
#include "d3d9/resources/memory_recycler.h"

namespace reglaze::d3d9 {

class MemoryCopy {
public:
    // Without `user_memory` the texels start as zero, and take no memory until they are asked for.
    MemoryCopy(const ImageDesc& desc, const FormatInfo& format, void* user_memory);

    uint64_t size() const { return size_; }
    const ImageLayout& layout(uint8_t level) const { return levels_[level].layout; }

    // These throw std::bad_alloc.
    void allocate(MemoryRecycler* recycler = nullptr);
    Texels texels(Subresource subresource);

    // The texels must not be used after this.
    void release_to(MemoryRecycler& recycler) noexcept;

    // Moves the texels out of the address space until they are next needed, and returns whether that succeeded.
    bool page_out(platform::TexturePager& pager);
    // Returns zero if the texels are paged out or not yet allocated.
    uintptr_t address() const { return reinterpret_cast<uintptr_t>(data_); }

private:
    struct Level {
        ImageLayout layout;
        uint64_t offset;
        uint32_t height;
    };

    const FormatInfo& format_;
    std::vector<Level> levels_;
    uint64_t face_size_ = 0, size_ = 0;
    ZeroedMemory allocation_;
    std::byte* data_;
    platform::PagedCopy paged_;
};

}  // namespace reglaze::d3d9
