#include "shader_translate/translate.h"

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/fixed_function/texture_stages.h"
#include "shader_translate/fixed_function/vertex_pipeline.h"
#include "shader_translate/glsl/shaders/shader_program.h"

namespace reglaze::shader {
namespace {

Program generate(const Shader& shader, Program program, Comments comments = Comments::Off) {
    write_shader(program, shader, comments);
    return program;
}

Program generate(const FixedVertexKey& key) {
    Program program(key.shared);
    write_vertex_pipeline(program, key);
    return program;
}

Program generate(const FixedPixelKey& key) {
    Program program(key.shared, 0);
    write_texture_stages(program, key);
    return program;
}

}  // namespace

Interface describe(const Shader& shader, const VertexKey& key) {
    return generate(shader, Program(key)).take_description();
}

Interface describe(const Shader& shader, const PixelKey& key) {
    return generate(shader, Program(key, shader.profile.model())).take_description();
}

Interface describe(const FixedVertexKey& key) { return generate(key).take_description(); }

Interface describe(const FixedPixelKey& key) { return generate(key).take_description(); }

std::string translate(const Shader& shader, const VertexKey& key, Comments comments) {
    return generate(shader, Program(key), comments).take_text();
}

std::string translate(const Shader& shader, const PixelKey& key, Comments comments) {
    return generate(shader, Program(key, shader.profile.model()), comments).take_text();
}

std::string translate(const FixedVertexKey& key) { return generate(key).take_text(); }

std::string translate(const FixedPixelKey& key) { return generate(key).take_text(); }

}  // namespace reglaze::shader
