#include "d3d9/platform/timer_resolution.h"

#include <windows.h>
// This header needs the types of windows.h.
#include <mmsystem.h>

namespace reglaze::platform {

HighTimerResolution::HighTimerResolution() { timeBeginPeriod(1); }
HighTimerResolution::~HighTimerResolution() { timeEndPeriod(1); }

}  // namespace reglaze::platform
