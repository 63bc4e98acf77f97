#include "shader_translate/fixed_function/general_vertex.h"

#include <algorithm>

#include "shader_translate/fixed_function/lighting.h"
#include "shader_translate/fixed_function/vertex_pipeline.h"
#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/linkage.h"
#include "shader_translate/glsl/output_stages.h"

namespace reglaze::shader {
namespace {

// Returns the stage's key in a form in which no field depends on the rest of the vertex key. `supplied` is then the
// number of valid components for every source, and `count` is zero unless it has an effect.
CoordinateKey resolved_coordinates(const FixedVertexKey& vertex, unsigned stage) {
    if (contains(vertex.passed_through, texture_coordinates(stage)))
        return {CoordinateSource::Vertex, static_cast<uint8_t>(stage), 4};
    CoordinateKey key = vertex.coordinates[stage];
    if (key.source == CoordinateSource::Vertex && key.supplied == 0) key.source = CoordinateSource::Unused;
    const bool unchanged = vertex.pretransformed && !key.projected;
    if (key.source == CoordinateSource::Unused || unchanged)
        key.supplied = 4;
    else if (key.source != CoordinateSource::Vertex)
        key.supplied = key.source == CoordinateSource::SphereMap ? 2 : 3;
    if (unchanged || !is_counted(key)) key.count = 0;
    return key;
}

class GeneralVertex {
public:
    explicit GeneralVertex(Program& program) : program_(program) {}

    void write() {
        program_.global(
            "vec4 padded(vec4 v, int size, float next) {{\n"
            "    const ivec4 at = ivec4(0, 1, 2, 3);\n"
            "    return mix(next * vec4(equal(at, ivec4(size))), v, lessThan(at, ivec4(size)));\n}}");
        program_.open("void main() {{");
        std::string attributes;
        for (unsigned location = 0; location < max_vertex_inputs; ++location)
            attributes += (location ? ", " : "") + program_.attribute(d3d8_register_semantics[location]);
        program_.line("vec4 attributes[] = vec4[]({});", attributes);
        write_geometry();
        write_colors();
        write_coordinates();
        write_fog();
        program_.line("float size = state_has_point_size != 0 ? {}.x : {};", program_.attribute({Usage::PointSize, 0}),
                      default_point_size(program_));
        program_.open("if (state_point_scale != 0) {{");
        program_.line("size = {};", scale_point(program_, "size", "eye_position"));
        program_.close();
        finish_vertex(program_, {"clip_position", "eye_position", "size"});
        program_.close();
    }

private:
    std::string object(std::string_view member) { return object_member(program_, member); }

    void write_geometry() {
        program_.line("precise vec4 clip_position = vec4(0.0);");
        program_.line("vec4 eye_position = vec4(0.0, 0.0, 0.0, 1.0);");
        program_.line("vec3 eye_normal = vec3(0.0), to_viewer = vec3(0.0, 0.0, -1.0);");
        program_.open("if (state_pretransformed != 0) {{");
        write_screen_position(program_, "attributes[state_screen_position]");
        program_.line("clip_position = position;");
        program_.close();
        program_.open("else {{");
        program_.line("vec4 model_position = {}, normal = {};", program_.attribute(vertex_position),
                      program_.attribute({Usage::Normal, 0}));
        program_.open("if (state_tween != 0) {{");
        program_.line("model_position = {};", tween(program_, "model_position", "attributes[state_second_position]"));
        program_.line("normal = {};", tween(program_, "normal", "attributes[state_second_normal]"));
        program_.close();
        program_.line("model_position.w = 1.0;");
        program_.open("if (state_blend_matrices == 0) {{");
        program_.line("clip_position = {};", transform(program_, "model_position", object("world_view_projection")));
        program_.line("eye_position = model_position * {};", object("world_view"));
        program_.line("eye_normal = normal.xyz * {};", object("normal_transform"));
        program_.close();
        write_blending();
        program_.line("if (state_has_normal == 0) eye_normal = vec3(0.0);");
        program_.line("if (state_normalize != 0) eye_normal *= {}(eye_normal);", program_.use(Function::InverseLength));
        program_.line("if (state_local_viewer != 0) to_viewer = {};", direction_to_viewer(program_, "eye_position"));
        program_.close();
    }

