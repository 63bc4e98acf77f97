// A texture as the render thread sees it.
#pragma once

#include <memory>
#include <vector>

#include "gl_backend/commands/texture.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

struct InternalTexture;

class TextureObject {
public:
    explicit TextureObject(const TextureDesc& description);
    ~TextureObject();

    // Sets the contents to zero if the format can be drawn to.
    void clear();
    GLenum target() const;
    GLuint name() const { return *name_; }
    // The levels from `base_level` on, decoded from sRGB if asked and possible.
    GLuint view(uint8_t base_level, bool srgb);
    // One level of one face, as a flat texture.
    GLuint image_view(uint8_t level, uint8_t face);

    // Brings `snapshot` up to date with every level and face.
    Texture& take_snapshot();
    // With a flat or cube texture of the same description.
    void copy_to(TextureObject& twin) const;
    void swap_storage(TextureObject& twin) noexcept;

    const TextureDesc desc;
    std::unique_ptr<InternalTexture> snapshot;  // what a draw samples while it draws to this one
    uint8_t stalls = 0;                         // see TextureRenaming

private:
    struct ViewKey {
        GLenum target = GL_NONE;
        uint8_t level = 0, levels = 0, face = 0;
        bool srgb = false;
        bool operator==(const ViewKey&) const = default;
    };
    struct View {
        ViewKey key;
        TextureName name;
    };

    GLuint find_view(const ViewKey& key);
    void set_swizzle(GLuint name) const;

    TextureName name_;
    std::vector<View> views_;
};

// A texture that the render thread makes for itself.
struct InternalTexture {
    explicit InternalTexture(const TextureDesc& desc) : object(desc), handle{desc, &object} {}

    TextureObject object;
    Texture handle;
};

// Before reading what may have been drawn to, other than by sampling it.
void await_draws();

// In real texels. The regions must not overlap, and only the position of `to_box` counts.
void copy_image(Image to, const Box& to_box, Image from, const Box& box);

}  // namespace reglaze::gl
