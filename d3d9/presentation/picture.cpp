#include "d3d9/presentation/picture.h"

#include <algorithm>
#include <cstring>

#include "d3d9/resources/boxes.h"
#include "gl_backend/recording/transfers.h"

namespace reglaze::d3d9 {
namespace {

gl::TextureDesc describe(gl::Size size) {
    return {.format = gl::Format::Bgra8,
            .width = static_cast<uint32_t>(size.width),
            .height = static_cast<uint32_t>(size.height)};
}

}  // namespace

void Picture::fill(const gl::Rect& rect, D3DCOLOR color) {
    const gl::Rect inside = cut(area(), rect.x, rect.y, rect.x + rect.width, rect.y + rect.height);
    for (int32_t y = inside.y; y < inside.y + inside.height; ++y)
        std::fill_n(row(y).begin() + inside.x, inside.width, color);
}

gl::Owned<gl::Texture> create_texture(gl::Recorder& recorder, const Picture& picture) {
    auto texture = gl::create_texture(recorder, describe(picture.size));
    update_texture(recorder, *texture, picture);
    return texture;
}

Picture read_picture(gl::Recorder& recorder, gl::Image image, uint32_t scale) {
    const gl::TextureDesc& desc = gl::desc_of(*image.texture);
    Picture picture(desc.width * scale, desc.height * scale);
    const auto converted = gl::create_texture(recorder, describe(picture.size));
    gl::blit(recorder, {converted.get()}, picture.area(), image,
             {0, 0, static_cast<int32_t>(desc.width), static_cast<int32_t>(desc.height)}, gl::BlitFilter::Nearest);
    const auto bytes = std::as_writable_bytes(std::span(picture.pixels));
    gl::download(recorder, {converted.get()}, box_of(picture.area()),
                 {bytes.data(), picture.row(0).size_bytes(), bytes.size()});
    for (D3DCOLOR& pixel : picture.pixels) pixel |= 0xff000000;
    return picture;
}

void update_texture(gl::Recorder& recorder, gl::Texture& texture, const Picture& picture) noexcept {
    const gl::Pixels memory = gl::upload(recorder, {&texture}, box_of(picture.area()));
    if (!memory.data) return;
    for (int32_t y = 0; y < picture.size.height; ++y) {
        std::memcpy(memory.data + y * memory.row_pitch, picture.row(y).data(), picture.row(y).size_bytes());
    }
}

}  // namespace reglaze::d3d9
