// The native libraries are for 64-bit programs, whose address space does not run out.
#include "d3d9/platform/parking.h"

namespace reglaze::platform {

Parked ParkingLot::park(std::span<const std::byte>) { return {}; }
bool unpark(const Parked&, std::span<std::byte>) noexcept { return false; }

}  // namespace reglaze::platform
