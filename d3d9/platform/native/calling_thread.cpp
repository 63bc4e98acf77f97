#include "d3d9/platform/calling_thread.h"

#include <thread>

namespace reglaze::platform {

void set_direct3d_fpu_mode() {}

void sleep_until(std::chrono::steady_clock::time_point time) { std::this_thread::sleep_until(time); }

}  // namespace reglaze::platform
