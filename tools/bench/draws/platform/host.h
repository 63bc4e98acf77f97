// What the benchmark needs from the system.
#pragma once

#include <windows.h>

namespace reglaze::bench {

HWND open_window();  // natively none: the device is windowless
double process_cpu_ms();

}  // namespace reglaze::bench
