#include "shader_translate/glsl/functions.h"

#include <iterator>

namespace reglaze::shader {
namespace {

constexpr FunctionInfo table[] = {
    // Multiplying b by unless_zero(a, b) makes zero times anything zero.
    {Function::UnlessZero1, "unless_zero", R"(
float unless_zero(float a, float b) { return b == 0.0 ? 0.0 : a; }
)"},
    {Function::UnlessZero2, "unless_zero", R"(
vec2 unless_zero(vec2 a, vec2 b) { return mix(a, vec2(0.0), equal(b, vec2(0.0))); }
)"},
    {Function::UnlessZero3, "unless_zero", R"(
vec3 unless_zero(vec3 a, vec3 b) { return mix(a, vec3(0.0), equal(b, vec3(0.0))); }
)"},
    {Function::UnlessZero4, "unless_zero", R"(
vec4 unless_zero(vec4 a, vec4 b) { return mix(a, vec4(0.0), equal(b, vec4(0.0))); }
)"},

    // dot() may add in any order. These round as a chain of mad does, in fixed function and in every shader.
    {Function::Dp3, "dp3", R"(
float dp3(vec3 a, vec3 b) {
    precise float sum = a.x * b.x + a.y * b.y + a.z * b.z;
    return sum;
}
)"},
    {Function::Dp4, "dp4", R"(
float dp4(vec4 a, vec4 b) {
    precise float sum = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
    return sum;
}
)"},

    {Function::Power, "power", R"(
float power(float base, float exponent) { return exponent == 0.0 ? 1.0 : pow(abs(base), exponent); }
)"},
    {Function::Lit, "lit", R"(
vec4 lit(vec4 v) {
    float highlight = v.w == 0.0 ? 1.0 : pow(v.y, clamp(v.w, -127.9961, 127.9961));
    float specular = v.x > 0.0 && v.y > 0.0 ? highlight : 0.0;
    return vec4(1.0, v.x > 0.0 ? v.x : 0.0, specular, 1.0);
}
)"},
    {Function::Expp, "expp", R"(
vec4 expp(float v) { return vec4(exp2(floor(v)), fract(v), exp2(v), 1.0); }
)"},
    {Function::InverseLength, "inverse_length", R"(
float inverse_length(vec3 v) {
    float squared = dot(v, v);
    return squared == 0.0 ? 3.4028234e38 : inversesqrt(squared);
}
)"},

    {Function::Project, "project", R"(
vec4 project(vec4 v, float divisor) { return divisor == 0.0 ? vec4(1.0) : v / divisor; }
)"},
    {Function::ProjectStage, "project_stage", R"(
vec4 project_stage(vec4 v) { return v * (v.w == 0.0 ? 0.0 : 1.0 / v.w); }
)"},
    {Function::DepthRatio, "depth_ratio", R"(
float depth_ratio(float z, float w) { return w == 0.0 ? 1.0 : clamp(z / w, 0.0, 1.0); }
)"},
    {Function::Reflect, "reflect_eye", R"(
vec4 reflect_eye(vec3 normal, vec3 eye) {
    return vec4(2.0 * dot(normal, eye) / dot(normal, normal) * normal - eye, 1.0);
}
)"},
    {Function::BumpOffset, "bump_offset", R"(
vec4 bump_offset(vec2 delta, vec4 matrix) { return vec4(delta.x * matrix.xy + delta.y * matrix.zw, 0.0, 0.0); }
)"},
    {Function::Fetch4Position, "fetch4_position", R"(
vec2 fetch4_position(sampler2D map, vec2 at) { return at + 0.5 / vec2(textureSize(map, 0)); }
)"},
    // Sampling at the centres of the four texels gives the same result under any filter.
    {Function::Fetch4BySampling, "fetch4", R"(
vec4 fetch4(sampler2D map, vec2 at, int channel) {
    vec2 size = vec2(textureSize(map, 0));
    vec4 centres = (floor(at * size).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
    return vec4(textureLod(map, centres.zy, 0.0)[channel], textureLod(map, centres.xw, 0.0)[channel],
                textureLod(map, centres.zw, 0.0)[channel], textureLod(map, centres.xy, 0.0)[channel]);
}
)"},

    // This applies the inverse transpose, computed from cofactors. A singular matrix leaves the normal unchanged.
    {Function::TransformNormal, "transform_normal", R"(
vec3 transform_normal(vec3 normal, mat4 m) {
    mat3 cofactors = mat3(cross(m[1].xyz, m[2].xyz), cross(m[2].xyz, m[0].xyz), cross(m[0].xyz, m[1].xyz));
    float volume = dot(m[0].xyz, cofactors[0]);
    return volume == 0.0 ? normal : normal * cofactors / volume;
}
)"},
    {Function::SphereMap, "sphere_map", R"(
vec2 sphere_map(vec3 reflection) { return reflection.xy / (2.0 * length(reflection - vec3(0.0, 0.0, 1.0))) + 0.5; }
)"},
    {Function::Attenuate, "attenuate", R"(
float attenuate(float d, float range, vec3 factors) {
    return d <= range ? 1.0 / max(dot(factors, vec3(1.0, d, d * d)), 1e-20) : 0.0;
}
)"},
    {Function::SpotCone, "spot_cone", R"(
float spot_cone(float rho, vec2 cone, float falloff) {
    return rho > cone.x ? 1.0 : rho <= cone.y ? 0.0 : pow((rho - cone.y) / (cone.x - cone.y), falloff);
}
)"},
    {Function::Highlight, "highlight", R"(
float highlight(vec3 normal, vec3 to_light, vec3 to_eye, float exponent) {
    float cosine = dot(normal, normalize(to_light + to_eye));
    return dot(normal, to_light) > 0.0 && cosine > 0.0 ? pow(cosine, exponent) : 0.0;
}
)"},
};

constexpr bool in_order() {
    for (size_t i = 0; i < std::size(table); ++i) {
        if (static_cast<size_t>(table[i].function) != i) return false;
    }
    return std::size(table) == static_cast<size_t>(Function::Count);
}
static_assert(in_order());
static_assert(static_cast<int>(Function::UnlessZero4) - static_cast<int>(Function::UnlessZero1) == 3,
              "These are chosen by adding a width to the first");

}  // namespace

const FunctionInfo& info_of(Function function) { return table[static_cast<size_t>(function)]; }

}  // namespace reglaze::shader
