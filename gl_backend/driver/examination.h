// Fills in the DriverInfo from the driver's version, its extensions, the player's settings and measurements.
#pragma once

#include <optional>

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

// Also loads the GL functions, which then serve every context of the process. If Reglaze cannot use the driver, the
// result is empty and the player has been told why.
std::optional<DriverInfo> examine_current_context(const DriverOptions& options);

}  // namespace reglaze::gl
