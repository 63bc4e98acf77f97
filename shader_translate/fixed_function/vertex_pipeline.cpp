#include "shader_translate/fixed_function/vertex_pipeline.h"

#include "shader_translate/fixed_function/lighting.h"
#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/linkage.h"
#include "shader_translate/glsl/output_stages.h"

namespace reglaze::shader {
namespace {

class VertexPipeline {
public:
    VertexPipeline(Program& program, const FixedVertexKey& key)
        : program_(program), key_(key), geometry_(program, key) {}

    void write() {
        program_.open("void main() {{");
        VertexResult result{std::string(geometry_.clip_position())};
        if (!pass_elements_through()) {
            write_colors(program_, key_, geometry_);
            for (unsigned stage = 0; stage < texture_stages; ++stage) write_coordinates(stage);
            write_fog();
        }
        if (key_.shared.clip_planes != 0) result.clipped_position = geometry_.eye_position();
        if (key_.shared.points) result.point_size = point_size();
        finish_vertex(program_, result);
        program_.close();
    }

private:
    bool pass_elements_through() {
        bool any = false;
        for (const Semantic semantic : key_.passed_through) {
            if (semantic.usage == Usage::None) continue;
            program_.line("{} = {};", program_.varying(semantic), program_.attribute(semantic));
            any = true;
        }
        return any;
    }

    std::string reflection() { return fmt::format("reflect(-{}, {})", geometry_.to_viewer(), geometry_.eye_normal()); }

    // For a matrix, the first component that the vertex does not supply is 1, and any further ones are 0.
    std::string supplied_coordinates(const CoordinateKey& key, bool for_matrix) {
        if (key.supplied == 0) return "vec4(0.0, 0.0, 0.0, 1.0)";
        std::string attribute = program_.attribute(texture_coordinates(key.set));
        if (!for_matrix || key.supplied >= 3) return attribute;
        return key.supplied == 1 ? fmt::format("vec4({}.x, 1.0, 0.0, 0.0)", attribute)
                                 : fmt::format("vec4({}.xy, 1.0, 0.0)", attribute);
    }

    std::string coordinates(const CoordinateKey& key, bool for_matrix) {
        switch (key.source) {
        case CoordinateSource::Normal: return fmt::format("vec4({}, 1.0)", geometry_.eye_normal());
        case CoordinateSource::Position: return fmt::format("vec4({}.xyz, 1.0)", geometry_.eye_position());
        case CoordinateSource::Reflection: return fmt::format("vec4({}, 1.0)", reflection());
        case CoordinateSource::SphereMap:
            return fmt::format("vec4({}({}), 0.0, 1.0)", program_.use(Function::SphereMap), reflection());
        default: return supplied_coordinates(key, for_matrix);
        }
    }

    void write_coordinates(unsigned stage) {
        const CoordinateKey& key = key_.coordinates[stage];
        if (key.source == CoordinateSource::Unused) return;
        const std::string output = program_.varying(texture_coordinates(stage));
        // D3DTTFF_COUNT1 transforms nothing, as on Nvidia.
        const bool counted = key.count >= 2 && key.count <= 4;
        const bool transformed = counted && !key_.pretransformed;

        std::string value = coordinates(key, transformed || (counted && key.projected));
        if (transformed) {
            program_.use(Block::TextureMatrices);
            value = fmt::format("{} * texture_matrices.stages[{}]", value, stage);
        }
        program_.line("{} = {};", output, value);
        if (transformed && key.count == 2) program_.line("{}.zw = vec2(0.0, 1.0);", output);
        if (transformed && key.count == 3 && !key.projected) program_.line("{}.w = 1.0;", output);

        // Without a count, the divisor is the last of three or four supplied components.
        const unsigned divisor = counted ? key.count - 1 : key.supplied == 3 ? 2 : 3;
        if (key.projected && divisor != 3) program_.line("{0}.w = {0}.{1};", output, "xyz"[divisor]);
    }

    std::string fog() {
        if (key_.fog == VertexFog::SpecularAlpha || key_.pretransformed) {
            return key_.has_specular ? program_.attribute(specular_color) + ".a" : "0.0";
        }
        const std::string_view position = geometry_.eye_position();
        program_.line("float fog_distance = {};",
                      key_.range_fog ? fmt::format("length({}.xyz)", position) : fmt::format("abs({}.z)", position));
        return fog_equation(program_, static_cast<FogEquation>(key_.fog), "fog_distance");
    }

    void write_fog() {
        if (key_.fog == VertexFog::Off) return;
        const std::string factor = fog();
        program_.line("{} = vec4({});", program_.varying(fog_factor), saturate(factor));
    }

    std::string point_size() {
        std::string size = key_.has_point_size ? program_.attribute({Usage::PointSize, 0}) + ".x"
                                               : std::string(default_point_size(program_));
        if (!key_.point_scale || key_.pretransformed) return size;
        program_.use(Block::VertexScene);
        program_.line("float d = length({}.xyz);", geometry_.eye_position());
        return fmt::format("scene.point_scale.w * {} / sqrt(dot(scene.point_scale.xyz, vec3(1.0, d, d * d)))", size);
    }

    Program& program_;
    const FixedVertexKey& key_;
    Geometry geometry_;
};

}  // namespace

void write_vertex_pipeline(Program& program, const FixedVertexKey& key) { VertexPipeline(program, key).write(); }

}  // namespace reglaze::shader
