// Converts state values to our enumerations. enum_checks.cpp asserts that both have the same order.
#pragma once

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

// Returns the enumerator whose position is `value - first`. States accept any number, so a value outside first..last
// returns `fallback`.
template <class Enum>
constexpr Enum in_order(DWORD value, DWORD first, DWORD last, Enum fallback) {
    return value >= first && value <= last ? static_cast<Enum>(value - first) : fallback;
}

}  // namespace reglaze::d3d9
