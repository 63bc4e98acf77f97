// Small images that presentation itself shows or saves.
#pragma once

#include <span>
#include <vector>

#include "d3d9/com/api.h"
#include "gl_backend/commands/geometry.h"
#include "gl_backend/recording/textures.h"

namespace reglaze::d3d9 {

struct Picture {
    Picture(UINT width, UINT height, D3DCOLOR color = 0)
        : size{static_cast<int32_t>(width), static_cast<int32_t>(height)},
          pixels(static_cast<size_t>(width) * height, color) {}

    std::span<D3DCOLOR> row(int32_t y) {
        return std::span(pixels).subspan(static_cast<size_t>(y) * size.width, size.width);
    }
    std::span<const D3DCOLOR> row(int32_t y) const {
        return std::span(pixels).subspan(static_cast<size_t>(y) * size.width, size.width);
    }

    gl::Rect area() const { return {0, 0, size.width, size.height}; }
    void fill(const gl::Rect& rect, D3DCOLOR color);  // Any part outside the picture is ignored.

    gl::Size size;
    std::vector<D3DCOLOR> pixels;  // The top row comes first.
};

// These throw std::bad_alloc.
gl::Owned<gl::Texture> create_texture(gl::Recorder& recorder, const Picture& picture);
// The picture is opaque whatever alpha the image has, and has `scale` times its size.
Picture read_picture(gl::Recorder& recorder, gl::Image image, uint32_t scale = 1);

void update_texture(gl::Recorder& recorder, gl::Texture& texture, const Picture& picture) noexcept;

}  // namespace reglaze::d3d9
