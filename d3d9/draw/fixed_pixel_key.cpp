// Builds the key of the fixed-function pixel program from the texture stages.
#include "d3d9/draw/enum_value.h"
#include "d3d9/draw/program_keys.h"
#include "d3d9/draw/sampling.h"
#include "d3d9/state/device_state.h"
#include "gl_backend/host/bits.h"

namespace reglaze::d3d9 {
namespace {

using shader::ArgumentSource;
using shader::Combiner;
using shader::TextureOp;

Combiner combiner_of(DWORD op, const std::array<DWORD, 3>& arguments) {
    if (op < D3DTOP_DISABLE || op > D3DTOP_LERP) return {};
    Combiner combiner{static_cast<TextureOp>(op)};
    for (const unsigned i : SetBits(arguments_read(combiner.op)))
        combiner.arguments[i] = {
            in_order(arguments[i] & D3DTA_SELECTMASK, D3DTA_DIFFUSE, D3DTA_CONSTANT, ArgumentSource::Current),
            (arguments[i] & D3DTA_COMPLEMENT) != 0, (arguments[i] & D3DTA_ALPHAREPLICATE) != 0};
    return combiner;
}

bool has_texture_argument(const Combiner& combiner) {
    for (const shader::Argument& argument : combiner.arguments)
        if (argument.source == ArgumentSource::Texture) return true;
    return false;
}

bool samples(const Combiner& combiner) {
    return has_texture_argument(combiner) || combiner.op == TextureOp::BlendTextureAlpha ||
           combiner.op == TextureOp::BlendTextureAlphaPremultiplied || combiner.op == TextureOp::BumpEnvMap ||
           combiner.op == TextureOp::BumpEnvMapLuminance;
}

void cancel_premodulation(shader::StageKey& stage) {
    for (Combiner* combiner : {&stage.color, &stage.alpha})
        if (combiner->op == TextureOp::Premodulate) combiner->op = TextureOp::SelectArg1;
}

}  // namespace

unsigned sampled_stages(const shader::FixedPixelKey& key) {
    unsigned stages = 0;
    bool premodulated = false;
    for (unsigned stage = 0; stage < key.stages.size() && key.stages[stage].color.op != TextureOp::Disable; ++stage) {
        const shader::StageKey& combiners = key.stages[stage];
        if (premodulated || samples(combiners.color) || samples(combiners.alpha)) stages |= 1U << stage;
        premodulated = combiners.color.op == TextureOp::Premodulate || combiners.alpha.op == TextureOp::Premodulate;
    }
    return stages;
}

shader::FixedPixelKey fixed_pixel_key_of(const DeviceState& state, DrawKind kind) {
    shader::FixedPixelKey key{.shared = pixel_key_of(state, nullptr, kind),
                              .add_specular = state.render[D3DRS_SPECULARENABLE] != 0};
    for (unsigned stage = 0; stage < key.stages.size(); ++stage) {
        const auto& s = state.stages[stage];
        const Combiner color =
            combiner_of(s[D3DTSS_COLOROP], {s[D3DTSS_COLORARG0], s[D3DTSS_COLORARG1], s[D3DTSS_COLORARG2]});
        if (color.op == TextureOp::Disable || (!state.textures[stage] && has_texture_argument(color))) break;
        Combiner alpha =
            combiner_of(s[D3DTSS_ALPHAOP], {s[D3DTSS_ALPHAARG0], s[D3DTSS_ALPHAARG1], s[D3DTSS_ALPHAARG2]});
        if (!state.textures[stage] && has_texture_argument(alpha))
            alpha = combiner_of(D3DTOP_SELECTARG1, {0, D3DTA_CURRENT, 0});
        key.stages[stage] = {color, alpha, s[D3DTSS_RESULTARG] == D3DTA_TEMP};
        if (stage > 0 && !state.textures[stage]) cancel_premodulation(key.stages[stage - 1]);
    }
    for (const unsigned stage : SetBits(sampled_stages(key))) {
        key.shared.samplers[stage] = sampler_kind_of(state, stage, shader::SamplerKind::Texture2D);
        if (is_projected(state, stage)) key.shared.projected |= 1 << stage;
    }
    return key;
}

}  // namespace reglaze::d3d9
