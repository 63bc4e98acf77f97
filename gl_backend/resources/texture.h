// Textures, which also serve as every render target and depth buffer. Row 0 is the top row.
#pragma once

#include <cstdint>

#include "gl_backend/resources/format.h"
#include "gl_backend/resources/owned.h"

namespace reglaze::gl {

enum class TextureKind : uint8_t { Flat, Cube, Volume };

struct TextureDesc {
    TextureKind kind = TextureKind::Flat;
    Format format = Format::None;
    Swizzle swizzle = identity_swizzle;  // applied by sampling and blit(), not by copy() or download()
    uint32_t width = 1, height = 1, depth = 1;
    uint8_t levels = 1;
    uint8_t samples = 1;
    // Real texels along each side of one of those that sizes, boxes and rectangles count. Only for a flat texture with
    // one level, which can then not be uploaded or downloaded, and is copied only to another of its scale.
    uint8_t scale = 1;
};

class Texture;  // lives on the render thread

// Throws std::bad_alloc. The contents start as zero for formats that can be drawn to, and undefined otherwise.
Owned<Texture> create_texture(Recorder& recorder, const TextureDesc& desc);
void destroy(Recorder& recorder, Texture* texture) noexcept;
const TextureDesc& desc_of(const Texture& texture);

// One level of a texture, and of a cube one face.
struct Image {
    Texture* texture = nullptr;
    uint8_t level = 0;
    uint8_t face = 0;
    bool operator==(const Image&) const = default;
};

struct Rect {
    int32_t x = 0, y = 0, width = 0, height = 0;
    bool operator==(const Rect&) const = default;

    Rect times(int32_t scale) const { return {x * scale, y * scale, width * scale, height * scale}; }
};

struct Box {
    uint32_t x = 0, y = 0, z = 0, width = 0, height = 0, depth = 1;
};

inline Box box_of(const Rect& rect) {
    const auto size = [](int32_t value) { return static_cast<uint32_t>(value); };
    return {size(rect.x), size(rect.y), 0, size(rect.width), size(rect.height)};
}

}  // namespace reglaze::gl
