// Chooses which graphics card is reported to the game.
#pragma once

#include <string_view>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

struct Settings;

inline constexpr DWORD nvidia_vendor_id = 0x10de;
inline constexpr DWORD amd_vendor_id = 0x1002;
inline constexpr DWORD intel_vendor_id = 0x8086;

// Fills in everything but DeviceName, which belongs to the display.
D3DADAPTER_IDENTIFIER9 identify_card(std::string_view gl_vendor, std::string_view gl_renderer, const Settings& chosen);

// Returns the result of identify_card() for this process's driver and settings.
const D3DADAPTER_IDENTIFIER9& card_identity();

// Returns false for a format that would make games conclude that the card is from another vendor.
bool card_supports(D3DFORMAT format);

}  // namespace reglaze::d3d9
