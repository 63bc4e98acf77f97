// Owns the OpenGL texture behind a texture or surface. It is created on first use, so any method may throw
// std::bad_alloc.
#pragma once

#include <vector>

#include "d3d9/formats/texels.h"
#include "d3d9/resources/enhancement.h"
#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

class GpuCopy {
public:
    GpuCopy(ResourceManager& resources, const ImageDesc& desc, const FormatInfo& format);

    bool exists() const { return texture_ != nullptr; }
    uint8_t samples() const { return desc_.samples; }
    Enhancement enhancement() const { return enhancement_; }
    bool has_generated_levels() const { return has_generated_levels_; }
    // Returns whether the texels were converted from Direct3D's layout, in which case they cannot be downloaded.
    bool is_decoded() const { return decode_ != nullptr; }

    // Declares that only uploads from system memory will write this texture.
    void set_upload_only() { only_uploaded_ = !has_generated_levels_; }

    gl::Texture& texture();
    gl::Image image(Subresource subresource) { return {&texture(), subresource.level, subresource.face}; }
    void release() noexcept { texture_.reset(); }
    void swap(GpuCopy& other) noexcept { texture_.swap(other.texture_); }

    void upload(const Region& to, const Texels& from, const gl::Box& from_box, const D3DCOLOR* palette = nullptr);
    void download(const Region& from, const gl::Pixels& to);
    // `source` must have the same format.
    void copy(const Region& to, GpuCopy& source, const Region& from);
    // Scales and converts. The destination must have a format that can be drawn to.
    void blit(const Region& to, GpuCopy& source, const Region& from, gl::BlitFilter filter);
    void clear(const Region& region, D3DCOLOR color);
    void generate_levels(gl::BlitFilter filter);

    // Returns a depth buffer with the scale and sample count of `target`. It starts as a copy of this one.
    gl::Image depth_matching(const gl::TextureDesc& target);
    const std::vector<gl::Owned<gl::Texture>>& matching_depths() const { return matching_depths_; }

    // Returns a single-sampled 2D image of this format with the size of `box`.
    GpuCopy temporary(const gl::Box& box) const;
    // widened() returns an 8-bit RGBA texture of the same shape, and blit_all() fills it.
    GpuCopy widened() const;
    void blit_all(GpuCopy& source);

private:
    GpuCopy(gl::Recorder& recorder, const gl::TextureDesc& desc) : recorder_(recorder), desc_(desc) {}

    gl::Recorder& recorder_;
    Enhancement enhancement_;
    gl::TextureDesc desc_;
    Decoder decode_ = nullptr;
    bool has_generated_levels_ = false, only_uploaded_ = false;
    gl::Owned<gl::Texture> texture_;
    std::vector<gl::Owned<gl::Texture>> matching_depths_;
};

// Returns the region that covers all of GpuCopy::temporary(box).
inline Region at_origin(const gl::Box& box) { return {{}, {.width = box.width, .height = box.height}}; }

}  // namespace reglaze::d3d9
