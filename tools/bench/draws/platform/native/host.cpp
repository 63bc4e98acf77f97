#include "tools/bench/draws/platform/host.h"

#include <ctime>

#include "tools/bench/draws/scene.h"

namespace reglaze::bench {

double process_cpu_ms() { return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

// The OpenGL scenes exist only on Windows, where they are compared with the DLLs.
std::optional<Scene> opengl_scene(HWND, std::string_view, unsigned) { return std::nullopt; }

}  // namespace reglaze::bench
