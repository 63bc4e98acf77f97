// Tests that outside tools accept the generated GLSL and agree on its layout.
#include <fmt/core.h>
#include <spirv_cross/spirv_cross_c.h>

#include <catch2/catch.hpp>
#include <cstddef>
#include <map>
#include <memory>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/translate.h"
#include "shader_translate/validation/validator.h"
#include "tests/shader_proofs/random/keys.h"
#include "tests/shader_proofs/random/trial.h"
#include "tools/reglaze/shader/cross_compiler.h"

using namespace reglaze::proof;
using namespace reglaze::shader;
using reglaze::cli::compile_to_spirv;

namespace {

// Maps each member's name to its offset, and "size" to the size of the block. An array is represented by the members of
// its first element.
using Layout = std::map<std::string, size_t>;

class Reflection {
public:
    Reflection(const std::string& glsl, Stage stage) {
        const std::vector<uint32_t> spirv = compile_to_spirv(glsl, stage);
        spvc_context context = nullptr;
        spvc_parsed_ir module = nullptr;
        REQUIRE(spvc_context_create(&context) == SPVC_SUCCESS);
        context_.reset(context);
        REQUIRE(spvc_context_parse_spirv(context, spirv.data(), spirv.size(), &module) == SPVC_SUCCESS);
        REQUIRE(spvc_context_create_compiler(context, SPVC_BACKEND_NONE, module, SPVC_CAPTURE_MODE_TAKE_OWNERSHIP,
                                             &compiler_) == SPVC_SUCCESS);
    }

    // The key is the binding point. The only storage block is listed under LargeVertexConstants.
    std::map<Block, Layout> blocks() const {
        spvc_resources resources = nullptr;
        REQUIRE(spvc_compiler_create_shader_resources(compiler_, &resources) == SPVC_SUCCESS);
        std::map<Block, Layout> result;
        for (const auto kind : {SPVC_RESOURCE_TYPE_UNIFORM_BUFFER, SPVC_RESOURCE_TYPE_STORAGE_BUFFER}) {
            const spvc_reflected_resource* list = nullptr;
            size_t count = 0;
            spvc_resources_get_resource_list_for_type(resources, kind, &list, &count);
            for (const spvc_reflected_resource& resource : std::span(list, count)) {
                const unsigned binding = spvc_compiler_get_decoration(compiler_, resource.id, SpvDecorationBinding);
                const Block block = kind == SPVC_RESOURCE_TYPE_STORAGE_BUFFER ? Block::LargeVertexConstants
                                                                              : static_cast<Block>(binding);
                CHECK(binding == binding_of(block));
                Layout& layout = result[block];
                add_members(resource.base_type_id, "", layout);
                spvc_compiler_get_declared_struct_size(compiler_, type_of(resource.base_type_id), &layout["size"]);
            }
        }
        return result;
    }

private:
    spvc_type type_of(spvc_type_id id) const { return spvc_compiler_get_type_handle(compiler_, id); }

    void add_members(spvc_type_id structure, const std::string& prefix, Layout& layout) const {
        const spvc_type type = type_of(structure);
        for (unsigned i = 0; i < spvc_type_get_num_member_types(type); ++i) {
            const std::string name = prefix + spvc_compiler_get_member_name(compiler_, structure, i);
            unsigned offset = 0;
            spvc_compiler_type_struct_member_offset(compiler_, type, i, &offset);
            layout[name] = offset;
            const spvc_type member = type_of(spvc_type_get_member_type(type, i));
            if (spvc_type_get_basetype(member) != SPVC_BASETYPE_STRUCT) continue;
            add_members(spvc_type_get_base_type_id(member), name + '.', layout);
        }
    }

