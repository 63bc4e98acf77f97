// What fullscreen needs from a display, beyond what an adapter does.
#pragma once

#include "d3d9/platform/display.h"

namespace reglaze::platform {

// Returns the display's rectangle on the desktop that all displays share.
RECT area_of(const std::string& display);

ModeResult change_mode(const std::string& display, const ScreenMode& mode);
// Every display goes back to the mode in the registry, whoever changed it.
void restore_modes();

}  // namespace reglaze::platform
