#include "d3d9/platform/calling_thread.h"

#include <windows.h>
// This header needs the types of windows.h.
#include <mmsystem.h>

namespace reglaze::platform {

void set_direct3d_fpu_mode() {
#ifdef __i386__
    const WORD control_word = 0x007f;
    asm volatile("fldcw %0" : : "m"(control_word));
#endif
}

void sleep_until(std::chrono::steady_clock::time_point time) {
    using namespace std::chrono;
    // Sleep() oversleeps by up to a tick of the timer, so the last one is spent yielding.
    const auto whole_ticks = duration_cast<milliseconds>(time - steady_clock::now()).count() - 1;
    if (whole_ticks > 0) {
        timeBeginPeriod(1);
        Sleep(static_cast<DWORD>(whole_ticks));
        timeEndPeriod(1);
    }
    while (steady_clock::now() < time) SwitchToThread();
}

}  // namespace reglaze::platform
