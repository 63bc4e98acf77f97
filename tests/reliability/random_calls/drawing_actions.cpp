// Makes random draws, clears, queries, frames and Resets.
#include <algorithm>
#include <string_view>

#include "tests/reliability/random_calls/game.h"
#include "tests/reliability/random_calls/saved_pictures.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

constexpr UINT longest_user_stride = 64, user_vertices = 64;

D3DPRIMITIVETYPE any_primitive(Dice& dice) {
    return dice.one_in(2) ? D3DPT_TRIANGLELIST : static_cast<D3DPRIMITIVETYPE>(1 + dice.mostly_below(6));
}

template <class Api>
void set_buffers(Game<Api>& game) {
    Dice& dice = game.dice;
    // A stride of zero would make an absurd count of primitives take as long as it would on Windows.
    const UINT stream = dice.one_in(4) ? dice.mostly_below(2) : 0;
    const UINT stride = dice.one_in(20) ? std::max(dice.mostly_below(40), 1U) : dice.among({24, 28});
    auto* vertices = dice.among(game.vertex_buffers).get();
    auto* indices = dice.among(game.index_buffers).get();
    if constexpr (Api::is_8) {
        game.device().SetStreamSource(stream, vertices, stride);
        game.device().SetIndices(indices, dice.mostly_below(4));
    } else {
        game.device().SetStreamSource(stream, vertices, dice.mostly_below(16) * 4, stride);
        game.device().SetIndices(indices);
        if (!game.varied || !dice.one_in(4)) return;
        game.device().SetStreamSourceFreq(0, dice.one_in(2) ? 1 : D3DSTREAMSOURCE_INDEXEDDATA | dice.below(5));
        game.device().SetStreamSourceFreq(dice.mostly_below(2), D3DSTREAMSOURCE_INSTANCEDATA | dice.below(3));
    }
}

// Without a vertex buffer nothing bounds the count, on Windows either.
template <class Api>
UINT any_count(Game<Api>& game, bool indexed) {
    return indexed || !game.varied ? game.dice.mostly_below(5) : game.dice.among({game.dice.below(5), 2U, 500U});
}

template <class Api>
void draw_indexed(Game<Api>& game, D3DPRIMITIVETYPE type, UINT base, UINT first, UINT count) {
    const UINT vertices = game.dice.mostly_below(30);
    if constexpr (Api::is_8)
        game.device().DrawIndexedPrimitive(type, base, vertices, first, count);
    else
        game.device().DrawIndexedPrimitive(type, static_cast<INT>(base), 0, vertices, first, count);
}

template <class Api>
bool has_vertices(Game<Api>& game) {
    ComPtr<typename Api::VertexBuffer> buffer;
    UINT offset = 0, stride = 0;
    if constexpr (Api::is_8)
        game.device().GetStreamSource(0, buffer.put(), &stride);
    else
        game.device().GetStreamSource(0, buffer.put(), &offset, &stride);
    return buffer && stride != 0;
}

// Makes runs of draws that often start where the last one ended, so that they can be merged.
template <class Api>
void draw_from_buffers(Game<Api>& game) {
    Dice& dice = game.dice;
    if (!dice.one_in(8)) set_buffers(game);
    const bool indexed = dice.one_in(2), bounded = indexed || has_vertices(game);
    D3DPRIMITIVETYPE type = any_primitive(dice);
    UINT first = 0;
    for (unsigned draws = dice.between(1, 24); draws > 0; --draws) {
        if (dice.one_in(8)) type = any_primitive(dice);
        if (dice.one_in(4)) first = dice.mostly_below(100);
        const UINT count = bounded ? any_count(game, indexed) : dice.below(5);
        if (indexed)
            draw_indexed(game, type, dice.one_in(4) ? dice.mostly_below(8) - 2 : 0, first, count);
        else
            game.device().DrawPrimitive(type, first, count);
        first += 3 * count;
    }
}

