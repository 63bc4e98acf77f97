#include "shader_translate/fixed_function/vertex_pipeline.h"

#include <algorithm>

#include "shader_translate/fixed_function/lighting.h"
#include "shader_translate/glsl/expressions.h"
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

    // Only the first `size` components of `value` are valid.
    struct Coordinates {
        std::string value;
        unsigned size;
    };

    Coordinates coordinates(const CoordinateKey& key) {
        switch (key.source) {
        case CoordinateSource::Normal: return {std::string(geometry_.eye_normal()), 3};
        case CoordinateSource::Position: return {std::string(geometry_.eye_position()), 3};
        case CoordinateSource::Reflection: return {reflection(), 3};
        case CoordinateSource::SphereMap:
            return {fmt::format("{}({})", program_.use(Function::SphereMap), reflection()), 2};
        default:
            if (key.supplied == 0) return {"vec4(0.0)", 4};
            return {program_.attribute(texture_coordinates(key.set)), std::min<unsigned>(key.supplied, 4)};
        }
    }

    // Returns the coordinates as a vec4, padded with `next` and then with zeros.
    static std::string padded(const Coordinates& coordinates, std::string_view next) {
        if (coordinates.size == 4) return coordinates.value;
        constexpr std::string_view zeros[] = {", 0.0, 0.0", ", 0.0", ""};
        return fmt::format("vec4({}, {}{})",
                           swizzle_of(coordinates.value, static_cast<Mask>((1 << coordinates.size) - 1)), next,
                           zeros[coordinates.size - 1]);
    }

    void write_coordinates(unsigned stage) {
        const CoordinateKey& key = key_.coordinates[stage];
        if (key.source == CoordinateSource::Unused) return;
        const std::string output = program_.varying(texture_coordinates(stage));
        Coordinates result = coordinates(key);
        const bool counted = is_counted(key);

        if (key_.pretransformed && !key.projected)
            return program_.line("{} = {};", output,
                                 key.source == CoordinateSource::Vertex ? result.value : padded(result, "0.0"));
        if (counted && key_.pretransformed) {
            result = {padded(result, "1.0"), key.count};
        } else if (counted) {
            program_.use(Block::TextureMatrices);
            result = {fmt::format("({} * texture_matrices.stages[{}])", padded(result, "1.0"), stage), key.count};
        }
        program_.line("{} = {};", output, padded(result, "0.0"));
        if (key.projected && result.size != 4) program_.line("{0}.w = {0}.{1};", output, "xyz"[result.size - 1]);
    }

    std::string fog() {
        if (key_.fog == VertexFog::SpecularAlpha || key_.pretransformed) {
            return key_.has_specular ? program_.attribute(specular_color) + ".a" : "0.0";
        }
        program_.line("float fog_distance = {};", fog_distance(geometry_.eye_position(), key_.range_fog));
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
        return scale_point(program_, size, geometry_.eye_position());
    }

    Program& program_;
    const FixedVertexKey& key_;
    Geometry geometry_;
};

}  // namespace

std::string fog_distance(std::string_view eye_position, bool range_fog) {
    return range_fog ? fmt::format("length({}.xyz)", eye_position) : fmt::format("abs({}.z)", eye_position);
}

std::string scale_point(Program& program, std::string_view size, std::string_view eye_position) {
    program.use(Block::VertexScene);
    program.line("float d = length({}.xyz);", eye_position);
    return fmt::format("scene.point_scale.w * {} / sqrt(dot(scene.point_scale.xyz, vec3(1.0, d, d * d)))", size);
}

void write_vertex_pipeline(Program& program, const FixedVertexKey& key) { VertexPipeline(program, key).write(); }

}  // namespace reglaze::shader
