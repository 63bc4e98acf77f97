// The OpenGL texture behind a texture or surface. It is created at its first use, so any method may throw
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
    // Whether it holds texels in another layout than Direct3D's, so that they cannot be downloaded.
    bool is_decoded() const { return decode_ != nullptr; }

    // Says that this is a copy of system memory, which nothing else will write.
    void set_upload_only() { only_uploaded_ = !has_generated_levels_; }

    gl::Texture& texture();
    gl::Image image(Subresource subresource) { return {&texture(), subresource.level, subresource.face}; }
    void release() noexcept { texture_.reset(); }
    void swap(GpuCopy& other) noexcept { texture_.swap(other.texture_); }

    void upload(const Region& to, const Texels& from, const gl::Box& from_box, const D3DCOLOR* palette = nullptr);
    void download(const Region& from, const gl::Pixels& to);
    // From a copy of the same format.
    void copy(const Region& to, GpuCopy& source, const Region& from);
    // Scales and converts, into a format that can be drawn to.
    void blit(const Region& to, GpuCopy& source, const Region& from, gl::BlitFilter filter);
    void clear(const Region& region, D3DCOLOR color);
    void generate_levels(gl::BlitFilter filter);

    // A depth buffer of this size to use beside a target that is enhanced otherwise. It starts as a copy of this one.
    gl::Image depth_matching(const gl::TextureDesc& target);
    const std::vector<gl::Owned<gl::Texture>>& matching_depths() const { return matching_depths_; }

    // A single-sampled flat image of this format, and of the size of `box`.
    GpuCopy temporary(const gl::Box& box) const;
    // An 8-bit RGBA texture of the same shape, and the way to fill it.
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

// The whole of GpuCopy::temporary(box).
inline Region at_origin(const gl::Box& box) { return {{}, {.width = box.width, .height = box.height}}; }

}  // namespace reglaze::d3d9