    // The terms are added in the order in which Geometry adds them, so that the sum is rounded alike.
    void write_blending() {
        use_blend_matrices(program_, max_blend_matrices);
        program_.open("else {{");
        program_.line("ivec4 indices = state_color_indices != 0 ? {} : {};", blend_indices(program_, true),
                      blend_indices(program_, false));
        program_.line("precise vec4 sum = vec4(0.0);");
        program_.line("precise float remainder = 1.0;");
        program_.open("for (int i = 0; i < state_blend_matrices; ++i) {{");
        program_.line("float weight = i + 1 < state_blend_matrices ? {}[i] : remainder;",
                      program_.attribute({Usage::BlendWeight, 0}));
        program_.line("remainder -= weight;");
        program_.line("mat4 matrix = blend_world_view[state_indexed_blend != 0 ? indices[i] : i];");
        program_.line("sum += weight * {};", transform(program_, "model_position", "matrix"));
        program_.line("eye_normal += weight * {}(normal.xyz, matrix);", program_.use(Function::TransformNormal));
        program_.close();
        program_.line("eye_position = sum;");
        program_.line("clip_position = {};", transform(program_, "sum", "scene.projection"));
        program_.close();
    }

    std::string material(std::string_view member) {
        return fmt::format("(state_{0}_source == {1} ? {2} : state_{0}_source == {3} ? {4} : {5})", member,
                           static_cast<int>(MaterialSource::Diffuse), program_.attribute(diffuse_color),
                           static_cast<int>(MaterialSource::Specular), program_.attribute(specular_color),
                           object(member));
    }

    void write_colors() {
        const std::string diffuse = program_.varying(diffuse_color), specular = program_.varying(specular_color);
        const auto unlit = [&](Semantic color) {
            const std::string input = program_.attribute(color);
            return fmt::format("state_passes_through != 0 ? {} : {}", input, saturate(input));
        };
        program_.line("{} = state_has_diffuse == 0 ? vec4(1.0) : {};", diffuse, unlit(diffuse_color));
        program_.line("{} = {};", specular, unlit(specular_color));
        program_.open("if (state_lighting != 0) {{");
        begin_lighting(program_, true);
        program_.open("for (int i = 0; i < state_light_count; ++i) {{");
        for (const LightKind kind : {LightKind::Point, LightKind::Spot, LightKind::Directional}) {
            program_.line("if (state_light(i) == {})", static_cast<int>(kind));
            add_light(program_, kind, "i", {"eye_position", "eye_normal", "to_viewer"});
        }
        program_.close();
        program_.line("{} = {};", diffuse, lit_diffuse(material("emissive"), material("ambient"), material("diffuse")));
        program_.line("if (state_specular != 0) {} = {};", specular, lit_specular(material("specular")));
        program_.close();
    }

    void write_coordinates() {
        program_.use(Block::TextureMatrices);
        program_.line("vec4 coordinates[{}];", texture_stages);
        program_.line("for (int i = 0; i < {}; ++i) coordinates[i] = vec4(0.0);", texture_stages);
        program_.line("vec3 reflection = reflect(-to_viewer, eye_normal);");
        program_.open("for (int i = 0; i < state_coordinate_stages; ++i) {{");
        program_.line("vec4 value = vec4(0.0);");
        const auto from = [&](CoordinateSource source, std::string_view statement) {
            program_.line("if (state_coordinate_source(i) == {}) {};", static_cast<int>(source), statement);
        };
        from(CoordinateSource::Vertex, "value = attributes[state_coordinate_attribute(i)]");
        from(CoordinateSource::Normal, "value.xyz = eye_normal");
        from(CoordinateSource::Position, "value = eye_position");
        from(CoordinateSource::Reflection, "value.xyz = reflection");
        from(CoordinateSource::SphereMap, fmt::format("value.xy = {}(reflection)", program_.use(Function::SphereMap)));
        program_.line("int size = state_coordinate_size(i);");
        program_.open("if (state_coordinate_count(i) != 0) {{");
        program_.line("value = padded(value, size, 1.0);");
        program_.line("if (state_pretransformed == 0) value *= texture_matrices.stages[i];");
        program_.line("size = state_coordinate_count(i);");
        program_.close();
        program_.line("value = padded(value, size, 0.0);");
        program_.line("if (state_coordinate_projected(i) != 0) value.w = value[size - 1];");
        program_.line("coordinates[i] = value;");
        program_.close();
        for (unsigned stage = 0; stage < texture_stages; ++stage)
            program_.line("{} = coordinates[{}];", program_.varying(texture_coordinates(stage)), stage);
    }

