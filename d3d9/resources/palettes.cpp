#include "d3d9/resources/palettes.h"
#include "d3d9/formats/color.h"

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
        const auto [red, green, blue, alpha] = to_bytes(color);
        *entries++ = {red, green, blue, alpha};
    }
    return D3D_OK;
}

HRESULT Palettes::select(UINT number) {
    if (!palettes_.contains(number)) return D3DERR_INVALIDCALL;
    selected_ = number;
    current_ = &palettes_.at(number);
    return D3D_OK;
}

HRESULT Palettes::get_selected(UINT* number) const {
    return selected_ ? return_value(number, *selected_) : D3DERR_INVALIDCALL;
}

}  // namespace reglaze::d3d9
