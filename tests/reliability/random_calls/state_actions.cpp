// Randomly changes states, bindings, shaders and state blocks.
#include <algorithm>
#include <bit>
#include <string>

#include "tests/reliability/random_calls/game.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

DWORD any_value(Dice& dice) {
    return dice.among<DWORD>({dice.below(2), dice.below(4), dice.below(9), dice.below(27), dice.extreme(), dice.bits(),
                              std::bit_cast<DWORD>(dice.mostly_unit())});
}

template <class Api>
void set_render_state(Game<Api>& game) {
    // These states are uniform values, so changing them compiles no program.
    constexpr DWORD plain[] = {D3DRS_TEXTUREFACTOR, D3DRS_ALPHAREF, D3DRS_STENCILREF,  D3DRS_AMBIENT,
                               D3DRS_FOGCOLOR,      D3DRS_FOGSTART, D3DRS_BLENDFACTOR, D3DRS_SCISSORTESTENABLE};
    constexpr DWORD switches[] = {D3DRS_ALPHABLENDENABLE, D3DRS_ALPHATESTENABLE, D3DRS_FOGENABLE,
                                  D3DRS_LIGHTING,         D3DRS_STENCILENABLE,   D3DRS_SRGBWRITEENABLE,
                                  D3DRS_ZENABLE,          D3DRS_CULLMODE,        D3DRS_CLIPPLANEENABLE,
                                  D3DRS_VERTEXBLEND,      D3DRS_SHADEMODE,       D3DRS_POINTSPRITEENABLE};
    constexpr DWORD resolve_depth = 0x7FA05000;
    Dice& dice = game.dice;
    const auto set = [&](DWORD state, DWORD value) {
        game.device().SetRenderState(static_cast<D3DRENDERSTATETYPE>(state), value);
    };
    if (!game.varied)
        set(dice.one_in(8) ? 256 + dice.below(1000) : dice.among(plain), any_value(dice));
    else if (dice.one_in(30))
        set(D3DRS_POINTSIZE, resolve_depth);
    else if (dice.one_in(3))
        set(dice.among(switches), dice.below(3));
    else
        set(dice.one_in(2) ? dice.below(61) : 128 + dice.mostly_below(82), any_value(dice));
    DWORD value = 0;
    game.device().GetRenderState(static_cast<D3DRENDERSTATETYPE>(dice.mostly_below(256)), &value);
}

// Returns one of `count` values if the game is varied, and otherwise one that does not exist.
template <class Api>
DWORD any_unit(Game<Api>& game, DWORD count) {
    return game.varied ? game.dice.mostly_below(count) : game.dice.among({16U, 255U, 261U, 0x80000000U, 0xFFFFFFFFU});
}

template <class Api>
void set_stage_state(Game<Api>& game) {
    Dice& dice = game.dice;
    const auto type = static_cast<D3DTEXTURESTAGESTATETYPE>(dice.mostly_below(dice.among({7, 33})));
    DWORD value = any_value(dice);
    game.device().SetTextureStageState(any_unit(game, 3), type, value);
    game.device().GetTextureStageState(dice.mostly_below(8), type, &value);
    if constexpr (!Api::is_8) {
        const auto sampler_type = static_cast<D3DSAMPLERSTATETYPE>(dice.mostly_below(14));
        game.device().SetSamplerState(any_unit(game, 2), sampler_type, any_value(dice));
        game.device().GetSamplerState(dice.mostly_below(261), sampler_type, &value);
    }
}

template <class Api>
void set_texture(Game<Api>& game) {
    Dice& dice = game.dice;
    typename Api::BaseTexture* texture = dice.among(game.textures).get();
    if (game.varied && dice.one_in(5)) texture = dice.among(game.cubes).get();
    if (game.varied && dice.one_in(8)) texture = dice.among(game.volumes).get();
    const DWORD stage = dice.among<DWORD>({0, 0, any_unit(game, 3), D3DVERTEXTEXTURESAMPLER0});
    game.device().SetTexture(stage, texture);
    ComPtr<typename Api::BaseTexture> bound;
    game.device().GetTexture(dice.mostly_below(8), bound.put());
}

