#include "shader_translate/fixed_function/geometry.h"

#include <utility>

#include "shader_translate/glsl/block_declarations.h"

namespace reglaze::shader {

std::string object_member(Program& program, std::string_view member) {
    program.use_object(fixed_object_members, sizeof(FixedObject));
    return fmt::format("{}{}", program.object_prefix(), member);
}

std::string tween(Program& program, std::string_view first, std::string_view second) {
    program.use(Block::VertexScene);
    return fmt::format("({} * (1.0 - scene.tween.x) + {} * scene.tween.x)", first, second);
}

std::string transform(Program& program, std::string_view vector, std::string_view matrix) {
    return fmt::format("vec4({0}({1}, {2}[0]), {0}({1}, {2}[1]), {0}({1}, {2}[2]), {0}({1}, {2}[3]))",
                       program.use(Function::Dp4), vector, matrix);
}

std::string blend_indices(Program& program, bool from_color) {
    return fmt::format("(ivec4({}{}) & {})", program.attribute({Usage::BlendIndices, 0}),
                       from_color ? ".zyxw * 255.0 + 0.5" : "", max_blend_matrices - 1);
}

std::string direction_to_viewer(Program& program, std::string_view eye_position) {
    return fmt::format("-{0}.xyz * {1}({0}.xyz)", eye_position, program.use(Function::InverseLength));
}

void use_blend_matrices(Program& program, unsigned count) {
    program.use(Block::BlendMatrices, fmt::format(" mat4 blend_world_view[{}]; ", count));
}

void write_screen_position(Program& program, std::string_view input) {
    program.use(Block::VertexScene);
    program.line("vec4 screen = {};", input);
    // Games that need no perspective often leave garbage in rhw.
    program.line("float w = abs(screen.w) > 1e-30 && abs(screen.w) < 1e30 ? 1.0 / abs(screen.w) : 1.0;");
    program.line(
        "precise vec4 position = vec4(screen.xy * scene.screen_to_clip.xy + scene.screen_to_clip.zw, screen.z, 1.0) * "
        "w;");
}

std::string Geometry::tweened(Usage usage) {
    std::string first = program_.attribute({usage, 0});
    return key_.tween ? tween(program_, first, program_.attribute({usage, 1})) : first;
}

// The w of a position counts as 1, even if the vertex has one.
std::string Geometry::model_position() {
    if (!std::exchange(has_model_position_, true))
        program_.line("vec4 model_position = vec4({}.xyz, 1.0);", tweened(Usage::Position));
    return "model_position";
}

void Geometry::prepare_blending() {
    if (std::exchange(has_weights_, true)) return;
    const unsigned count = key_.blend_matrices;
    use_blend_matrices(program_, key_.indexed_blend ? max_blend_matrices : count);

    std::string remainder = "1.0";
    for (unsigned i = 0; i + 1 < count; ++i) {
        program_.line("float weight{0} = {1}[{0}];", i, program_.attribute({Usage::BlendWeight, 0}));
        remainder += fmt::format(" - weight{}", i);
    }
    program_.line("float weight{} = {};", count - 1, remainder);

    if (key_.indexed_blend) program_.line("ivec4 indices = {};", blend_indices(program_, key_.color_indices));
    for (unsigned i = 0; i < count; ++i) {
        const std::string index = key_.indexed_blend ? fmt::format("indices[{}]", i) : std::to_string(i);
        program_.line("mat4 matrix{} = blend_world_view[{}];", i, index);
    }
}

// Returns the weighted sum of `transformed(matrix)`.
template <typename Transformed>
std::string Geometry::blended(Transformed transformed) {
    prepare_blending();
    std::string sum;
    for (unsigned i = 0; i < key_.blend_matrices; ++i) {
        sum += fmt::format("{}weight{} * {}", i == 0 ? "" : " + ", i, transformed(fmt::format("matrix{}", i)));
    }
    return sum;
}

std::string_view Geometry::clip_position() {
    if (key_.pretransformed) {
        write_screen_position(program_, program_.attribute({Usage::PositionT, 0}));
        return "position";
    }
    const bool blends = key_.blend_matrices != 0;
    if (blends) program_.use(Block::VertexScene);
    const std::string input = blends ? std::string(eye_position()) : model_position();
    const std::string matrix = blends ? "scene.projection" : object("world_view_projection");
    program_.line("precise vec4 position = {};", transform(program_, input, matrix));
    return "position";
}

std::string_view Geometry::eye_position() {
    if (key_.pretransformed) return "vec4(0.0, 0.0, 0.0, 1.0)";
    if (!std::exchange(has_eye_position_, true)) {
        const std::string input = model_position();
        const auto transformed = [&](const std::string& matrix) { return transform(program_, input, matrix); };
        const std::string value =
            key_.blend_matrices != 0 ? blended(transformed) : input + " * " + object("world_view");
        program_.line("vec4 eye_position = {};", value);
    }
    return "eye_position";
}

std::string_view Geometry::eye_normal() {
    if (!key_.has_normal || key_.pretransformed) return "vec3(0.0)";
    if (!std::exchange(has_eye_normal_, true)) {
        const std::string input = tweened(Usage::Normal) + ".xyz";
        const auto transformed = [&](const std::string& matrix) {
            return fmt::format("{}({}, {})", program_.use(Function::TransformNormal), input, matrix);
        };
        const std::string value =
            key_.blend_matrices != 0 ? blended(transformed) : fmt::format("{} * {}", input, object("normal_transform"));
        program_.line("vec3 eye_normal = {};", value);
        if (key_.normalize_normals)
            program_.line("eye_normal *= {}(eye_normal);", program_.use(Function::InverseLength));
    }
    return "eye_normal";
}

std::string_view Geometry::to_viewer() {
    if (!key_.local_viewer) return "vec3(0.0, 0.0, -1.0)";
    if (!std::exchange(has_to_viewer_, true))
        program_.line("vec3 to_viewer = {};", direction_to_viewer(program_, eye_position()));
    return "to_viewer";
}

}  // namespace reglaze::shader
