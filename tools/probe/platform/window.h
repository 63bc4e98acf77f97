#pragma once

#include <windows.h>

namespace reglaze::probe {

// One that is never shown; natively, none.
HWND hidden_window();

}  // namespace reglaze::probe
