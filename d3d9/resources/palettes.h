// The device's texture palettes.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

struct Palette {
    std::array<D3DCOLOR, 256> colors{};
    uint64_t version = 0;  // no two sets of colours on a device share one
};

class Palettes {
public:
    // Throws std::bad_alloc.
    HRESULT set_entries(UINT number, const PALETTEENTRY* entries);
    HRESULT get_entries(UINT number, PALETTEENTRY* entries) const;
    HRESULT select(UINT number);
    HRESULT get_selected(UINT* number) const;

    // Null until one is selected.
    const Palette* current() const;

private:
    std::map<UINT, Palette> palettes_;
    std::optional<UINT> selected_;
    uint64_t versions_ = 0;
};

}  // namespace reglaze::d3d9
