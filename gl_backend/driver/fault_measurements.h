// Tries the calls that some drivers claim to have but get wrong. docs/drivers.md links to each source.
#pragma once

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

// Withdraws the features that fail, and adds workarounds. It needs a measuring::Session, with the depth test off.
void measure_faults(DriverInfo& driver);

}  // namespace reglaze::gl
