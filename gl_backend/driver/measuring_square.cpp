#include "gl_backend/driver/measuring_square.h"

#include <stdexcept>

#include "gl_backend/driver/programs.h"

namespace reglaze::gl::measuring {
namespace {

constexpr const char* square_source = R"(#version 330 core
layout(location = 0) in vec4 edge;
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4((corner * 2.0 - 1.0) * edge.x, 0.0, 1.0);
})";

constexpr const char* texel_source = R"(#version 330 core
uniform sampler2D image;
layout(location = 0) out vec4 color;
void main() { color = texture(image, vec2(0.25)); })";

}  // namespace

Session::Session() : vertex_array_(VertexArrayName::create(glGenVertexArrays)) {
    glBindVertexArray(*vertex_array_);
    ProgramLink link({.vertex = square_source, .pixel = texel_source});
    if (!link.succeeded()) throw std::runtime_error("it refuses a shader in GLSL 3.30: " + link.messages());
    program_ = link.release_program();
    glUseProgram(*program_);
}

void draw(const Square& square) {
    if (square.viewport_start != 0)
        glViewportIndexedf(0, square.viewport_start, square.viewport_start, side, side);
    else
        glViewport(0, 0, side, side);
    glVertexAttrib4f(0, square.edge, 0, 0, 0);
    glPolygonOffset(0, square.bias_units);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

TextureName create_texture(const DriverInfo& driver, GLenum internal, const FormatRow& format, GLsizei levels) {
    auto name = TextureName::create(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, *name);
    if (driver.has(Feature::TextureStorage)) {
        glTexStorage2D(GL_TEXTURE_2D, levels, internal, side, side);
        return name;
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, levels - 1);
    for (GLint level = 0; level < levels; ++level)
        glTexImage2D(GL_TEXTURE_2D, level, internal, side >> level, side >> level, 0, format.components, format.type,
                     nullptr);
    return name;
}

FramebufferName bind_target(GLenum attachment, GLuint texture, GLenum kind) {
    auto name = FramebufferName::create(glGenFramebuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, *name);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, kind, texture, 0);
    const GLenum buffer = attachment == GL_COLOR_ATTACHMENT0 ? attachment : GL_NONE;
    glDrawBuffers(1, &buffer);
    glReadBuffer(buffer);
    return name;
}

}  // namespace reglaze::gl::measuring
