#include "tests/rendering/harness/device_pool.h"

namespace reglaze::test {

HWND test_window() {
    static const HWND window =
        CreateWindowA("static", "Reglaze tests", WS_POPUP, 0, 0, 64, 64, nullptr, nullptr, nullptr, nullptr);
    return window;
}

}  // namespace reglaze::test