    std::unique_ptr<spvc_context_s, decltype(&spvc_context_destroy)> context_{nullptr, spvc_context_destroy};
    spvc_compiler compiler_ = nullptr;
};

// clang-format off
#define MEMBER(type, name) {#name, offsetof(type, name)}
#define LIGHT(name) {"lights." #name, offsetof(FixedLight, name)}

const Layout fixed_object{
    MEMBER(FixedObject, world_view_projection), MEMBER(FixedObject, world_view), MEMBER(FixedObject, normal_transform),
    MEMBER(FixedObject, diffuse), MEMBER(FixedObject, ambient), MEMBER(FixedObject, specular),
    MEMBER(FixedObject, emissive), MEMBER(FixedObject, power), {"size", sizeof(FixedObject)}};
const Layout flow{MEMBER(FlowConstants, integers), MEMBER(FlowConstants, booleans), {"size", sizeof(FlowConstants)}};

const std::map<Block, Layout> structures{
    {Block::VertexObject, fixed_object},
    {Block::VertexFlow, flow},
    {Block::PixelFlow, flow},
    {Block::VertexScene, {MEMBER(VertexScene, clip_planes), MEMBER(VertexScene, projection),
                          MEMBER(VertexScene, screen_to_clip), MEMBER(VertexScene, shift),
                          MEMBER(VertexScene, point_size), MEMBER(VertexScene, point_scale), MEMBER(VertexScene, fog),
                          MEMBER(VertexScene, tween), {"size", sizeof(VertexScene)}}},
    {Block::FixedLights, {MEMBER(FixedLights, ambient), MEMBER(FixedLights, lights), LIGHT(diffuse), LIGHT(specular),
                          LIGHT(ambient), LIGHT(position), LIGHT(direction), LIGHT(attenuation), LIGHT(cone),
                          {"size", sizeof(FixedLights)}}},
    {Block::TextureMatrices, {MEMBER(TextureMatrices, stages), {"size", sizeof(TextureMatrices)}}},
    {Block::BlendMatrices, {{"blend_world_view", offsetof(BlendMatrices, world_view)}, {"size", sizeof(BlendMatrices)}}},
    {Block::PixelScene, {MEMBER(PixelScene, fog_color), MEMBER(PixelScene, fog), MEMBER(PixelScene, alpha_reference),
                         MEMBER(PixelScene, target_scale), MEMBER(PixelScene, texture_factor),
                         MEMBER(PixelScene, stage_constants), {"size", sizeof(PixelScene)}}},
    {Block::BumpEnvironment, {MEMBER(BumpEnvironment, matrices), MEMBER(BumpEnvironment, luminance),
                              {"size", sizeof(BumpEnvironment)}}},
};
// clang-format on

// The array has as many objects as fit in a block.
Layout batched(const Layout& object) {
    const size_t size = object.at("size");
    Layout layout{{"objects", 0}, {"size", max_block_bytes / size * size}};
    for (const auto& [name, offset] : object) {
        if (name != "size") layout["objects." + name] = offset;
    }
    return layout;
}

// The device packs the constants as one member each, or as one array under relative addressing.
Layout packed(const Interface& description, bool relative) {
    Layout layout;
    size_t offset = 0;
    for (const ConstantRun run : description.constants) {
        for (unsigned i = 0; i < run.count; ++i, offset += sizeof(Vec4)) {
            layout.emplace(relative ? "c" : fmt::format("c{}", run.first + i), offset);
        }
    }
    layout["size"] = offset;
    return layout;
}

bool indexes_constants(const Shader& shader) {
    for (const Instruction& instruction : shader.instructions) {
        for (const Source& source : instruction.sources()) {
            if (source.relative && source.reg.file == File::Const) return true;
        }
    }
    return false;
}

class BlockCheck {
public:
    void add(const Shader& shader, const VertexKey& key) {
        std::map<Block, Layout> expected = structures;
        const Translation translation = translate(shader, key);
        const Layout constants = expected[Block::LargeVertexConstants] =
            packed(translation.uses, indexes_constants(shader));
        expected[Block::VertexObject] = key.batched && constants.at("size") != 0 ? batched(constants) : constants;
        compare(translation, Stage::Vertex, expected);
    }

    void add(const Shader& shader, const PixelKey& key) {
        std::map<Block, Layout> expected = structures;
        const Translation translation = translate(shader, key, Comments::SourceInstructions);
        expected[Block::PixelConstants] = packed(translation.uses, indexes_constants(shader));
        compare(translation, Stage::Pixel, expected);
    }

    void add(const FixedVertexKey& key) {
        std::map<Block, Layout> expected = structures;
        if (key.shared.batched) expected[Block::VertexObject] = batched(fixed_object);
        if (!key.indexed_blend) expected[Block::BlendMatrices]["size"] = key.blend_matrices * sizeof(Transform);
        compare(translate(key), Stage::Vertex, expected);
    }

    void add(const FixedPixelKey& key) { compare(translate(key), Stage::Pixel, structures); }

    bool has_seen_every_block() const { return seen_ == bit_of(Block::Count) - 1; }

private:
    void compare(const Translation& translation, Stage stage, const std::map<Block, Layout>& expected) {
        INFO(translation.text);
        uint32_t declared = 0;
        for (const auto& [block, layout] : Reflection(translation.text, stage).blocks()) {
            CHECK(layout == expected.at(block));
            declared |= bit_of(block);
        }
        CHECK(declared == translation.uses.blocks);
        seen_ |= declared;
    }

    uint32_t seen_ = 0;
};

}  // namespace

TEST_CASE("Generated GLSL passes glslang, and its blocks match their C++ structures", "[glslang]") {
    BlockCheck check;
    for (uint32_t seed = 0; seed < 50; ++seed) {
        Dice dice(seed);
        const Trial trial = random_trial(seed);
        const VertexKey vertex_key = random_vertex_key(dice);
        PixelKey pixel_key = random_pixel_key(dice);
        pixel_key.linkage = link(translate(trial.vertex.shader, vertex_key).uses.varyings,
                                 translate(trial.pixel.shader, pixel_key).uses.varyings);
        check.add(trial.vertex.shader, vertex_key);
        check.add(trial.pixel.shader, pixel_key);
        check.add(random_fixed_vertex_key(dice));
        check.add(random_fixed_pixel_key(dice));
    }
    CHECK(check.has_seen_every_block());
}

TEST_CASE("Odd shaders that a device accepts give valid GLSL", "[glslang]") {
    const auto sixteen_usages = [](char file) {
        std::string text;
        for (unsigned i = 0; i < 16; ++i) text += fmt::format(" dcl_texcoord{} {}{}.{}", i, file, i / 4, "xyzw"[i % 4]);
        return text;
    };
    const std::string text = GENERATE_COPY(
        as<std::string>{}, "ps_3_0 setp_gt_sat p0, c0, c1 (p0) mov oC0, c0", "ps_3_0 setp_gt p0, c0, c1 +if p0.x endif",
        "ps_1_1 def c0, 0, 0, 0, 0 +mov r0, c0", "vs_2_0 sincos r0.z, c0.x, c1, c2",
        "vs_3_0" + sixteen_usages('o') + " mov o0, c0 mov o1, c0 mov o2, c0 mov o3, c0",
        "ps_3_0" + sixteen_usages('v') + " mad r0, v0, v1, v2 add oC0, r0, v3");
    INFO(text);
    const Assembled assembled = assemble(text);
    REQUIRE_FALSE(assembled.error);
    const Shader& shader = assembled.shader;
    REQUIRE(validate(shader, Strictness::Device).empty());
    BlockCheck check;
    shader.profile.is_vertex() ? check.add(shader, VertexKey{}) : check.add(shader, PixelKey{});
}
