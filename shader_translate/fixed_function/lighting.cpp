#include "shader_translate/fixed_function/lighting.h"

#include "shader_translate/glsl/expressions.h"

namespace reglaze::shader {
namespace {

class Lighting {
public:
    Lighting(Program& program, const FixedVertexKey& key, Geometry& geometry)
        : program_(program), key_(key), geometry_(geometry) {}

    void write() {
        program_.use(Block::FixedLights);
        program_.line("vec3 ambient_light = lighting.ambient.rgb, diffuse_light = vec3(0.0){};",
                      key_.specular ? ", specular_light = vec3(0.0)" : "");
        for (unsigned index = 0; index < max_lights; ++index) {
            if (key_.lights[index] != LightKind::Off) add_light(key_.lights[index], index);
        }

        const std::string diffuse = material(key_.diffuse_source, "diffuse");
        const std::string lit =
            fmt::format("vec4({0}.rgb + {1}.rgb * ambient_light + {2}.rgb * diffuse_light, {2}.a)",
                        material(key_.emissive_source, "emissive"), material(key_.ambient_source, "ambient"), diffuse);
        program_.line("{} = {};", program_.varying(diffuse_color), saturate(lit));
        if (!key_.specular) return;
        const std::string specular = material(key_.specular_source, "specular");
        program_.line("{} = {};", program_.varying(specular_color),
                      saturate(specular + " * vec4(specular_light, 1.0)"));
    }

private:
    // A colour that the vertex lacks comes from the material.
    std::string material(MaterialSource source, std::string_view member) {
        if (source == MaterialSource::Diffuse && key_.has_diffuse) return program_.attribute(diffuse_color);
        if (source == MaterialSource::Specular && key_.has_specular) return program_.attribute(specular_color);
        return geometry_.object(member);
    }

    void add_light(LightKind kind, unsigned index) {
        const bool directional = kind == LightKind::Directional;
        const bool has_highlight = key_.specular && key_.has_normal;
        const std::string_view normal = geometry_.eye_normal();
        const std::string_view position = directional ? "" : geometry_.eye_position();
        const std::string_view to_viewer = has_highlight ? geometry_.to_viewer() : "";
        const std::string light = fmt::format("lighting.lights[{}]", index);
        const std::string_view scaled = directional ? "" : " * strength";

        program_.open("{{");
        if (directional) {
            program_.line("vec3 to_light = -{}.direction.xyz;", light);
        } else {
            write_direction_and_attenuation(kind, light, position);
        }
        program_.line("ambient_light += {}.ambient.rgb{};", light, scaled);
        if (key_.has_normal) {
            program_.line("diffuse_light += {}.diffuse.rgb * (max(dot({}, to_light), 0.0){});", light, normal, scaled);
        }
        if (has_highlight) {
            program_.line("specular_light += {}.specular.rgb * ({}({}, to_light, {}, {}.x){});", light,
                          program_.use(Function::Highlight), normal, to_viewer, geometry_.object("power"), scaled);
        }
        program_.close();
    }

    void write_direction_and_attenuation(LightKind kind, std::string_view light, std::string_view position) {
        program_.line("vec3 to_light = {}.position.xyz - {}.xyz;", light, position);
        program_.line("float reach = length(to_light);");
        program_.line("to_light /= max(reach, 1e-20);");
        program_.line("float strength = {0}(reach, {1}.position.w, {1}.attenuation.xyz);",
                      program_.use(Function::Attenuate), light);
        if (kind != LightKind::Spot) return;
        program_.line("strength *= {0}(-dot(to_light, {1}.direction.xyz), {1}.cone.xy, {1}.direction.w);",
                      program_.use(Function::SpotCone), light);
    }

    Program& program_;
    const FixedVertexKey& key_;
    Geometry& geometry_;
};

}  // namespace

void write_colors(Program& program, const FixedVertexKey& key, Geometry& geometry) {
    const bool lit = key.lighting && !key.pretransformed;
    if (lit) {
        Lighting(program, key, geometry).write();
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
