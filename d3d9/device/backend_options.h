// Turns the player's settings into the backend's options. Both functions throw std::bad_alloc.
#pragma once

#include "gl_backend/commands/options.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {

gl::DriverOptions driver_options();
gl::RecorderOptions recorder_options();

}  // namespace reglaze::d3d9
