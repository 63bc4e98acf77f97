#include "shader_translate/glsl/output_stages.h"

#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/general_state.h"
#include "shader_translate/glsl/linkage.h"

namespace reglaze::shader {
namespace {

void write_point_size(Program& program, std::string_view size) {
    program.use(Block::VertexScene);
    program.line("float point_size = min(max({}, scene.point_size.y), scene.point_size.z);", size);
    if (program.vertex_key().captured) program.line("captured_point_size = vec4(point_size);");
    program.line("gl_PointSize = point_size * scene.point_size.w;");
    // GL rounds sizes up to one pixel, so a point without size has to be clipped instead.
    program.line("if (point_size <= 0.0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);");
}

void write_shifted_copies(Program& program) {
    for (unsigned set = 0; set < coordinate_sets; ++set) {
        const Semantic coordinates = texture_coordinates(set);
        const Mask wrapped = program.vertex_key().wrapping[set] & mask_all;
        if (wrapped == 0 || !program.has_varying(coordinates) || !program.has_room_for_varying()) continue;
        const std::string plain = program.varying(coordinates), shifted = program.varying(shifted_copy(coordinates));
        program.line("{} = {};", shifted, plain);
        program.line("{} += 1.0 - step(0.5, {});", swizzle_of(shifted, wrapped), swizzle_of(plain, wrapped));
    }
}

Comparison comparison_of(AlphaTest test) {
    switch (test) {
    case AlphaTest::Less: return Comparison::Less;
    case AlphaTest::Equal: return Comparison::Equal;
    case AlphaTest::LessEqual: return Comparison::LessEqual;
    case AlphaTest::Greater: return Comparison::Greater;
    case AlphaTest::NotEqual: return Comparison::NotEqual;
    default: return Comparison::GreaterEqual;
    }
}

void test_alpha(Program& program, std::string_view color) {
    const AlphaTest test = program.pixel_key().alpha_test;
    if (test == AlphaTest::Off && !program.is_general()) return;
    if (test == AlphaTest::Never) return program.line("discard;");
    program.use(Block::PixelScene);
    // The reference has eight bits; without rounding, no interpolated alpha would ever equal it.
    const std::string alpha = fmt::format("roundEven(clamp({}.a, 0.0, 1.0) * 255.0)", color);
    if (program.is_general()) {
        program.line("float alpha_excess = {} - scene.alpha_reference.x;", alpha);
        return program.line(
            "if ((state_alpha_test & (alpha_excess < 0.0 ? 1 : alpha_excess > 0.0 ? 4 : 2)) == 0) discard;");
    }
    program.line("if (!({})) discard;", compare(alpha, comparison_of(test), "scene.alpha_reference.x"));
}

std::string interpolated_fog(Program& program) {
    if (fog_is_specular_alpha(program.pixel_key().linkage)) return program.varying(specular_color) + ".a";
    return program.varying(fog_factor) + ".x";
}

std::string_view table_fog_distance(FogSource source) {
    return source == FogSource::Z ? "gl_FragCoord.z" : "(1.0 / gl_FragCoord.w)";
}

std::string chosen_fog(Program& program) {
    program.line("float fog_distance = state_fog == {} ? {} : {};", static_cast<int>(FogSource::Z),
                 table_fog_distance(FogSource::Z), table_fog_distance(FogSource::W));
    return fmt::format("state_fog == {} ? {}.x : state_fog == {} ? {}.a : {}", static_cast<int>(FogSource::Factor),
                       program.varying(fog_factor), fog_from_specular_alpha, program.varying(specular_color),
                       chosen_fog_equation(program, "fog_distance"));
}

// Writes what `write` writes if the key calls for it, and in a general program under the state of that name.
template <class Write>
void write_if(Program& program, bool in_key, std::string_view state, Write write) {
    if (program.is_general()) program.open("if (state_{} != 0) {{", state);
    if (program.is_general() || in_key) write();
    if (program.is_general()) program.close();
}

void write_clip_distances(Program& program, std::string_view position) {
    const unsigned planes = program.is_general() ? max_clip_planes : program.vertex_key().clip_planes;
    for (unsigned plane = 0; plane < planes; ++plane) {
        program.use(Block::VertexScene);
        // Some drivers clip by every distance that is written, even if its plane is disabled.
        const std::string unless_disabled =
            program.is_general() ? fmt::format("state_clip_planes <= {} ? 1.0 : ", plane) : "";
        program.line("gl_ClipDistance[{0}] = {1}dot({2}, scene.clip_planes[{0}]);", plane, unless_disabled, position);
    }
}

void apply_fog(Program& program, std::string_view color) {
    const PixelKey& key = program.pixel_key();
    // Shader model 3 computes its own fog.
    if (program.shader_model() >= 3) return;
    write_if(program, key.fog != FogSource::Off, "fog", [&] {
        program.use(Block::PixelScene);
        const std::string factor = program.is_general() ? chosen_fog(program)
                                   : key.fog == FogSource::Factor
                                       ? interpolated_fog(program)
                                       : fog_equation(program, key.fog_equation, table_fog_distance(key.fog));
        program.line("{0}.rgb = mix(scene.fog_color.rgb, {0}.rgb, {1});", color, saturate(factor));
    });
}

}  // namespace

bool needs_point_size(const Program& program) { return program.vertex_key().points || program.is_general(); }

void finish_vertex(Program& program, const VertexResult& result) {
    const VertexKey& key = program.vertex_key();
    program.line("gl_Position = vec4({0}.x, -{0}.y, {0}.zw);", result.position);
    if (!program.target().zero_to_one_depth) program.line("gl_Position.z = 2.0 * gl_Position.z - gl_Position.w;");
    write_if(program, key.shifted, "shifted", [&] {
        program.use(Block::VertexScene);
        program.line("precise vec2 shifted = gl_Position.xy + scene.shift.xy * gl_Position.w;");
        program.line("gl_Position.xy = shifted;");
    });
    if (key.captured) program.line("captured_position = {};", result.position);
    write_clip_distances(program, result.clipped_position);
    write_if(program, key.points, "points", [&] { write_point_size(program, result.point_size); });
    write_shifted_copies(program);
}

std::string_view default_point_size(Program& program) {
    program.use(Block::VertexScene);
    return "scene.point_size.x";
}

void finish_pixel(Program& program, std::string_view color) {
    test_alpha(program, color);
    apply_fog(program, color);
    program.line("{} = {};", program.color_target(0), color);
}

std::string fog_equation(Program& program, FogEquation equation, std::string_view distance) {
    program.use(program.is_vertex() ? Block::VertexScene : Block::PixelScene);
    switch (equation) {
    case FogEquation::None: break;
    case FogEquation::Exp: return fmt::format("exp(-scene.fog.z * {})", distance);
    case FogEquation::Exp2: return fmt::format("exp(-(scene.fog.z * {0}) * (scene.fog.z * {0}))", distance);
    case FogEquation::Linear: return fmt::format("(scene.fog.y - {}) * scene.fog.w", distance);
    }
    return "1.0";
}

std::string chosen_fog_equation(Program& program, std::string_view distance) {
    std::string choice;
    for (const FogEquation equation : {FogEquation::Exp, FogEquation::Exp2, FogEquation::Linear})
        choice += fmt::format("state_fog_equation == {} ? {} : ", static_cast<int>(equation),
                              fog_equation(program, equation, distance));
    return choice + fog_equation(program, FogEquation::None, distance);
}

}  // namespace reglaze::shader
