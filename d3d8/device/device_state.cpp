// Implements state blocks and the states that differ from Direct3D 9's.
#include <array>

#include "d3d8/device/device.h"
#include "d3d8/resources/textures.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d8 {
namespace {

// Maps each Direct3D 8 stage state to a Direct3D 9 sampler state, or to zero if it is still a stage state.
constexpr auto sampler_states = [] {
    std::array<D3DSAMPLERSTATETYPE, v8::D3DTSS_ADDRESSW + 1> table{};
    table[v8::D3DTSS_ADDRESSU] = D3DSAMP_ADDRESSU;
    table[v8::D3DTSS_ADDRESSV] = D3DSAMP_ADDRESSV;
    table[v8::D3DTSS_ADDRESSW] = D3DSAMP_ADDRESSW;
    table[v8::D3DTSS_BORDERCOLOR] = D3DSAMP_BORDERCOLOR;
    table[v8::D3DTSS_MAGFILTER] = D3DSAMP_MAGFILTER;
    table[v8::D3DTSS_MINFILTER] = D3DSAMP_MINFILTER;
    table[v8::D3DTSS_MIPFILTER] = D3DSAMP_MIPFILTER;
    table[v8::D3DTSS_MIPMAPLODBIAS] = D3DSAMP_MIPMAPLODBIAS;
    table[v8::D3DTSS_MAXMIPLEVEL] = D3DSAMP_MAXMIPLEVEL;
    table[v8::D3DTSS_MAXANISOTROPY] = D3DSAMP_MAXANISOTROPY;
    return table;
}();

D3DSAMPLERSTATETYPE sampler_state_for(DWORD state) {
    return state < sampler_states.size() ? sampler_states[state] : D3DSAMPLERSTATETYPE{};
}

bool lies_inside(const D3DVIEWPORT8& viewport, const D3DSURFACE_DESC& target) {
    return uint64_t{viewport.X} + viewport.Width <= target.Width &&
           uint64_t{viewport.Y} + viewport.Height <= target.Height;
}

}  // namespace

template <class Create>
HRESULT Device::add_state_block(DWORD* token, Create&& create) noexcept {
    if (!token) return D3DERR_INVALIDCALL;
    const auto guard = lock();
    return d3d9::catch_out_of_memory([&] {
        PrivateRef<IDirect3DStateBlock9> block;
        const HRESULT result = block.adopt(create);
        if (SUCCEEDED(result)) *token = state_blocks_.add(std::move(block));
        return result;
    });
}

COM_METHOD(HRESULT) Device::SetRenderState(D3DRENDERSTATETYPE state, DWORD value) noexcept {
    if (static_cast<DWORD>(state) > v8::D3DRS_NORMALORDER) return D3D_OK;
    return inner_.SetRenderState(state, value);
}

COM_METHOD(HRESULT) Device::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value) noexcept {
    if (const auto moved = sampler_state_for(state)) return inner_.SetSamplerState(stage, moved, value);
    return inner_.SetTextureStageState(stage, state, value);
}

COM_METHOD(HRESULT) Device::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD* value) noexcept {
    if (const auto moved = sampler_state_for(state)) return inner_.GetSamplerState(stage, moved, value);
    return inner_.GetTextureStageState(stage, state, value);
}

COM_METHOD(HRESULT) Device::SetTexture(DWORD stage, IDirect3DBaseTexture8* texture) noexcept {
    return inner_.SetTexture(stage, unwrap<IDirect3DBaseTexture9>(texture));
}

COM_METHOD(HRESULT) Device::GetTexture(DWORD stage, IDirect3DBaseTexture8** texture) noexcept {
    if (!texture) return D3DERR_INVALIDCALL;
    IDirect3DBaseTexture9* bound = nullptr;
    const HRESULT result = inner_.GetTexture(stage, &bound);
    *texture = bound ? &wrapper_of(*bound) : nullptr;
    return result;
}

COM_METHOD(HRESULT) Device::SetViewport(const D3DVIEWPORT8* viewport) noexcept {
    const auto guard = lock();
    const d3d9::Surface* target = inner_.pipeline().targets.color(0);
    if (!viewport || (target && !lies_inside(*viewport, target->desc()))) return D3DERR_INVALIDCALL;
    return inner_.SetViewport(viewport);
}

COM_METHOD(HRESULT) Device::EndStateBlock(DWORD* token) noexcept {
    return add_state_block(token, [&](auto out) { return inner_.EndStateBlock(out); });
}

COM_METHOD(HRESULT) Device::CreateStateBlock(D3DSTATEBLOCKTYPE type, DWORD* token) noexcept {
    return add_state_block(token, [&](auto out) { return inner_.CreateStateBlock(type, out); });
}

COM_METHOD(HRESULT) Device::CaptureStateBlock(DWORD token) noexcept {
    const auto guard = lock();
    const auto* block = state_blocks_.find(token);
    return block ? (*block)->Capture() : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::ApplyStateBlock(DWORD token) noexcept {
    if (token == 0) return D3D_OK;
    const auto guard = lock();
    const auto* block = state_blocks_.find(token);
    return block ? (*block)->Apply() : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::DeleteStateBlock(DWORD token) noexcept {
    const auto guard = lock();
    return state_blocks_.erase(token) || token == 0 ? D3D_OK : D3DERR_INVALIDCALL;
}

}  // namespace reglaze::d3d8
