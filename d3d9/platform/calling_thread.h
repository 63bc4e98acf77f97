// What Direct3D does to the thread that calls it.
#pragma once

#include <chrono>

namespace reglaze::platform {

// Sets the x87 unit to single precision, rounding to nearest and no exceptions. Only 32-bit Windows does this.
void set_direct3d_fpu_mode();

// Wakes within a fraction of a millisecond.
void sleep_until(std::chrono::steady_clock::time_point time);

}  // namespace reglaze::platform
