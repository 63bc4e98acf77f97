// How both threads refer to a texture. Every render target and depth buffer is a texture too.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "gl_backend/commands/format.h"
#include "gl_backend/commands/geometry.h"

namespace reglaze::gl {

enum class TextureKind : uint8_t { Texture2D, Cube, Volume };

struct TextureDesc {
    TextureKind kind = TextureKind::Texture2D;
    Format format = Format::None;
    Swizzle swizzle = identity_swizzle;  // Sampling and blit() apply it, but copy() and download() do not.
    uint32_t width = 1, height = 1, depth = 1;
    uint8_t levels = 1;
    uint8_t samples = 1;
    // The texture really has this many times the width and height, while sizes, boxes and rectangles stay in the
    // game's pixels. Only a 2D texture with one level can be scaled. It cannot then be uploaded or downloaded, and it
    // can be copied only to a texture of the same scale.
    uint8_t scale = 1;
    bool never_srgb = false;  // It is never sampled or drawn to as sRGB, and so need not be stored so.
    bool operator==(const TextureDesc&) const = default;

    uint8_t faces() const { return kind == TextureKind::Cube ? 6 : 1; }
    // The size of a level in real texels.
    Rect extent(uint8_t level) const {
        const auto at_level = [level](uint32_t size) { return static_cast<int32_t>(std::max(size >> level, 1U)); };
        return Rect{0, 0, at_level(width), at_level(height)}.times(scale);
    }
    Box box(uint8_t level) const {
        Box all = box_of(extent(level));
        all.depth = std::max(depth >> level, 1U);
        return all;
    }
};

// Zero applies only to formats that can be drawn to.
enum class InitialContents : bool { Undefined, Zero };

class TextureObject;

struct Texture {
    const TextureDesc desc;
    TextureObject* object = nullptr;  // Only the render thread uses this.
};

inline const TextureDesc& desc_of(const Texture& texture) { return texture.desc; }

// One level of a texture or, in a cube texture, of one face.
struct Image {
    Texture* texture = nullptr;
    uint8_t level = 0;
    uint8_t face = 0;
    bool operator==(const Image&) const = default;

    Rect extent() const { return texture->desc.extent(level); }
};

}  // namespace reglaze::gl