// Draws one mesh in many places, so that it can be instanced.
template <class Api>
void draw_objects(Game<Api>& game) {
    Dice& dice = game.dice;
    set_buffers(game);
    const bool indexed = dice.one_in(2);
    for (unsigned objects = dice.between(2, 80); objects > 0; --objects) {
        const Vec4 place{dice.unit(), dice.unit(), 0, 0};
        const D3DMATRIX world = translation(place[0], place[1], 0);
        game.device().SetTransform(D3DTS_WORLD, &world);
        if constexpr (Api::is_8)
            game.device().SetVertexShaderConstant(0, place.data(), 1);
        else
            game.device().SetVertexShaderConstantF(0, place.data(), 1);
        if (indexed)
            draw_indexed(game, D3DPT_TRIANGLELIST, 0, 0, 2);
        else
            game.device().DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
    }
}

template <class Api>
void draw_from_memory(Game<Api>& game) {
    Dice& dice = game.dice;
    const UINT stride = dice.one_in(10) ? dice.below(longest_user_stride) : dice.among({24, 28});
    std::array<uint32_t, user_vertices> indices{};
    std::generate(indices.begin(), indices.end(), [&] { return dice.below(user_vertices); });
    for (unsigned draws = dice.between(1, 24); draws > 0; --draws) {
        const float* vertices = &vertex_data()[dice.below(vertex_data().size() / 2)];
        const UINT count = dice.below(5);
        if (dice.one_in(3))
            game.device().DrawIndexedPrimitiveUP(any_primitive(dice), dice.mostly_below(2),
                                                 dice.mostly_below(user_vertices), count, indices.data(),
                                                 dice.among({D3DFMT_INDEX16, D3DFMT_INDEX32}), vertices, stride);
        else
            game.device().DrawPrimitiveUP(any_primitive(dice), count, vertices, stride);
    }
}

template <class Api>
void process_vertices(Game<Api>& game) {
    Dice& dice = game.dice;
    set_buffers(game);
    auto* destination = dice.among(game.vertex_buffers).get();
    const UINT from = dice.mostly_below(8), to = dice.mostly_below(8), count = dice.mostly_below(16);
    if constexpr (Api::is_8)
        game.device().ProcessVertices(from, to, count, destination, 0);
    else
        game.device().ProcessVertices(from, to, count, destination, nullptr, 0);
}

template <class Api>
void clear(Game<Api>& game) {
    Dice& dice = game.dice;
    const std::array rects{std::bit_cast<D3DRECT>(game.rect()), std::bit_cast<D3DRECT>(game.rect())};
    const float depth = dice.one_in(4) ? dice.mostly_unit() : 1;
    game.device().Clear(dice.below(3), game.or_null(rects[0]), dice.mostly_below(8), dice.bits(), depth, dice.bits());
}

template <class Api>
void use_query(Game<Api>& game) {
    if constexpr (!Api::is_8) {
        Dice& dice = game.dice;
        auto& query = dice.among(game.queries);
        if (!query || dice.one_in(10))
            game.device().CreateQuery(static_cast<D3DQUERYTYPE>(8 + dice.mostly_below(5)), query.put());
        if (!query) return;
        game.on(query).Issue(dice.mostly_below(3));
        uint64_t answer = 0;
        game.on(query).GetData(&answer, dice.below(9), dice.below(2));
    }
}

template <class Api>
void read_picture(Game<Api>& game) {
    ComPtr<typename Api::Surface> target, copy;
    typename Api::SurfaceDesc desc{};
    HRESULT copied = D3D_OK;
    if constexpr (Api::is_8) {
        if (FAILED(game.device().GetRenderTarget(target.put()))) return;
        game.on(target).GetDesc(&desc);
        game.device().CreateImageSurface(desc.Width, desc.Height, desc.Format, copy.put());
        copied = game.device().CopyRects(target.get(), nullptr, 0, copy.get(), nullptr);
    } else {
        if (FAILED(game.device().GetRenderTarget(0, target.put()))) return;
        game.on(target).GetDesc(&desc);
        game.device().CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM, copy.put(),
                                                  nullptr);
        copied = game.device().GetRenderTargetData(target.get(), copy.get());
    }
    D3DLOCKED_RECT locked{};
    if (FAILED(copied) || FAILED(game.on(copy).LockRect(&locked, nullptr, D3DLOCK_READONLY))) return;
    const std::string_view bytes(static_cast<const char*>(locked.pBits), locked.Pitch * desc.Height);
    game.pictures.push_back(std::hash<std::string_view>()(bytes));
    save_pixels({desc.Format, desc.Width, desc.Height, bytes});
}

