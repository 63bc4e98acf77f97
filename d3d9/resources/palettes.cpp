#include "d3d9/resources/palettes.h"

namespace reglaze::d3d9 {
namespace {

constexpr UINT last_palette = 0xffff;

}  // namespace

HRESULT Palettes::set_entries(UINT number, const PALETTEENTRY* entries) {
    if (number > last_palette || !entries) return D3DERR_INVALIDCALL;
    for (D3DCOLOR& color : palettes_[number].colors) {
        const PALETTEENTRY& entry = *entries++;
        color = DWORD{entry.peFlags} << 24 | entry.peRed << 16 | entry.peGreen << 8 | entry.peBlue;
    }
    return D3D_OK;
}

HRESULT Palettes::get_entries(UINT number, PALETTEENTRY* entries) const {
    const auto found = palettes_.find(number);
    if (found == palettes_.end() || !entries) return D3DERR_INVALIDCALL;
    for (const D3DCOLOR color : found->second.colors) {
        const auto channel = [color](int shift) { return static_cast<BYTE>(color >> shift); };
        *entries++ = {channel(16), channel(8), channel(0), channel(24)};
    }
    return D3D_OK;
}

HRESULT Palettes::select(UINT number) {
    if (!palettes_.contains(number)) return D3DERR_INVALIDCALL;
    selected_ = number;
    return D3D_OK;
}

HRESULT Palettes::get_selected(UINT* number) const { return selected_ ? give(number, *selected_) : D3DERR_INVALIDCALL; }

}  // namespace reglaze::d3d9