    void write_fog() {
        program_.line("float fog_distance = state_range_fog != 0 ? {} : {};", fog_distance("eye_position", true),
                      fog_distance("eye_position", false));
        program_.line("float fog = state_has_specular != 0 ? {}.a : 0.0;", program_.attribute(specular_color));
        program_.line("if (state_fog_equation != 0) fog = {};", chosen_fog_equation(program_, "fog_distance"));
        program_.line("{} = vec4({});", program_.varying(fog_factor), saturate("fog"));
    }

    Program& program_;
};

void add_lighting_fields(StateFields& fields, const FixedVertexKey& key) {
    const auto add_source = [&](std::string_view name, MaterialSource source) {
        fields.add(name, is_supplied(source, key) ? source : MaterialSource::Material);
    };
    fields.add("lighting", key.lighting && !key.pretransformed);
    fields.add("specular", key.specular);
    add_source("diffuse_source", key.diffuse_source);
    add_source("ambient_source", key.ambient_source);
    add_source("specular_source", key.specular_source);
    add_source("emissive_source", key.emissive_source);
    unsigned count = max_lights;
    while (count > 0 && key.lights[count - 1] == LightKind::Off) --count;
    fields.add("light_count", count);
    fields.add_array("light", max_lights, [&](unsigned index) { return key.lights[index]; });
}

}  // namespace

void add_vertex_fields(StateFields& fields, const FixedVertexKey& key, const VertexInputs& inputs) {
    // What the specialised program does not read has no effect, and so any attribute will do for it.
    const auto location_of = [&](Semantic semantic) {
        return (std::ranges::find(inputs, semantic) - inputs.begin()) % max_vertex_inputs;
    };
    fields.add("pretransformed", key.pretransformed);
    fields.add("screen_position", location_of({Usage::PositionT, 0}));
    fields.add("tween", key.tween);
    fields.add("second_position", location_of({Usage::Position, 1}));
    fields.add("second_normal", location_of({Usage::Normal, 1}));
    fields.add("blend_matrices", key.blend_matrices);
    fields.add("indexed_blend", key.indexed_blend);
    fields.add("color_indices", key.color_indices);
    fields.add("has_normal", key.has_normal);
    fields.add("normalize", key.normalize_normals);
    fields.add("local_viewer", key.local_viewer);
    fields.add("has_diffuse", key.has_diffuse);
    fields.add("has_specular", key.has_specular);
    fields.add("passes_through", key.passed_through != Varyings{});
    fields.add("has_point_size", key.has_point_size);
    fields.add("point_scale", key.point_scale && !key.pretransformed);
    fields.add("fog_equation", key.fog == VertexFog::SpecularAlpha || key.pretransformed ? VertexFog::Off : key.fog);
    fields.add("range_fog", key.range_fog);
    add_lighting_fields(fields, key);

    std::array<CoordinateKey, texture_stages> stages;
    unsigned used = 0;
    for (unsigned stage = 0; stage < texture_stages; ++stage) {
        stages[stage] = resolved_coordinates(key, stage);
        if (stages[stage].source != CoordinateSource::Unused || stages[stage].count != 0) used = stage + 1;
    }
    fields.add("coordinate_stages", used);
    fields.add_array("coordinate_source", texture_stages, [&](unsigned stage) { return stages[stage].source; });
    fields.add_array("coordinate_attribute", texture_stages,
                     [&](unsigned stage) { return location_of(texture_coordinates(stages[stage].set)); });
    fields.add_array("coordinate_size", texture_stages, [&](unsigned stage) { return stages[stage].supplied; });
    fields.add_array("coordinate_count", texture_stages, [&](unsigned stage) { return stages[stage].count; });
    fields.add_array("coordinate_projected", texture_stages, [&](unsigned stage) { return stages[stage].projected; });
}

void write_general_vertex_pipeline(Program& program) { GeneralVertex(program).write(); }

}  // namespace reglaze::shader
