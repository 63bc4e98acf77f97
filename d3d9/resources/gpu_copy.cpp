#include "d3d9/resources/gpu_copy.h"

#include <algorithm>
#include <new>

#include "d3d9/formats/color.h"
#include "d3d9/formats/format_support.h"
#include "d3d9/resources/boxes.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {
namespace {

gl::TextureKind kind_of(D3DRESOURCETYPE type) {
    if (type == D3DRTYPE_CUBETEXTURE) return gl::TextureKind::Cube;
    return type == D3DRTYPE_VOLUMETEXTURE ? gl::TextureKind::Volume : gl::TextureKind::Texture2D;
}

bool stays_compressed(const ImageDesc& desc, const FormatInfo& format) {
    if (!format.compressed() || desc.type == D3DRTYPE_VOLUMETEXTURE) return false;
    const bool is_core = format.gl_format == gl::Format::Bc4 || format.gl_format == gl::Format::Bc5;
    return is_core || gl::driver_info()->supports_s3tc();
}

}  // namespace

GpuCopy::GpuCopy(ResourceManager& resources, const ImageDesc& desc, const FormatInfo& format)
    : recorder_(resources.core.recorder),
      enhancement_(enhancement_of(resources, desc)),
      decode_(stays_compressed(desc, format) ? nullptr : format.decode),
      has_generated_levels_((desc.usage & D3DUSAGE_AUTOGENMIPMAP) && format.has(trait::Target)) {
    desc_ = {.kind = kind_of(desc.type),
             .format = format.compressed() && decode_ ? gl::Format::Bgra8 : format.gl_format,
             .swizzle = format.swizzle,
             .width = desc.width,
             .height = desc.height,
             .depth = desc.depth,
             .levels = static_cast<uint8_t>(has_generated_levels_ ? desc.full_levels() : desc.levels),
             .samples = std::max(sample_count(desc.multisample, desc.quality), enhancement_.samples),
             .scale = enhancement_.scale};
}

gl::Texture& GpuCopy::texture() {
    // A copy of system memory is uploaded whole before its first use.
    if (!texture_)
        texture_ = gl::create_texture(recorder_, desc_,
                                      only_uploaded_ ? gl::InitialContents::Undefined : gl::InitialContents::Zero);
    return *texture_;
}

gl::Image GpuCopy::depth_matching(const gl::TextureDesc& target) {
    for (const auto& known : matching_depths_) {
        if (gl::desc_of(*known).samples == target.samples && gl::desc_of(*known).scale == target.scale)
            return {known.get()};
    }
    const gl::TextureDesc desc{.format = desc_.format,
                               .width = desc_.width,
                               .height = desc_.height,
                               .samples = target.samples,
                               .scale = target.scale};
    const gl::Image added{matching_depths_.emplace_back(gl::create_texture(recorder_, desc)).get()};
    const gl::Rect all = rect_of({.width = desc_.width, .height = desc_.height});
    gl::blit(recorder_, added, all, image({}), all, gl::BlitFilter::Nearest);
    return added;
}

GpuCopy GpuCopy::temporary(const gl::Box& box) const {
    return {recorder_, {.format = desc_.format, .swizzle = desc_.swizzle, .width = box.width, .height = box.height}};
}

GpuCopy GpuCopy::widened() const {
    gl::TextureDesc wide = desc_;
    wide.format = gl::Format::Bgra8;
    return {recorder_, wide};
}

void GpuCopy::blit_all(GpuCopy& source) {
    const ImageDesc shape{.width = desc_.width, .height = desc_.height};
    const uint8_t faces = desc_.kind == gl::TextureKind::Cube ? 6 : 1;
    for (uint8_t face = 0; face < faces; ++face) {
        for (uint8_t level = 0; level < desc_.levels; ++level) {
            const Region whole{{face, level}, shape.extent(level)};
            blit(whole, source, whole, gl::BlitFilter::Nearest);
        }
    }
}

void GpuCopy::upload(const Region& to, const Texels& from, const gl::Box& from_box, const D3DCOLOR* palette) {
    if (samples() > 1 || desc_.scale > 1) {
        GpuCopy single = temporary(to.box);
        single.upload(at_origin(to.box), from, from_box);
        blit(to, single, at_origin(to.box), gl::BlitFilter::Nearest);
        return;
    }
    const bool as_rgba = !decode_ && desc_.format == gl::Format::Bgra8 && gl::driver_info()->prefers_rgba_uploads();
    const gl::Pixels staging = gl::upload(recorder_, image(to.subresource), to.box, {as_rgba, only_uploaded_});
    if (!staging.data) throw std::bad_alloc();
    if (decode_)
        decode_(from, from_box, staging, palette);
    else if (as_rgba)
        copy_swapping_red_and_blue(from.planes[0], from_box, staging);
    else
        copy_blocks(from.planes[0], from_box, staging);
}

void GpuCopy::download(const Region& from, const gl::Pixels& to) {
    if (desc_.scale > 1) {
        GpuCopy reduced = temporary(from.box);
        reduced.blit(at_origin(from.box), *this, from, gl::BlitFilter::Nearest);
        return reduced.download(at_origin(from.box), to);
    }
    gl::download(recorder_, image(from.subresource), from.box, to);
}

void GpuCopy::copy(const Region& to, GpuCopy& source, const Region& from) {
    if (source.samples() == samples() && source.desc_.scale == desc_.scale)
        gl::copy(recorder_, image(to.subresource), to.box, source.image(from.subresource), from.box);
    else
        blit(to, source, from, gl::BlitFilter::Nearest);
}

void GpuCopy::blit(const Region& to, GpuCopy& source, const Region& from, gl::BlitFilter filter) {
    gl::blit(recorder_, image(to.subresource), rect_of(to.box), source.image(from.subresource), rect_of(from.box),
             filter);
}

void GpuCopy::clear(const Region& region, D3DCOLOR color) {
    gl::clear_color(recorder_, image(region.subresource), rect_of(region.box), to_vector(color));
}

void GpuCopy::generate_levels(gl::BlitFilter filter) { gl::generate_mipmaps(recorder_, texture(), filter); }

}  // namespace reglaze::d3d9
