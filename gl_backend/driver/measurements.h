// Finds out by drawing what OpenGL leaves to the driver and has no query for, and what a driver claims but gets wrong.
#pragma once

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

// Fills in the measured parts of `driver`, withdraws the features that fail and adds workarounds. It needs a context
// that is still in its initial state, and leaves it in any state.
void measure(DriverInfo& driver);

}  // namespace reglaze::gl