template <class Floats>
Floats any_floats(Dice& dice) {
    std::array<float, sizeof(Floats) / sizeof(float)> values{};
    std::generate(values.begin(), values.end(), [&] { return dice.mostly_unit(); });
    return std::bit_cast<Floats>(values);
}

template <class Api>
void set_fixed_function(Game<Api>& game) {
    Dice& dice = game.dice;
    const D3DMATRIX matrix = dice.one_in(4) ? any_floats<D3DMATRIX>(dice) : identity();
    const auto transform = static_cast<D3DTRANSFORMSTATETYPE>(dice.among({2U, 3U, 16U, 257U, dice.mostly_below(512)}));
    game.device().SetTransform(transform, &matrix);
    const auto material = any_floats<D3DMATERIAL9>(dice);
    game.device().SetMaterial(&material);
    game.device().SetClipPlane(dice.mostly_below(6), any_floats<Vec4>(dice).data());
    auto light = any_floats<D3DLIGHT9>(dice);
    light.Type = static_cast<D3DLIGHTTYPE>(dice.mostly_below(4));
    for (float* factor : {&light.Attenuation0, &light.Attenuation1, &light.Attenuation2}) *factor *= *factor;
    game.device().SetLight(dice.mostly_below(10), &light);
    if (game.varied) game.device().LightEnable(dice.mostly_below(10), dice.below(2));
}

template <class Api>
void set_viewport(Game<Api>& game) {
    Dice& dice = game.dice;
    D3DVIEWPORT9 viewport{0, 0, target_edge, target_edge, 0, 1};
    if (dice.one_in(3))
        viewport = {dice.mostly_below(8),  dice.mostly_below(8), dice.mostly_below(40),
                    dice.mostly_below(40), dice.mostly_unit(),   dice.mostly_unit()};
    game.device().SetViewport(&viewport);
    const RECT scissor = dice.one_in(3) ? game.rect() : RECT{1, 1, target_edge, target_edge};
    if constexpr (!Api::is_8) game.device().SetScissorRect(&scissor);
}

template <class Api>
void set_targets(Game<Api>& game) {
    Dice& dice = game.dice;
    ComPtr<typename Api::Surface> color = dice.among(game.surfaces);
    auto* depth = dice.among(game.surfaces).get();
    const bool home = dice.one_in(3);
    if constexpr (Api::is_8) {
        if (home) game.device().GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, color.put());
        game.device().SetRenderTarget(color.get(), depth);
    } else {
        if (home) game.device().GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, color.put());
        game.device().SetRenderTarget(dice.one_in(4) ? any_unit(game, 4) : 0, color.get());
        if (dice.one_in(2)) game.device().SetDepthStencilSurface(depth);
    }
}

template <class Api>
void set_constants(Game<Api>& game) {
    Dice& dice = game.dice;
    const auto values = any_floats<std::array<float, 32>>(dice);
    const UINT first = dice.mostly_below(dice.among({4, 260})), count = dice.one_in(20) ? 0xFFFFFFFF : dice.below(9);
    if constexpr (Api::is_8) {
        game.device().SetVertexShaderConstant(first, values.data(), count);
        game.device().SetPixelShaderConstant(first, values.data(), count);
    } else {
        game.device().SetVertexShaderConstantF(first, values.data(), count);
        game.device().SetPixelShaderConstantF(first, values.data(), count);
        const int loop[] = {static_cast<int>(dice.mostly_below(4)), static_cast<int>(dice.mostly_below(4)), 1, 0};
        game.device().SetVertexShaderConstantI(dice.mostly_below(2), loop, 1);
        game.device().SetPixelShaderConstantB(dice.mostly_below(2), loop, 4);
    }
}