template <class Api>
typename Api::Parameters any_parameters(Game<Api>& game) {
    Dice& dice = game.dice;
    typename Api::Parameters parameters{.BackBufferWidth = target_edge,
                                        .BackBufferHeight = target_edge,
                                        .BackBufferFormat = D3DFMT_A8R8G8B8,
                                        .BackBufferCount = dice.below(3),
                                        .SwapEffect = dice.among({D3DSWAPEFFECT_DISCARD, D3DSWAPEFFECT_FLIP}),
                                        .hDeviceWindow = test_window(),
                                        .Windowed = TRUE,
                                        .EnableAutoDepthStencil = TRUE,
                                        .AutoDepthStencilFormat = D3DFMT_D24S8,
                                        .Flags = dice.below(2)};
    if (!game.varied) return parameters;
    parameters.BackBufferFormat = dice.among({D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_UNKNOWN});
    parameters.EnableAutoDepthStencil = !dice.one_in(4);
    if (parameters.SwapEffect == D3DSWAPEFFECT_DISCARD && dice.one_in(3))
        parameters.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES;
    if (dice.one_in(10)) parameters.BackBufferHeight = 0x80000000;
    return parameters;
}

// A Reset that fails leaves the device lost for a while.
template <class Api>
void reset(Game<Api>& game) {
    if (!game.dice.one_in(3)) game.release_objects();
    auto parameters = any_parameters(game);
    game.needs_reset = FAILED(game.device().Reset(&parameters));
    game.device().SetRenderState(D3DRS_LIGHTING, FALSE);
    game.device().SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
}

template <class Api>
void end_frame(Game<Api>& game) {
    Dice& dice = game.dice;
    const RECT from = game.rect(), to = game.rect();
    if (!dice.one_in(8)) game.device().EndScene();
    game.device().Present(game.or_null(from), game.or_null(to), nullptr, nullptr);
    if (dice.one_in(10)) {
        auto parameters = any_parameters(game);
        game.device().CreateAdditionalSwapChain(&parameters, game.swap_chain.put());
    }
    if (game.swap_chain && dice.one_in(2)) {
        if constexpr (Api::is_8)
            game.on(game.swap_chain).Present(nullptr, nullptr, nullptr, nullptr);
        else
            game.on(game.swap_chain).Present(nullptr, nullptr, nullptr, nullptr, 0);
    }
    game.device().TestCooperativeLevel();
    if (game.needs_reset || dice.one_in(game.varied ? 10 : 100)) reset(game);
    if (!dice.one_in(8)) game.device().BeginScene();
}

}  // namespace

std::span<const float> vertex_data() {
    static const std::vector<float> data = [] {
        Dice dice(0);
        std::vector<float> floats(2 * user_vertices * longest_user_stride);
        for (float& value : floats) value = dice.one_in(8) ? dice.mostly_unit() * target_edge : dice.unit();
        return floats;
    }();
    return data;
}

template <class Api>
Actions<Api> drawing_actions() {
    return {{30, draw_from_buffers<Api>}, {4, draw_objects<Api>}, {20, draw_from_memory<Api>},
            {3, process_vertices<Api>},   {15, clear<Api>},       {15, use_query<Api>},
            {25, read_picture<Api>},      {8, end_frame<Api>}};
}

template Actions<Api8> drawing_actions();
template Actions<Api9> drawing_actions();

}  // namespace reglaze::test
