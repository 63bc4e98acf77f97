// Draws the same frames in hand-written OpenGL, with as few calls as each allows and no state tracking. This shows the
// least that a frame can cost. Its objects last until the process ends.
#include <glad/gl.h>

#include <algorithm>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "tools/bench/draws/scene.h"
#include "tools/bench/scenes/content.h"

namespace reglaze::bench {
namespace {

constexpr const char* mesh_source = R"(
layout(location = 0) in vec4 position;
struct Object { mat4 rows; vec4 color; };
layout(std140, binding = 0) uniform Objects { Object objects[10]; };
out vec4 color;
out vec2 uv;
void main() {
    gl_Position = position * objects[gl_InstanceID].rows;
    color = objects[gl_InstanceID].color;
    uv = color.xy;
})";

// A draw finds its constants by its base instance, so that it binds nothing but its textures.
constexpr const char* level_source = R"(
layout(location = 0) in vec4 position;
layout(location = 1) in vec2 coordinates;
layout(location = 2) in mat4 rows;
layout(location = 6) in vec4 tint;
out vec4 color;
out vec2 uv;
void main() {
    gl_Position = position * rows;
    color = tint;
    uv = coordinates;
})";

constexpr const char* two_textures_source = R"(
in vec4 color;
in vec2 uv;
layout(binding = 0) uniform sampler2D skin;
layout(binding = 1) uniform sampler2D light_map;
out vec4 result;
void main() { result = texture(skin, uv) * color * texture(light_map, uv) * 2; })";

constexpr const char* sprite_source = R"(
layout(location = 0) in vec4 position;
layout(location = 1) in vec4 diffuse;
layout(location = 2) in vec2 coordinates;
out vec4 color;
out vec2 uv;
void main() {
    gl_Position = vec4((position.xy + 0.5) / vec2(320, -240) + vec2(-1, 1), position.z, 1);
    color = diffuse;
    uv = coordinates;
})";

constexpr const char* pixel_source = R"(
in vec4 color;
in vec2 uv;
layout(binding = 0) uniform sampler2D skin;
out vec4 result;
void main() { result = texture(skin, uv) * color; })";

HDC open_context(HWND window) {
    HDC dc = GetDC(window);
    const PIXELFORMATDESCRIPTOR format{.nSize = sizeof format,
                                       .nVersion = 1,
                                       .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                       .cColorBits = 32,
                                       .cDepthBits = 24,
                                       .cStencilBits = 8};
    SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format);
    if (!wglMakeCurrent(dc, wglCreateContext(dc)) || !gladLoaderLoadGL() || !GLAD_GL_VERSION_4_5)
        throw std::runtime_error("there is no OpenGL 4.5 context");
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    return dc;
}

GLuint use_program(const char* vertex_source, const char* fragment_source = pixel_source) {
    const GLuint program = glCreateProgram();
    for (const auto& [stage, text] :
         {std::pair{GL_VERTEX_SHADER, vertex_source}, {GL_FRAGMENT_SHADER, fragment_source}}) {
        const GLuint shader = glCreateShader(stage);
        const std::array<const char*, 2> parts{"#version 450", text};
        glShaderSource(shader, parts.size(), parts.data(), nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

std::vector<GLuint> create_textures(unsigned count = texture_count) {
    std::vector<GLuint> textures(count);
    glCreateTextures(GL_TEXTURE_2D, count, textures.data());
    for (unsigned n = 0; n < count; ++n) {
        const uint32_t color = tint(n);
        glTextureStorage2D(textures[n], 1, GL_RGBA8, texture_size, texture_size);
        glClearTexImage(textures[n], 0, GL_BGRA, GL_UNSIGNED_BYTE, &color);
        for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
            glTextureParameteri(textures[n], filter, GL_NEAREST);
    }
    return textures;
}

void bind_new_buffer(GLenum target, size_t size = 0, const void* data = nullptr) {
    GLuint buffer = 0;
    glCreateBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, static_cast<GLsizeiptr>(size), data, GL_STATIC_DRAW);
    if (target == GL_UNIFORM_BUFFER) glBindBufferBase(target, 0, buffer);
}

void set_attribute(GLuint location, GLint size, GLenum type, GLsizei stride, size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, size, type, type != GL_FLOAT, stride, reinterpret_cast<const void*>(offset));
}

std::function<void(unsigned)> meshes(unsigned draws) {
    use_program(mesh_source);
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof octahedron, octahedron.data());
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof octahedron_indices, octahedron_indices.data());
    using Objects = std::array<std::array<float, 20>, objects_per_texture>;
    bind_new_buffer(GL_UNIFORM_BUFFER, sizeof(Objects));
    set_attribute(0, 3, GL_FLOAT, sizeof(MeshVertex), 0);
    return [draws, textures = create_textures()](unsigned frame) {
        for (unsigned first = 0; first < draws; first += objects_per_texture) {
            Objects objects;
            for (unsigned i = 0; i < objects_per_texture; ++i) objects[i] = object_constants(first + i, frame);
            glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof objects, objects.data());
            glBindTextureUnit(0, textures[first / objects_per_texture % texture_count]);
            glDrawElementsInstanced(GL_TRIANGLES, octahedron_indices.size(), GL_UNSIGNED_SHORT, nullptr,
                                    std::min(objects_per_texture, draws - first));
        }
    };
}

