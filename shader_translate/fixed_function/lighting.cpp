#include "shader_translate/fixed_function/lighting.h"

#include "shader_translate/glsl/expressions.h"

namespace reglaze::shader {
namespace {

void write_direction_and_attenuation(Program& program, LightKind kind, std::string_view light,
                                     std::string_view position) {
    program.line("vec3 to_light = {}.position.xyz - {}.xyz;", light, position);
    program.line("float reach = length(to_light);");
    program.line("to_light /= max(reach, 1e-20);");
    program.line("float strength = {0}(reach, {1}.position.w, {1}.attenuation.xyz);", program.use(Function::Attenuate),
                 light);
    if (kind != LightKind::Spot) return;
    program.line("strength *= {0}(-dot(to_light, {1}.direction.xyz), {1}.cone.xy, {1}.direction.w);",
                 program.use(Function::SpotCone), light);
}

void write_lit_colors(Program& program, const FixedVertexKey& key, Geometry& geometry) {
    begin_lighting(program, key.specular);
    for (unsigned index = 0; index < max_lights; ++index) {
        const LightKind kind = key.lights[index];
        if (kind == LightKind::Off) continue;
        add_light(
            program, kind, std::to_string(index),
            {kind == LightKind::Directional ? "" : geometry.eye_position(), key.has_normal ? geometry.eye_normal() : "",
             key.has_normal && key.specular ? geometry.to_viewer() : ""});
    }
    const auto material = [&](MaterialSource source, std::string_view member) {
        if (!is_supplied(source, key)) return object_member(program, member);
        return program.attribute(source == MaterialSource::Diffuse ? diffuse_color : specular_color);
    };
    program.line("{} = {};", program.varying(diffuse_color),
                 lit_diffuse(material(key.emissive_source, "emissive"), material(key.ambient_source, "ambient"),
                             material(key.diffuse_source, "diffuse")));
    if (key.specular)
        program.line("{} = {};", program.varying(specular_color),
                     lit_specular(material(key.specular_source, "specular")));
}

}  // namespace

void begin_lighting(Program& program, bool specular) {
    program.use(Block::FixedLights);
    program.line("vec3 ambient_light = lighting.ambient.rgb, diffuse_light = vec3(0.0){};",
                 specular ? ", specular_light = vec3(0.0)" : "");
}

void add_light(Program& program, LightKind kind, std::string_view index, const LitVertex& vertex) {
    const bool directional = kind == LightKind::Directional;
    const std::string light = fmt::format("lighting.lights[{}]", index);
    const std::string_view scaled = directional ? "" : " * strength";

    program.open("{{");
    if (directional) {
        program.line("vec3 to_light = -{}.direction.xyz;", light);
    } else {
        write_direction_and_attenuation(program, kind, light, vertex.position);
    }
    program.line("ambient_light += {}.ambient.rgb{};", light, scaled);
    if (!vertex.normal.empty()) {
        program.line("diffuse_light += {}.diffuse.rgb * (max(dot({}, to_light), 0.0){});", light, vertex.normal,
                     scaled);
    }
    if (!vertex.to_viewer.empty()) {
        program.line("specular_light += {}.specular.rgb * ({}({}, to_light, {}, {}.x){});", light,
                     program.use(Function::Highlight), vertex.normal, vertex.to_viewer, object_member(program, "power"),
                     scaled);
    }
    program.close();
}

std::string lit_diffuse(std::string_view emissive, std::string_view ambient, std::string_view diffuse) {
    return saturate(fmt::format("vec4({0}.rgb + {1}.rgb * ambient_light + {2}.rgb * diffuse_light, {2}.a)", emissive,
                                ambient, diffuse));
}

std::string lit_specular(std::string_view specular) {
    return saturate(fmt::format("{} * vec4(specular_light, 1.0)", specular));
}

bool is_supplied(MaterialSource source, const FixedVertexKey& key) {
    return (source == MaterialSource::Diffuse && key.has_diffuse) ||
           (source == MaterialSource::Specular && key.has_specular);
}

void write_colors(Program& program, const FixedVertexKey& key, Geometry& geometry) {
    const bool lit = key.lighting && !key.pretransformed;
    if (lit) {
        write_lit_colors(program, key, geometry);
    } else {
        // White is written too, so that pixel programs need no variant for vertices without a colour.
        program.line("{} = {};", program.varying(diffuse_color),
                     key.has_diffuse ? saturate(program.attribute(diffuse_color)) : "vec4(1.0)");
    }
    if (key.has_specular && !(lit && key.specular)) {
        program.line("{} = {};", program.varying(specular_color), saturate(program.attribute(specular_color)));
    }
}

}  // namespace reglaze::shader
