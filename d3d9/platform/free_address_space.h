// Measures the address space that a 32-bit process has left, without allocating any of it.
#pragma once

#include <cstdint>

namespace reglaze::platform {

// Small gaps are left out as far as they can be seen, since a driver has little use for them.
uint64_t free_address_space() noexcept;

}  // namespace reglaze::platform
