// A GL texture, and the operations on it whose calls depend on the driver.
#pragma once

#include <cstddef>

#include "gl_backend/commands/texture.h"
#include "gl_backend/driver/gl_name.h"
#include "gl_backend/driver/texture_units.h"

namespace reglaze::gl {

// Sizes and boxes are in real texels.
class GlTexture {
public:
    // The contents start undefined.
    GlTexture(TextureUnits& units, const TextureDesc& description);
    GlTexture(const GlTexture&) = delete;
    GlTexture& operator=(const GlTexture&) = delete;
    ~GlTexture();

    // Programs then see the levels from `base_level` on, on every unit that has this texture.
    void bind(unsigned unit, uint8_t base_level, bool srgb);
    // Lets every level be attached again. Returns true if that has changed what programs see.
    bool reset_base_level();
    // With `srgb`, writes are encoded while GL_FRAMEBUFFER_SRGB is enabled.
    void attach(GLenum framebuffer, GLenum attachment, uint8_t level, uint8_t face, bool srgb);
    // Attaches every face or slice of a level, which a clear then covers.
    void attach_layers(GLenum framebuffer, GLenum attachment, uint8_t level) const;

    // `packed` is in `format`, and is an offset while a pixel unpack buffer is bound.
    void write(uint8_t level, uint8_t face, const Box& box, Format format, const void* packed);
    void read_whole(uint8_t level, uint8_t face, std::byte* packed);
    void generate_mipmaps();
    // If this is false, the levels are better drawn.
    bool generates_exact_mipmaps() const;

    // These return false, and do nothing, if the driver has no call for them. The caller must then use a framebuffer.
    bool try_clear();
    // The regions must not overlap, and only the position of `to_box` counts.
    bool try_copy(uint8_t to_level, uint8_t to_face, const Box& to_box, const GlTexture& from, uint8_t from_level,
                  uint8_t from_face, const Box& from_box);

    // Both textures must have the same description.
    void swap_storage(GlTexture& twin) noexcept;

    const TextureDesc desc;

private:
    // The storage itself and its sRGB view are textures of their own to GL, each with its own parameters.
    struct Alias {
        TextureName name;
        uint8_t base_level = 0;
    };

    GLenum image_target(uint8_t face) const;
    void edit(const Alias& alias) { units_.bind_for_editing(target_, *alias.name); }
    void allocate(GLenum internal);
    void allocate_level(GLenum internal, uint8_t level, uint8_t face);
    void write_slices(uint8_t level, const Box& box, Format format, const void* packed) const;
    void set_swizzle() const;
    bool set_base_level(Alias& alias, uint8_t level);
    Alias& alias_for(bool srgb);

    TextureUnits& units_;
    const GLenum target_;
    Alias storage_, srgb_view_;
};

// The bound framebuffers must hold textures of one format, and GL_FRAMEBUFFER_SRGB must be off.
void blit_between_textures(const Rect& to, const Rect& from, Aspect aspect);
// Call this before reading what may have been drawn to, other than by sampling it.
void wait_for_draws_if_needed();
// Lets a draw sample what earlier draws wrote to a target that is still bound. Returns false if the driver cannot.
bool try_texture_barrier();

}  // namespace reglaze::gl
