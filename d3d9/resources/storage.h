// Stores the texels of a texture or surface, and tracks which copy of them is current.
//
// An image that the GPU never writes lives in system memory, and its changes are uploaded when it is next used. Any
// other image lives on the GPU, and gets system memory only once it has been locked.
#pragma once

#include <memory>
#include <vector>

#include "d3d9/resources/dirty_region.h"
#include "d3d9/resources/gpu_copy.h"
#include "d3d9/resources/memory_copy.h"
#include "d3d9/resources/video_memory.h"

namespace reglaze::d3d9 {

// Returns how much of the video memory budget the image would use. Throws std::bad_alloc.
uint64_t video_bytes(const ImageDesc& desc);

// Callers must check the regions that they pass. Any method that is not noexcept may throw std::bad_alloc.
class Storage {
public:
    Storage(ResourceManager& resources, const ImageDesc& desc, void* user_memory = nullptr);
    ~Storage();

    ResourceManager& resources() const { return resources_; }
    DeviceCore& core() const { return resources_.core; }
    const ImageDesc& desc() const { return desc_; }
    const FormatInfo& format() const { return format_; }
    const ImageLayout& layout(uint8_t level) const { return memory_.layout(level); }

    bool lockable() const;
    bool locked(Subresource subresource) const { return part(subresource).locked; }
    bool any_locked() const;
    // Returns the first texel of the whole subresource.
    std::byte* lock(const Region& region, DWORD flags);
    void unlock(Subresource subresource);

    // While GetDC holds a device context, no other part of the texture can be locked.
    bool has_device_context = false;

    // Implements AddDirtyRect. The box is in the coordinates of the top level.
    void add_dirty_box(uint8_t face, const gl::Box& box) noexcept;
    // Returns the region that UpdateTexture has not copied yet.
    DirtyRegion& update_region(uint8_t face) { return faces_[face].to_update; }

    D3DTEXTUREFILTERTYPE mipmap_filter() const { return mipmap_filter_; }
    void set_mipmap_filter(D3DTEXTUREFILTERTYPE filter) noexcept;

    gl::Texture& prepare_sampling(bool srgb);
    gl::Image prepare_reading(Subresource subresource);
    gl::Image prepare_drawing(Subresource subresource);
    void swap_texels(Storage& other) noexcept;
    // Drops the GPU's copy of a managed texture.
    void evict() noexcept;
    MemoryCopy& memory() { return memory_; }
    GpuCopy& gpu_copy() { return gpu_; }

    // Returns whether copy() can take texels from `source`, given that the formats are alike.
    bool can_copy_from(const Storage& source) const;
    void copy(const Region& to, Storage& source, const Region& from);
    // Scales and converts. The destination must have a format that can be drawn to.
    void blit(const Region& to, Storage& source, const Region& from, gl::BlitFilter filter);
    // Returns false if the format cannot hold a colour.
    bool fill(const Region& region, D3DCOLOR color);

private:
    struct Part {
        gl::Box locked_box;
        DWORD lock_flags = 0;
        bool locked = false;
        // This is set when the subresource's other copy, on the GPU or in system memory, may be out of date.
        bool changed = false;
    };
    struct Face {
        DirtyRegion to_upload, to_update;
    };

    Part& part(Subresource subresource) { return parts_[subresource.face * desc_.levels + subresource.level]; }
    const Part& part(Subresource subresource) const { return const_cast<Storage*>(this)->part(subresource); }

    void note_memory_write(const Region& region, DWORD lock_flags = 0) noexcept;
    void note_gpu_write(Subresource subresource) noexcept;
    bool has_derived() const { return gpu_.has_generated_levels() || srgb_copy_; }
    void invalidate_derived() noexcept;
    void update_derived();
    void need_upload(uint8_t face, const gl::Box& box) noexcept;
    void need_full_upload() noexcept;
    void download_for_lock(const Region& region, DWORD flags);
    void update_palette();
    void upload_changes();
    void upload_changes(Subresource subresource);

    ResourceManager& resources_;
    const ImageDesc desc_;
    const FormatInfo& format_;
    MemoryCopy memory_;
    GpuCopy gpu_;
    std::unique_ptr<GpuCopy> srgb_copy_;  // This is created the first time that it is needed.
    const bool lives_in_memory_;
    VideoMemoryReservation video_memory_;
    std::vector<Part> parts_;
    std::vector<Face> faces_;           // This is empty unless the image lives in system memory.
    std::unique_ptr<Palette> palette_;  // The GPU's copy was expanded with this palette.
    uint32_t context_number_ = core().context_number;
    bool upload_pending_ = false;
    bool derived_outdated_ = false;  // The generated mipmaps and the sRGB copy are out of date.
    D3DTEXTUREFILTERTYPE mipmap_filter_ = D3DTEXF_LINEAR;
};

}  // namespace reglaze::d3d9