// The first of each list serves a game that is not varied. Direct3D 8 takes only those of model 1.
constexpr const char* vertex_inputs = "\n dcl_position v0 \n dcl_color v5 \n dcl_texcoord v7 \n";
constexpr std::array<std::array<const char*, 2>, 4> vertex_sources{{
    {"vs_1_1", "add oPos.xyz, v0, c0 \n sge oPos.w, v0.x, v0.x \n mov oD0, v5 \n mov oT0, v7"},
    {"vs_1_1", "mul r0, v0, c1.x \n mov a0.x, r0.x \n add oPos, v0, c[a0.x + 2] \n mov oPts, c0.y \n mov oFog, v7.x"},
    {"vs_2_0", "mov r0, v0 \n loop aL, i0 \n add r0.xy, r0, c[aL] \n endloop \n mov oPos, r0 \n m4x4 oT1, v7, c252"},
    {"vs_3_0", "dcl_2d s0 \n dcl_position o0 \n dcl_texcoord o1 \n texldl r0, v7, s0 \n add o0, v0, c0 \n mov o1, r0"},
}};
constexpr std::array<const char*, 6> pixel_sources{
    "ps_1_1 \n tex t0 \n mad r0, t0, v0, c0",
    "ps_1_3 \n tex t0 \n texbeml t1, t0 \n texkill t2 \n lrp r0, c1, t1, v1",
    "ps_1_4 \n texld r0, t0 \n texcrd r5.xyz, t1 \n phase \n texld r1, r0 \n texdepth r5 \n mov r0, r1",
    "ps_2_0 \n dcl t0 \n dcl_cube s0 \n texldp r0, t0, s0 \n mov oC0, r0 \n mov oC1, c0",
    "ps_2_0 \n dcl v0 \n dcl t1 \n dcl_2d s1 \n texldb r0, t1, s1 \n mul r0, r0, v0 \n mov oC0, r0 \n mov oDepth, r0.x",
    "ps_3_0 \n dcl_texcoord v0 \n dcl vPos.xy \n mov r0, v0 \n if b0 \n mul r0.xy, vPos, c0 \n endif \n mov oC0, r0",
};

// One in four of a varied game's shaders has a bit flipped, which leaves some of them valid.
template <class Api>
std::vector<DWORD> tokens_of(Game<Api>& game, const std::string& text) {
    constexpr size_t longest_comment = 1 << 15;
    std::vector<DWORD> tokens = assemble(text);
    if (!game.varied || !game.dice.one_in(4)) return tokens;
    tokens[game.dice.below(tokens.size())] ^= 1U << game.dice.below(32);
    tokens.resize(tokens.size() + longest_comment, D3DSIO_END);
    return tokens;
}

template <class Api>
void create_vertex_shader(Game<Api>& game) {
    const auto [model, body] = vertex_sources[game.varied ? game.dice.below(Api::is_8 ? 2 : vertex_sources.size()) : 0];
    const auto tokens = tokens_of(game, std::string(model) + (Api::is_8 ? "\n" : vertex_inputs) + body);
    auto& shader = game.dice.among(game.vertex_shaders);
    if constexpr (Api::is_8) {
        const DWORD declaration[] = {D3DVSD_STREAM(0),
                                     D3DVSD_REG(0, D3DVSDT_FLOAT3),
                                     D3DVSD_REG(5, D3DVSDT_D3DCOLOR),
                                     D3DVSD_STREAM(game.varied ? 1 : 0),
                                     D3DVSD_REG(7, D3DVSDT_FLOAT2),
                                     D3DVSD_END()};
        game.device().DeleteVertexShader(shader);
        game.device().CreateVertexShader(declaration, game.dice.one_in(4) ? nullptr : tokens.data(), &shader, 0);
    } else {
        game.device().CreateVertexShader(tokens.data(), shader.put());
    }
}

template <class Api>
void create_pixel_shader(Game<Api>& game) {
    const auto tokens =
        tokens_of(game, pixel_sources[game.varied ? game.dice.below(Api::is_8 ? 3 : pixel_sources.size()) : 0]);
    auto& shader = game.dice.among(game.pixel_shaders);
    if constexpr (Api::is_8) {
        game.device().DeletePixelShader(shader);
        game.device().CreatePixelShader(tokens.data(), &shader);
    } else {
        game.device().CreatePixelShader(tokens.data(), shader.put());
    }
}

// A game that is not varied keeps its shaders, or the driver would compile them again.
template <class Api>
void create_shaders(Game<Api>& game) {
    if (game.varied || !game.vertex_shaders[0]) create_vertex_shader(game);
    if (game.varied || !game.pixel_shaders[0]) create_pixel_shader(game);
}

