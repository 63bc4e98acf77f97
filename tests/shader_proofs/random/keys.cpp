#include "tests/shader_proofs/random/keys.h"

namespace reglaze::proof {
namespace {

using namespace shader;

template <class Value>
Value up_to(Dice& dice, Value last) {
    return static_cast<Value>(dice.below(static_cast<size_t>(last) + 1));
}

void toss(Dice& dice, std::initializer_list<bool*> flags) {
    for (bool* flag : flags) *flag = dice.percent(50);
}

template <class Key>
void choose_samplers(Dice& dice, Key& key) {
    for (size_t i = 0; i < key.samplers.size(); ++i) {
        key.samplers[i] = up_to(dice, SamplerKind::Fetch4Alpha);
    }
}

Combiner random_combiner(Dice& dice) {
    Combiner combiner{static_cast<TextureOp>(
        dice.between(static_cast<int>(TextureOp::SelectArg1), static_cast<int>(TextureOp::Lerp)))};
    for (Argument& argument : combiner.arguments) {
        argument = {up_to(dice, ArgumentSource::Constant), dice.percent(25), dice.percent(25)};
    }
    return combiner;
}

}  // namespace

VertexKey random_vertex_key(Dice& dice) {
    VertexKey key{.clip_planes = up_to<uint8_t>(dice, max_clip_planes)};
    toss(dice, {&key.points, &key.software, &key.captured, &key.shifted, &key.zero_times_anything_is_zero});
    key.batched = !key.captured && dice.percent(50);
    for (uint8_t& components : key.wrapping) components = !key.captured && dice.percent(25) ? dice.below(16) : 0;
    choose_samplers(dice, key);
    return key;
}

PixelKey random_pixel_key(Dice& dice) {
    PixelKey key{.projected = up_to<uint8_t>(dice, 0xFF),
                 .alpha_test = up_to(dice, AlphaTest::GreaterEqual),
                 .fog = up_to(dice, FogSource::W)};
    if (key.fog > FogSource::Factor)
        key.fog_equation = dice.among({FogEquation::Exp, FogEquation::Exp2, FogEquation::Linear});
    toss(dice, {&key.flat_shading, &key.zero_times_anything_is_zero});
    key.point_sprite = dice.percent(15);
    choose_samplers(dice, key);
    return key;
}

FixedVertexKey random_fixed_vertex_key(Dice& dice) {
    FixedVertexKey key{.shared = random_vertex_key(dice), .pretransformed = dice.percent(20)};
    toss(dice, {&key.has_normal, &key.has_diffuse, &key.has_specular, &key.has_point_size});
    key.fog = key.pretransformed ? dice.among({VertexFog::Off, VertexFog::SpecularAlpha})
                                 : up_to(dice, VertexFog::SpecularAlpha);
    for (CoordinateKey& stage : key.coordinates) {
        stage = {up_to(dice, key.pretransformed ? CoordinateSource::Vertex : CoordinateSource::SphereMap),
                 up_to<uint8_t>(dice, 7), up_to<uint8_t>(dice, 4), up_to<uint8_t>(dice, key.pretransformed ? 0 : 4),
                 dice.percent(25)};
    }
    if (key.pretransformed) return key;

    toss(dice,
         {&key.lighting, &key.specular, &key.local_viewer, &key.normalize_normals, &key.range_fog, &key.point_scale});
    key.blend_matrices = dice.percent(50) ? up_to<uint8_t>(dice, 4) : 0;
    (key.blend_matrices != 0 ? key.indexed_blend : key.tween) = dice.percent(40);
    key.color_indices = key.indexed_blend && dice.percent(50);
    for (MaterialSource* source :
         {&key.diffuse_source, &key.ambient_source, &key.specular_source, &key.emissive_source}) {
        *source = up_to(dice, MaterialSource::Specular);
    }
    for (LightKind& light : key.lights) light = up_to(dice, LightKind::Directional);
    return key;
}

FixedPixelKey random_fixed_pixel_key(Dice& dice) {
    FixedPixelKey key{.shared = random_pixel_key(dice), .add_specular = dice.percent(50)};
    for (unsigned stage = 0, count = dice.below(texture_stages + 1); stage < count; ++stage) {
        key.stages[stage] = {random_combiner(dice), dice.percent(80) ? random_combiner(dice) : Combiner{},
                             dice.percent(20)};
    }
    return key;
}

}  // namespace reglaze::proof
