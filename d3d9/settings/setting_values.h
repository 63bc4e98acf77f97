// Converts a setting's value to and from text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "d3d9/settings/setting_table.h"

namespace reglaze::d3d9 {

// Returns an error message if the text is not valid, and then changes nothing.
std::optional<std::string> assign_value(Settings& settings, const Setting& setting, std::string_view text);

std::string value_text(const Settings& settings, const Setting& setting);

// Returns a phrase such as "on or off" or "a whole number from 1 to 8".
std::string accepted_values(const Setting& setting);

}  // namespace reglaze::d3d9
