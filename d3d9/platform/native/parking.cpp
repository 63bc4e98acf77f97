// The native libraries are for 64-bit programs, whose address space does not run out.
#include "d3d9/platform/parking.h"

namespace reglaze::platform {

void DiscardParked::operator()(void*) const noexcept {}
Parked park(std::span<const std::byte>) noexcept { return nullptr; }
bool unpark(const Parked&, std::span<std::byte>) noexcept { return false; }

}  // namespace reglaze::platform
