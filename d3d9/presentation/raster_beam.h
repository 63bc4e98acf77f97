// Where a display's beam would be. OpenGL does not tell, so it is worked out from the clock.
#pragma once

#include <chrono>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

using Clock = std::chrono::steady_clock;

D3DRASTER_STATUS raster_status_at(const D3DDISPLAYMODE& mode, Clock::time_point time);
Clock::time_point next_vertical_blank(const D3DDISPLAYMODE& mode, Clock::time_point time);
UINT refreshes_until(const D3DDISPLAYMODE& mode, Clock::time_point time);

}  // namespace reglaze::d3d9
