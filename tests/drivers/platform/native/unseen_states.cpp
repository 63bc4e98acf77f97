#include "tests/drivers/platform/native/unseen_states.h"

#include "tests/dice.h"

namespace reglaze::test {
namespace {

constexpr DWORD stages_in_use = 3, lights_in_use = 4;

float fraction(Dice& dice) { return static_cast<float>(dice.below(1000)) / 997; }
Color any_color(Dice& dice) { return {fraction(dice), fraction(dice), fraction(dice), fraction(dice)}; }
D3DCOLORVALUE any_value(Dice& dice) {
    return {fraction(dice) / 2, fraction(dice) / 2, fraction(dice) / 2, fraction(dice)};
}

// No element is a round number, so that the order of additions shows in the depth.
D3DMATRIX nearly_identity(Dice& dice) {
    D3DMATRIX matrix = identity();
    for (auto& row : matrix.m)
        for (float& element : row) element += (fraction(dice) - 0.5f) / 11;
    return matrix;
}

void choose_output_stages(Scene& scene, DWORD fog, DWORD alpha_function, DWORD clip_planes) {
    // After "off" come the four vertex modes and the three table modes.
    scene.state(D3DRS_FOGENABLE, fog != 0).state(D3DRS_FOGVERTEXMODE, fog >= 1 && fog <= 4 ? fog - 1 : 0);
    scene.state(D3DRS_FOGTABLEMODE, fog > 4 ? fog - 4 : 0).state(D3DRS_CLIPPLANEENABLE, clip_planes);
    scene.state(D3DRS_ALPHATESTENABLE, alpha_function != D3DCMP_ALWAYS).state(D3DRS_ALPHAFUNC, alpha_function);
}

void choose_stage(Scene& scene, Dice& dice, DWORD stage) {
    const auto argument = [&] {
        return dice.below(D3DTA_CONSTANT + 1) | (dice.one_in(4) ? D3DTA_COMPLEMENT : 0) |
               (dice.one_in(4) ? D3DTA_ALPHAREPLICATE : 0);
    };
    for (const auto which : {D3DTSS_COLOROP, D3DTSS_ALPHAOP})
        scene.stage(stage, which, dice.between(D3DTOP_SELECTARG1, D3DTOP_LERP));
    for (const auto which : {D3DTSS_COLORARG0, D3DTSS_COLORARG2, D3DTSS_ALPHAARG0, D3DTSS_ALPHAARG1, D3DTSS_ALPHAARG2})
        scene.stage(stage, which, argument());
    scene.stage(stage, D3DTSS_COLORARG1, dice.one_in(2) ? D3DTA_TEXTURE : argument());
    scene.stage(stage, D3DTSS_RESULTARG, dice.one_in(6) ? D3DTA_TEMP : D3DTA_CURRENT);
    scene.stage(stage, D3DTSS_TEXCOORDINDEX, dice.one_in(2) ? 0 : dice.below(5) << 16);
    const DWORD count = dice.below(5);
    scene.stage(stage, D3DTSS_TEXTURETRANSFORMFLAGS, count | (count > 2 && dice.one_in(2) ? D3DTTFF_PROJECTED : 0));
}

}  // namespace

UnseenStates::UnseenStates(Scene9& scene)
    : scene_(scene),
      flat_(scene.create_texture(color_texels(2, 2, {red, {0.2f, 0.9f, 0.4f, 0.3f}, cyan, {0.7f, 0.3f, 0.8f, 0.6f}}))),
      cube_(scene.create_texture(cube_texels(1, {red, green, blue, yellow, cyan, magenta}))) {
    Dice dice(1);
    REQUIRE(scene->BeginScene() == D3D_OK);
    scene.clear();
    for (DWORD stage = 0; stage < stages_in_use; ++stage) {
        scene.texture(stage, flat_).stage(stage, D3DTSS_CONSTANT, any_color(dice));
        scene.sampler(stage, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR).sampler(stage, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        scene.bump_matrix(stage, 0.3f, 0.1f, -0.2f, 0.4f).luminance(stage, 0.6f, 0.3f);
        scene.transform(static_cast<D3DTRANSFORMSTATETYPE>(D3DTS_TEXTURE0 + stage), nearly_identity(dice));
    }
    for (DWORD index = 0; index < lights_in_use; ++index) {
        scene.light(index, {static_cast<D3DLIGHTTYPE>(1 + index % 3),
                            any_value(dice),
                            any_value(dice),
                            any_value(dice),
                            {dice.unit(), dice.unit(), -1},
                            {0.1f, 0.2f, 1},
                            9,
                            2,
                            1,
                            0.2f,
                            0.1f,
                            0.4f,
                            1.6f});
        scene.transform(D3DTS_WORLDMATRIX(index), nearly_identity(dice));
    }
    scene.transform(D3DTS_VIEW, nearly_identity(dice)).transform(D3DTS_PROJECTION, nearly_identity(dice));
    scene.material({any_value(dice), any_value(dice), any_value(dice), any_value(dice), 5});
    scene.clip_plane(0, {1, 0.3f, 0, 0.6f}).clip_plane(1, {0.2f, -1, 0, 0.7f});
    scene.state(D3DRS_TEXTUREFACTOR, any_color(dice)).state(D3DRS_FOGCOLOR, any_color(dice));
    scene.state(D3DRS_FOGEND, 1.7f).state(D3DRS_ALPHAREF, 70).state(D3DRS_CULLMODE, D3DCULL_NONE);
}

void UnseenStates::create_shaders() {
    const std::vector<DWORD> vertex = assemble(R"(vs_1_1
        dcl_position v0
        dcl_color v1
        dcl_texcoord v2
        m4x4 oPos, v0, c0
        mov oD0, v1
        mov oT0, v2
        mov oFog, v2.x)");
    const std::vector<DWORD> pixel = assemble("ps_1_1 \n tex t0 \n lrp r0, c0, t0, v0");
    REQUIRE(scene_->CreateVertexShader(vertex.data(), vertex_shader_.put()) == D3D_OK);
    REQUIRE(scene_->CreatePixelShader(pixel.data(), pixel_shader_.put()) == D3D_OK);
    scene_.vertex_constants(
        0, {{0.97f, 0.03f, 0, 0}, {0, 1.01f, 0, 0}, {0.07f, 0.11f, 0.93f, 0.01f}, {0.1f, 0, 0.3f, 0.9f}});
    scene_.pixel_constant(0, {0.5f, 0.5f, 0.5f, 0.5f});
}

void UnseenStates::draw_fixed_function(unsigned number) {
    scene_->SetVertexShader(nullptr);
    scene_->SetPixelShader(nullptr);
    Dice dice(number + 2);
    const DWORD stages = 1 + dice.below(stages_in_use);
    for (DWORD stage = 0; stage < stages; ++stage) choose_stage(scene_, dice, stage);
    scene_.stage(stages, D3DTSS_COLOROP, D3DTOP_DISABLE).texture(0, dice.one_in(8) ? cube_ : flat_);
    for (const auto which :
         {D3DRS_LIGHTING, D3DRS_SPECULARENABLE, D3DRS_LOCALVIEWER, D3DRS_NORMALIZENORMALS, D3DRS_RANGEFOGENABLE})
        scene_.state(which, !dice.one_in(3));
    for (const auto which : {D3DRS_DIFFUSEMATERIALSOURCE, D3DRS_AMBIENTMATERIALSOURCE, D3DRS_SPECULARMATERIALSOURCE,
                             D3DRS_EMISSIVEMATERIALSOURCE})
        scene_.state(which, dice.below(3));
    for (DWORD index = 0; index < lights_in_use; ++index) scene_.light_enable(index, dice.one_in(2));
    scene_.state(D3DRS_SHADEMODE, dice.one_in(16) ? D3DSHADE_FLAT : D3DSHADE_GOURAUD);
    const DWORD fog = dice.below(8), alpha_function = dice.among({D3DCMP_ALWAYS, D3DCMP_GREATER, D3DCMP_NOTEQUAL});
    choose_output_stages(scene_, fog, alpha_function, dice.one_in(8) ? 3 : 0);
    const DWORD weights = dice.one_in(2) ? 0 : dice.below(4);
    scene_.state(D3DRS_VERTEXBLEND, weights);
    if (dice.one_in(10))
        draw_tile(number, D3DFVF_XYZRHW, 0);
    else
        draw_tile(number, D3DFVF_XYZB3, D3DFVF_NORMAL);
}

void UnseenStates::draw_with_shaders(unsigned number) {
    scene_->SetVertexShader(vertex_shader_.get());
    scene_->SetPixelShader(pixel_shader_.get());
    scene_.texture(0, number % 7 == 6 ? cube_ : flat_).state(D3DRS_SHADEMODE, D3DSHADE_GOURAUD);
    scene_.stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, 0);
    constexpr DWORD alpha_functions[] = {D3DCMP_ALWAYS, D3DCMP_GREATER, D3DCMP_LESSEQUAL, D3DCMP_NOTEQUAL,
                                         D3DCMP_GREATEREQUAL};
    choose_output_stages(scene_, 4 + number % 4, alpha_functions[number % 5], number % 3);
    draw_tile(number, D3DFVF_XYZB3, D3DFVF_NORMAL);
}

void UnseenStates::draw_tile(unsigned number, DWORD position, DWORD other_elements) {
    Dice dice(number);
    const UINT left = number % columns * tile, top = number / columns * tile;
    std::vector<StateValue> words;
    for (unsigned corner = 0; corner < 4; ++corner) {
        const auto u = static_cast<float>(corner & 1), v = static_cast<float>(corner >> 1);
        const float z = 0.3f + fraction(dice) / 3;
        if (position == D3DFVF_XYZRHW) {
            words.insert(words.end(),
                         {static_cast<float>(left) + u * tile, static_cast<float>(top) + v * tile, z, 1 - z});
        } else {
            words.insert(words.end(), {u * 1.8f - 0.9f, 0.9f - v * 1.8f, z, fraction(dice) / 3, fraction(dice) / 3,
                                       fraction(dice) / 3, dice.unit(), dice.unit(), -1.0f});
        }
        words.insert(words.end(), {any_color(dice), any_color(dice), u, v, 1.0f});
    }
    scene_.viewport({left, top, tile, tile, 0, 1});
    scene_.fvf(position | other_elements | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
    scene_.draw_up(D3DPT_TRIANGLESTRIP, 2, words.data(), static_cast<UINT>(words.size() / 4 * sizeof(DWORD)));
}

}  // namespace reglaze::test
