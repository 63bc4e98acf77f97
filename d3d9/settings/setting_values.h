// A setting's value as text, in both directions.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "d3d9/settings/setting_table.h"

namespace reglaze::d3d9 {

// Returns what is wrong with the text, in which case nothing changes.
std::optional<std::string> assign_value(Settings& settings, const Setting& setting, std::string_view text);

std::string value_text(const Settings& settings, const Setting& setting);

// "on or off", "a whole number from 1 to 8"
std::string accepted_values(const Setting& setting);

}  // namespace reglaze::d3d9
