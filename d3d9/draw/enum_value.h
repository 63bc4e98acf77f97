// States accept any number, and many of our enumerations follow the order of Direct3D's.
#pragma once

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

// The enumerator as far from the first as `value` is from `first`; `fallback` for a value outside first..last.
template <class Enum>
constexpr Enum in_order(DWORD value, DWORD first, DWORD last, Enum fallback) {
    return value >= first && value <= last ? static_cast<Enum>(value - first) : fallback;
}

}  // namespace reglaze::d3d9
