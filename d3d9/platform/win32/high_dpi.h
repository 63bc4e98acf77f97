// Gives a game every physical pixel of a scaled desktop, unless the setting dpi_aware is off.
//
// A window's DPI awareness is fixed when it is created, which is usually before the game's first Direct3D call. So the
// process is made aware while the DLL is being loaded, provided that it has no window yet.
#pragma once

#include "d3d9/platform/fullscreen.h"

namespace reglaze::platform {

// Handles a window that is older than the DLL and is about to cover a display. Where the system does not let its
// awareness be changed, this logs what the player can do.
void use_physical_pixels(const FullscreenRequest& request);

}  // namespace reglaze::platform
