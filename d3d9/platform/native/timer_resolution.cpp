// Linux timers always have a high resolution.
#include "d3d9/platform/timer_resolution.h"

namespace reglaze::platform {

HighTimerResolution::HighTimerResolution() = default;
HighTimerResolution::~HighTimerResolution() = default;

}  // namespace reglaze::platform