// Every draw has its own mesh, matrix and textures. The program changes as often as in the Direct3D scene.
std::function<void(unsigned)> level(unsigned draws, bool light_maps) {
    struct Mesh {
        GLint first_vertex;
        GLsizei count;
        size_t index_offset;
    };
    std::vector<Mesh> meshes;
    Grid all(0);
    for (unsigned number = 0; number < level_meshes; ++number) {
        const Grid grid = level_mesh(number);
        meshes.push_back({static_cast<GLint>(all.vertices.size()), static_cast<GLsizei>(grid.indices.size()),
                          std::span(all.indices).size_bytes()});
        all.vertices.insert(all.vertices.end(), grid.vertices.begin(), grid.vertices.end());
        all.indices.insert(all.indices.end(), grid.indices.begin(), grid.indices.end());
    }
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, std::span(all.indices).size_bytes(), all.indices.data());
    bind_new_buffer(GL_ARRAY_BUFFER, std::span(all.vertices).size_bytes(), all.vertices.data());
    set_attribute(0, 3, GL_FLOAT, sizeof(MeshVertex), 0);
    set_attribute(1, 2, GL_FLOAT, sizeof(MeshVertex), offsetof(MeshVertex, u));
    using Object = std::array<float, 20>;
    bind_new_buffer(GL_ARRAY_BUFFER);
    for (GLuint row = 0; row < 5; ++row) {
        set_attribute(2 + row, 4, GL_FLOAT, sizeof(Object), row * 4 * sizeof(float));
        glVertexAttribDivisor(2 + row, 1);
    }
    const std::array programs{use_program(level_source),
                              use_program(level_source, light_maps ? two_textures_source : pixel_source)};
    return
        [=, textures = create_textures(level_textures), objects = std::vector<Object>(draws)](unsigned frame) mutable {
            for (unsigned n = 0; n < draws; ++n) objects[n] = object_constants(n, frame);
            glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(objects).size_bytes()), objects.data(),
                         GL_STREAM_DRAW);
            for (unsigned n = 0, run = light_maps ? 10 : 8; n < draws; ++n) {
                if (n % run == 0) glUseProgram(programs[light_maps ? n / run % 3 != 0 : n / run % 2]);
                const std::array bound{textures[texture_of_draw(n)], textures[n / 3 % level_textures]};
                glBindTextures(0, light_maps ? 2 : 1, bound.data());
                const Mesh& mesh = meshes[mesh_of_draw(n)];
                glDrawElementsInstancedBaseVertexBaseInstance(GL_TRIANGLES, mesh.count, GL_UNSIGNED_SHORT,
                                                              reinterpret_cast<const void*>(mesh.index_offset), 1,
                                                              mesh.first_vertex, n);
            }
        };
}

std::function<void(unsigned)> sprites(unsigned draws) {
    use_program(sprite_source);
    std::vector<uint32_t> indices;
    for (unsigned n = 0; n < sprites_per_texture; ++n)
        for (const unsigned corner : {0, 1, 2, 1, 3, 2}) indices.push_back(n * 4 + corner);
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, indices.size() * sizeof(uint32_t), indices.data());
    bind_new_buffer(GL_ARRAY_BUFFER);
    set_attribute(0, 4, GL_FLOAT, sizeof(SpriteVertex), 0);
    set_attribute(1, GL_BGRA, GL_UNSIGNED_BYTE, sizeof(SpriteVertex), offsetof(SpriteVertex, color));
    set_attribute(2, 2, GL_FLOAT, sizeof(SpriteVertex), offsetof(SpriteVertex, u));
    return [draws, textures = create_textures(),
            quads = std::vector<std::array<SpriteVertex, 4>>(draws)](unsigned frame) mutable {
        for (unsigned n = 0; n < draws; ++n) quads[n] = sprite(n, frame);
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(quads).size_bytes()), quads.data(),
                     GL_STREAM_DRAW);
        for (unsigned first = 0; first < draws; first += sprites_per_texture) {
            glBindTextureUnit(0, textures[first / sprites_per_texture % texture_count]);
            glDrawElementsBaseVertex(GL_TRIANGLES, std::min(sprites_per_texture, draws - first) * 6, GL_UNSIGNED_INT,
                                     nullptr, first * 4);
        }
    };
}

}  // namespace

std::optional<Scene> opengl_scene(HWND window, std::string_view name, unsigned draws) {
    const bool is_level = name == "level" || name == "world";
    if (!is_level && name != "constants" && name != "sprites" && name != "dynamic") return std::nullopt;
    HDC dc = open_context(window);
    const auto draw = [dc, contents = is_level              ? level(draws * 3 / 4, name == "world")
                                      : name == "constants" ? meshes(draws)
                                                            : sprites(draws)](unsigned frame) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        contents(frame);
        SwapBuffers(dc);
    };
    return Scene{draw, [] {
                     glFinish();
                     if (glGetError() != GL_NO_ERROR) throw std::runtime_error("OpenGL reported an error");
                 }};
}

}  // namespace reglaze::bench
