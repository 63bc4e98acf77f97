#include "d3d9/draw/sampling.h"

#include <algorithm>
#include <cmath>

#include "d3d9/draw/enum_value.h"
#include "d3d9/formats/color.h"
#include "d3d9/settings/settings.h"
#include "d3d9/state/driver_switches.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

using Values = std::array<DWORD, sampler_state_count>;

gl::Filter filter_of(DWORD value) { return value > D3DTEXF_POINT ? gl::Filter::Linear : gl::Filter::Nearest; }

uint8_t anisotropy_of(const Values& values) {
    constexpr DWORD most = 16;
    const DWORD minify = values[D3DSAMP_MINFILTER];
    if (settings().anisotropy && minify > D3DTEXF_POINT && values[D3DSAMP_MIPFILTER] != D3DTEXF_NONE)
        return settings().anisotropy;
    return minify == D3DTEXF_ANISOTROPIC ? std::clamp<DWORD>(values[D3DSAMP_MAXANISOTROPY], 1, most) : 1;
}

gl::SamplerState sampler_state_of(const DeviceState& state, unsigned slot) {
    const Values& values = state.samplers[slot];
    const shader::SamplerKind kind = sampler_kind_of(state, slot, shader::SamplerKind::Texture2D);
    const bool mipmapped = values[D3DSAMP_MIPFILTER] != D3DTEXF_NONE;
    gl::SamplerState sampler{
        .minify = filter_of(values[D3DSAMP_MINFILTER]),
        .magnify = filter_of(values[D3DSAMP_MAGFILTER]),
        .mip = mipmapped ? filter_of(values[D3DSAMP_MIPFILTER]) : gl::Filter::None,
        .anisotropy = anisotropy_of(values),
        .compare = is_shadow(kind),
    };
    const auto bias = std::bit_cast<float>(values[D3DSAMP_MIPMAPLODBIAS]);
    if (mipmapped && std::isfinite(bias)) sampler.lod_bias = bias;
    for (unsigned axis = 0; axis < (kind == shader::SamplerKind::Volume ? 3U : 2U); ++axis) {
        const DWORD mode =
            kind == shader::SamplerKind::Cube ? DWORD{D3DTADDRESS_CLAMP} : values[D3DSAMP_ADDRESSU + axis];
        sampler.address[axis] = in_order(mode, D3DTADDRESS_WRAP, D3DTADDRESS_MIRRORONCE, gl::Address::Wrap);
        if (mode != D3DTADDRESS_BORDER) continue;
        sampler.border = to_bytes(values[D3DSAMP_BORDERCOLOR]);
    }
    return sampler;
}

gl::TextureBinding texture_binding_of(const DeviceState& state, unsigned slot) {
    BaseTexture* texture = state.textures[slot].get();
    if (!texture) return {};
    const Values& values = state.samplers[slot];
    constexpr DWORD deepest_level = 31;
    const auto level = [&](DWORD value) { return static_cast<uint8_t>(std::min(value, DWORD{deepest_level})); };
    const DWORD largest = values[D3DSAMP_MIPFILTER] != D3DTEXF_NONE ? values[D3DSAMP_MAXMIPLEVEL] : 0;
    const bool srgb = (values[D3DSAMP_SRGBTEXTURE] & 1) && reads_srgb(texture->format(), texture->type());
    return {texture->prepare_sampling(srgb), level(texture->lod()), level(largest), srgb};
}

// Returns whether the texture is a shadow map in the style of the GeForce 3 and 4, which some Direct3D 8 games expect.
bool is_integer_shadow(const BaseTexture* texture) {
    return texture && texture->format().has(trait::Shadow) && texture->core().rules.allows_integer_shadow_depth &&
           settings().d3d8_integer_shadow_depth;
}

}  // namespace

shader::SamplerKind sampler_kind_of(const DeviceState& state, unsigned slot, shader::SamplerKind declared) {
    const BaseTexture* texture = state.textures[slot].get();
    if (!texture) return declared;
    if (texture->type() == D3DRTYPE_CUBETEXTURE) return shader::SamplerKind::Cube;
    if (texture->type() == D3DRTYPE_VOLUMETEXTURE) return shader::SamplerKind::Volume;
    if (fetches_four(state, slot))
        return texture->format().has(trait::Alpha) ? shader::SamplerKind::Fetch4Alpha : shader::SamplerKind::Fetch4;
    if (is_integer_shadow(texture))
        return texture->format().depth_bits > 16 ? shader::SamplerKind::Shadow24 : shader::SamplerKind::Shadow16;
    return texture->format().has(trait::Shadow) ? shader::SamplerKind::Shadow : shader::SamplerKind::Texture2D;
}

bool is_projected(const DeviceState& state, unsigned stage) {
    if (state.stages[stage][D3DTSS_TEXTURETRANSFORMFLAGS] & D3DTTFF_PROJECTED) return true;
    // Splinter Cell casts a light's pattern from stage 1 along with its shadow map from stage 0.
    return is_integer_shadow(state.textures[stage].get()) || (stage == 1 && is_integer_shadow(state.textures[0].get()));
}

void bind_samplers(gl::Recorder& recorder, DeviceState& state, uint32_t used) {
    const uint32_t samplers = state.dirty_samplers & used, textures = (state.dirty_textures & used) | samplers;
    state.dirty_textures &= ~used;
    state.dirty_samplers &= ~used;
    for (const unsigned slot : SetBits(textures)) recorder.set(slot, texture_binding_of(state, slot));
    // Uploading one texture may have evicted another, which marks them all dirty again.
    for (const unsigned slot : SetBits(state.dirty_textures & used))
        recorder.set(slot, texture_binding_of(state, slot));
    for (const unsigned slot : SetBits(samplers)) recorder.set(slot, sampler_state_of(state, slot));
}

}  // namespace reglaze::d3d9
