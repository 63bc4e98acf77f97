#include "shader_translate/glsl/block_declarations.h"

#include <fmt/core.h>

#include <iterator>

#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {
namespace {

struct BlockInfo {
    std::string_view name, instance, members, types;
};

constexpr std::string_view flow_members = R"(
    ivec4 integers[16];
    ivec4 booleans;
)";

constexpr std::string_view vertex_scene_members = R"(
    vec4 clip_planes[6];
    mat4 projection;
    vec4 screen_to_clip, shift, point_size, point_scale, fog, tween;
)";

constexpr std::string_view light_type = R"(struct FixedLight {
    vec4 diffuse, specular, ambient, position, direction, attenuation, cone;
};
)";

constexpr std::string_view lights_members = R"(
    vec4 ambient;
    FixedLight lights[8];
)";

constexpr std::string_view texture_matrices_members = R"(
    mat4 stages[8];
)";

constexpr std::string_view pixel_scene_members = R"(
    vec4 fog_color, fog, alpha_reference, target_scale, texture_factor;
    vec4 stage_constants[8];
)";

constexpr std::string_view bump_members = R"(
    vec4 matrices[8];
    vec4 luminance[8];
)";

// Indexed by Block.
constexpr BlockInfo blocks[] = {
    {"VertexObject"},
    {"VertexFlow", "flow", flow_members},
    {"VertexScene", "scene", vertex_scene_members},
    {"FixedLights", "lighting", lights_members, light_type},
    {"TextureMatrices", "texture_matrices", texture_matrices_members},
    {"BlendMatrices"},
    {"PixelConstants"},
    {"PixelFlow", "flow", flow_members},
    {"PixelScene", "scene", pixel_scene_members},
    {"BumpEnvironment", "bump", bump_members},
    {"LargeVertexConstants"},
};
static_assert(std::size(blocks) == static_cast<size_t>(Block::Count));

std::string opening(const GlslTarget& target, Block block) {
    const std::string_view storage = block == Block::LargeVertexConstants ? "readonly buffer" : "uniform";
    const std::string binding = target.bindings ? fmt::format(", binding = {}", binding_of(block)) : "";
    return fmt::format("layout(std140{}) {} {}", binding, storage, name_of(block));
}

}  // namespace

const std::string_view fixed_object_members = R"(
    mat4 world_view_projection, world_view;
    mat3 normal_transform;
    vec4 diffuse, ambient, specular, emissive, power;
)";

std::string declare_block(const GlslTarget& target, Block block) {
    const BlockInfo& info = blocks[static_cast<size_t>(block)];
    return fmt::format("{}{} {{{}}} {};\n", info.types, opening(target, block), info.members, info.instance);
}

std::string declare_block(const GlslTarget& target, Block block, std::string_view members, std::string_view instance) {
    return fmt::format("{} {{{}}}{}{};\n", opening(target, block), members, instance.empty() ? "" : " ", instance);
}

std::string declare_batched_objects(const GlslTarget& target, std::string_view members, unsigned object_bytes,
                                    std::string_view index) {
    return fmt::format("struct Object {{{}}};\n{} {{ Object objects[{}]; }};\n#define object objects[{}]\n", members,
                       opening(target, Block::VertexObject), max_block_bytes / object_bytes, index);
}

std::string declare_large_constants_texture(const GlslTarget& target) {
    const std::string binding = target.bindings ? fmt::format("layout(binding = {}) ", large_constants_unit) : "";
    return fmt::format(
        "{0}uniform sampler2D {1};\nvec4 large_constant(int i) {{ return texelFetch({1}, ivec2(i % {2}, i / {2}), 0); "
        "}}\n",
        binding, name_of(Block::LargeVertexConstants), large_constants_width);
}

std::string_view name_of(Block block) { return blocks[static_cast<size_t>(block)].name; }

}  // namespace reglaze::shader
