#include "d3d9/adapter/identity.h"

#include <algorithm>
#include <array>

#include "d3d9/formats/format_table.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {
namespace {

// Games look the card up in tables from their own time, so each vendor is represented by a late Direct3D 9 card.
struct Card {
    std::string_view gl_vendor;
    DWORD vendor_id, device_id;
    std::string_view name, driver;
    std::array<WORD, 4> driver_version;
};

// The first row also serves unknown vendors, because Nvidia's ID would make games look for NVAPI.
// clang-format off
constexpr Card cards[] = {
    {"AMD",    amd_vendor_id,    0x9440, "ATI Radeon HD 4800 Series", "aticfx32.dll",    {8, 17, 10, 1129}},
    {"NVIDIA", nvidia_vendor_id, 0x0191, "NVIDIA GeForce 8800 GTX",   "nvd3dum.dll",     {21, 21, 13, 4201}},
    {"Intel",  intel_vendor_id,  0x0162, "Intel(R) HD Graphics 4000", "igdumdim32.dll",  {10, 18, 10, 5161}},
};
// clang-format on

const Card& choose_card(std::string_view gl_vendor, DWORD chosen_vendor) {
    const auto* found = std::find_if(std::begin(cards), std::end(cards), [&](const Card& card) {
        return chosen_vendor ? card.vendor_id == chosen_vendor
                             : gl_vendor.find(card.gl_vendor) != std::string_view::npos;
    });
    return found != std::end(cards) ? *found : cards[0];
}

}  // namespace

D3DADAPTER_IDENTIFIER9 identify_card(std::string_view gl_vendor, std::string_view gl_renderer, const Settings& chosen) {
    const Card& card = choose_card(gl_vendor, chosen.vendor_id);
    std::string_view name = chosen.vendor_id || gl_renderer.empty() ? card.name : gl_renderer;
    if (!chosen.device_name.empty()) name = chosen.device_name;

    D3DADAPTER_IDENTIFIER9 identity{};
    card.driver.copy(identity.Driver, sizeof identity.Driver - 1);
    name.copy(identity.Description, sizeof identity.Description - 1);
    identity.DriverVersion.HighPart = card.driver_version[0] << 16 | card.driver_version[1];
    identity.DriverVersion.LowPart = card.driver_version[2] << 16 | card.driver_version[3];
    identity.VendorId = chosen.vendor_id ? chosen.vendor_id : card.vendor_id;
    identity.DeviceId = chosen.device_id ? chosen.device_id : card.device_id;
    // Games store this identifier to notice when the card has changed.
    identity.DeviceIdentifier = {
        identity.VendorId << 16 | identity.DeviceId, 0, 0, {'R', 'e', 'g', 'l', 'a', 'z', 'e'}};
    return identity;
}

const D3DADAPTER_IDENTIFIER9& card_identity() {
    const auto& driver = gl::driver_info();
    static const D3DADAPTER_IDENTIFIER9 without_driver = identify_card("", "", settings());
    if (!driver) return without_driver;
    static const D3DADAPTER_IDENTIFIER9 identity = identify_card(driver->vendor, driver->renderer, settings());
    return identity;
}

bool card_supports(D3DFORMAT format) {
    return (format != four_cc("DF16") && format != four_cc("DF24")) || card_identity().VendorId != nvidia_vendor_id;
}

}  // namespace reglaze::d3d9
