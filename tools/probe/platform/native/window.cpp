#include "tools/probe/platform/window.h"

namespace reglaze::probe {

HWND hidden_window() { return nullptr; }

}  // namespace reglaze::probe
