#include "tests/rendering/harness/device_pool.h"

namespace reglaze::test {

HWND test_window() { return nullptr; }

}  // namespace reglaze::test
