// What the measurements draw: one square, in the middle of a target of two by two pixels.
#pragma once

#include "gl_backend/driver/format_table.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl::measuring {

inline constexpr GLsizei side = 2;

// Binds a vertex array, and a program that shows the texture of unit 0. Throws std::runtime_error.
class Session {
public:
    Session();

private:
    VertexArrayName vertex_array_;
    ProgramName program_;
};

struct Square {
    float edge = 1;  // This is its distance from the middle, in clip space. The program reads it from attribute 0.
    float viewport_start = 0;
    float bias_units = 0;
};
void draw(const Square& square);

// The texture stays bound, and has a second level if `levels` says so.
TextureName create_texture(const DriverInfo& driver, GLenum internal, const FormatRow& format, GLsizei levels = 1);
// The framebuffer is bound for both drawing and reading.
FramebufferName bind_target(GLenum attachment, GLuint texture, GLenum kind = GL_TEXTURE_2D);

}  // namespace reglaze::gl::measuring
