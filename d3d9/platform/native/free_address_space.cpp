#include "d3d9/platform/free_address_space.h"

namespace reglaze::platform {

// The native libraries are built for 64 bits.
uint64_t free_address_space() noexcept { return UINT64_MAX; }

}  // namespace reglaze::platform