void set_any_declaration(Game<Api9>& game) {
    Dice& dice = game.dice;
    std::vector<D3DVERTEXELEMENT9> elements{{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0}};
    for (unsigned count = dice.below(5); count > 0; --count) {
        const auto usage =
            dice.among<BYTE>({D3DDECLUSAGE_COLOR, D3DDECLUSAGE_TEXCOORD, static_cast<BYTE>(dice.below(14))});
        elements.push_back({static_cast<WORD>(dice.below(2)), static_cast<WORD>(dice.mostly_below(6) * 4),
                            static_cast<BYTE>(dice.below(18)), 0, usage, static_cast<BYTE>(dice.mostly_below(2))});
    }
    elements.push_back(D3DDECL_END());
    ComPtr<IDirect3DVertexDeclaration9> declaration;
    game.device().CreateVertexDeclaration(elements.data(), declaration.put());
    game.device().SetVertexDeclaration(declaration.get());
}

template <class Api>
void set_shaders(Game<Api>& game) {
    Dice& dice = game.dice;
    DWORD fvf = D3DFVF_DIFFUSE | D3DFVF_TEX1 | (dice.one_in(4) ? D3DFVF_XYZRHW : D3DFVF_XYZ);
    if (game.varied && dice.one_in(3)) fvf = dice.bits() & dice.among({0x3FEU, 0xFFFFFFFEU});
    const bool fixed_vertices = dice.one_in(2), fixed_pixels = dice.one_in(2);
    const auto& vertex_shader = dice.among(game.vertex_shaders);
    const auto& pixel_shader = dice.among(game.pixel_shaders);
    if constexpr (Api::is_8) {
        game.device().SetVertexShader(fixed_vertices || !vertex_shader ? fvf : vertex_shader);
        game.device().SetPixelShader(fixed_pixels ? 0 : pixel_shader);
    } else {
        game.device().SetFVF(fvf);
        if (game.varied && dice.one_in(3)) set_any_declaration(game);
        game.device().SetVertexShader(fixed_vertices ? nullptr : vertex_shader.get());
        game.device().SetPixelShader(fixed_pixels ? nullptr : pixel_shader.get());
        if (game.varied) game.device().SetSoftwareVertexProcessing(dice.one_in(4));
    }
}

// Changes a few states, either while recording or with a state block to restore them.
template <class Api>
void use_state_block(Game<Api>& game) {
    Dice& dice = game.dice;
    auto& block = dice.among(game.state_blocks);
    const auto type = static_cast<D3DSTATEBLOCKTYPE>(dice.mostly_below(4));
    const bool records = dice.one_in(2), creates = dice.one_in(4), captures = dice.one_in(3);
    if (records) game.device().BeginStateBlock();
    for (const auto change : {set_render_state<Api>, set_texture<Api>, set_shaders<Api>, set_fixed_function<Api>})
        if (dice.one_in(2)) change(game);
    if (records && dice.one_in(20)) return;
    if constexpr (Api::is_8) {
        if (records || creates) game.device().DeleteStateBlock(block);
        if (FAILED(game.device().EndStateBlock(&block)) && creates) game.device().CreateStateBlock(type, &block);
        captures ? game.device().CaptureStateBlock(block) : game.device().ApplyStateBlock(block);
    } else {
        if (ComPtr<IDirect3DStateBlock9> made; SUCCEEDED(game.device().EndStateBlock(made.put()))) block = made;
        if (creates) game.device().CreateStateBlock(type, block.put());
        if (block) captures ? game.on(block).Capture() : game.on(block).Apply();
    }
}

}  // namespace

template <class Api>
Actions<Api> state_actions() {
    return {{80, set_render_state<Api>},   {50, set_stage_state<Api>}, {30, set_texture<Api>},
            {15, set_fixed_function<Api>}, {10, set_viewport<Api>},    {15, set_targets<Api>},
            {20, set_constants<Api>},      {5, create_shaders<Api>},   {25, set_shaders<Api>},
            {6, use_state_block<Api>}};
}

template Actions<Api8> state_actions();
template Actions<Api9> state_actions();

}  // namespace reglaze::test
