// Binds textures to the units of one context, with no call that would change nothing.
#pragma once

#include <glad/gl.h>

#include <array>

#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::gl {

// Reglaze never uses direct state access, which Intel's, AMD's, Nvidia's and VMware's drivers are all reported to get
// wrong. It edits a texture while that is bound to a unit that no program reads.
class TextureUnits {
public:
    TextureUnits();

    // Takes effect at the next apply(). A name of zero leaves the unit with no texture of any kind.
    void bind(unsigned unit, GLenum target, GLuint name);
    void apply() {
        if (changed_) apply_changes();
    }
    // Makes the texture the one that glTex* calls act on.
    void bind_for_editing(GLenum target, GLuint name);

    // GL unbinds a texture that is deleted, and may give its name to the next one.
    void forget(GLuint name);
    // Stops trusting what is remembered of GL's state.
    void invalidate();

private:
    static constexpr unsigned editing_unit = shader::large_constants_unit + 1;
    static constexpr GLuint unknown = ~0U;

    void apply_changes();
    void activate(unsigned unit);

    const bool multi_bind_;
    std::array<GLuint, editing_unit> names_{};
    std::array<GLenum, editing_unit> targets_{}, bound_targets_{};  // An empty unit has GL_NONE.
    uint32_t changed_ = 0;
    GLuint edited_ = 0;
    unsigned active_ = 0;
};

}  // namespace reglaze::gl
