#include "shader_translate/translate.h"

#include <utility>

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/fixed_function/general_vertex.h"
#include "shader_translate/fixed_function/texture_stages.h"
#include "shader_translate/fixed_function/vertex_pipeline.h"
#include "shader_translate/glsl/shaders/shader_program.h"

namespace reglaze::shader {
namespace {

Translation finish(Program& program) {
    std::string text = program.finish();
    return {std::move(program.description()), std::move(text)};
}

}  // namespace

Translation translate(const Shader& shader, const VertexKey& key, Comments comments, const GlslTarget& target) {
    Program program(key, target);
    if (key.general) program.declare_state(shared_fields(key).declaration());
    write_shader(program, shader, comments);
    return finish(program);
}

Translation translate(const Shader& shader, const PixelKey& key, Comments comments, const GlslTarget& target) {
    Program program(key, shader.profile.model(), target);
    if (key.general) {
        program.description().slots = slots_of_shader(translate(shader, PixelKey{}).uses, shader.profile.model());
        program.declare_state(shared_fields(key, {}, {}, {}).declaration());
    }
    write_shader(program, shader, comments);
    return finish(program);
}

Translation translate(const FixedVertexKey& key, const GlslTarget& target) {
    Program program(key.shared, target);
    if (key.shared.general) {
        StateFields fields = shared_fields(key.shared);
        add_vertex_fields(fields, key, {});
        program.declare_state(fields.declaration());
        write_general_vertex_pipeline(program);
    } else {
        write_vertex_pipeline(program, key);
    }
    return finish(program);
}

Translation translate(const FixedPixelKey& key, const GlslTarget& target) {
    Program program(key.shared, 0, target);
    if (key.shared.general) {
        StateFields fields = shared_fields(key.shared, {}, {}, {});
        add_stage_fields(fields, key);
        program.declare_state(fields.declaration());
        program.description().slots = slots_of_texture_stages();
        write_general_texture_stages(program);
    } else {
        write_texture_stages(program, key);
    }
    return finish(program);
}

}  // namespace reglaze::shader
