#include "tools/probe/platform/window.h"

namespace reglaze::probe {

HWND hidden_window() {
    return CreateWindowA("static", "Reglaze", WS_POPUP, 0, 0, 1, 1, nullptr, nullptr, nullptr, nullptr);
}

}  // namespace reglaze::probe
