#include "gl_backend/recording/transfers.h"

#include <memory>

#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {
namespace {

struct ReleaseBlock {
    void operator()(const StagingBlock* block) const { block->release(); }
};

Rect real(Image image, const Rect& rect) { return rect.times(image.texture->desc.scale); }

Box real(Image image, const Box& box) {
    const uint32_t scale = image.texture->desc.scale;
    return {box.x * scale, box.y * scale, box.z, box.width * scale, box.height * scale, box.depth};
}

}  // namespace

Pixels upload(Recorder& recorder, Image image, const Box& box, UploadOptions options) noexcept {
    const Packing packing(image.texture->desc.format, box);
    std::byte* data = nullptr;
    if (packing.bytes() <= Recorder::max_staged_bytes) {
        data = recorder.stage(static_cast<uint32_t>(packing.bytes()));
        recorder.submit([=](Renderer& renderer) { renderer.upload(image, box, options, data); });
    } else {
        const StagingBlock block = recorder.stage_large(packing.bytes());
        data = block.data;
        if (!data) return {};
        recorder.submit([=](Renderer& renderer) {
            const std::unique_ptr<const StagingBlock, ReleaseBlock> owned(&block);
            renderer.upload(image, box, options, block.data);
        });
    }
    return {data, packing.row_bytes, packing.slice_bytes()};
}

void download(Recorder& recorder, Image image, const Box& box, const Pixels& destination) noexcept {
    recorder.submit([=](Renderer& renderer) { renderer.download(image, box, destination); });
    recorder.finish();
}

void copy(Recorder& recorder, Image to, const Box& to_box, Image from, const Box& from_box) noexcept {
    fill_edges(recorder, from);
    recorder.submit([=](Renderer& renderer) { renderer.copy(to, real(to, to_box), from, real(from, from_box)); });
}

void blit(Recorder& recorder, Image to, const Rect& to_rect, Image from, const Rect& from_rect,
          BlitFilter filter) noexcept {
    fill_edges(recorder, from);
    recorder.submit(
        [=](Renderer& renderer) { renderer.blit(to, real(to, to_rect), from, real(from, from_rect), filter); });
}

void fill_edges(Recorder& recorder, Image image) noexcept {
    if (!image.texture || image.texture->desc.scale == 1) return;
    recorder.submit([=](Renderer& renderer) { renderer.fill_edges(*image.texture); });
}

void clear_color(Recorder& recorder, Image image, const Rect& rect, const std::array<float, 4>& color,
                 bool srgb) noexcept {
    recorder.submit([=](Renderer& renderer) { renderer.clear_color(image, real(image, rect), color, srgb); });
}

void clear_depth_stencil(Recorder& recorder, Image image, const Rect& rect, const DepthStencilClear& values) noexcept {
    recorder.submit([=](Renderer& renderer) { renderer.clear_depth_stencil(image, real(image, rect), values); });
}

void generate_mipmaps(Recorder& recorder, Texture& texture, BlitFilter filter) noexcept {
    recorder.submit([&texture, filter](Renderer& renderer) { renderer.generate_mipmaps(texture, filter); });
}

}  // namespace reglaze::gl
