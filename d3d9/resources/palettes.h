// Stores the device's texture palettes.
#pragma once

#include <array>
#include <map>
#include <optional>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

struct Palette {
    Palette() { colors.fill(0xffffffff); }
    bool operator==(const Palette&) const = default;

    std::array<D3DCOLOR, 256> colors;
};

class Palettes {
public:
    // Throws std::bad_alloc.
    HRESULT set_entries(UINT number, const PALETTEENTRY* entries);
    HRESULT get_entries(UINT number, PALETTEENTRY* entries) const;
    HRESULT select(UINT number);
    HRESULT get_selected(UINT* number) const;

    // Returns null until a palette has been selected.
    const Palette* current() const { return current_; }

private:
    std::map<UINT, Palette> palettes_;
    std::optional<UINT> selected_;
    const Palette* current_ = nullptr;
};

}  // namespace reglaze::d3d9
