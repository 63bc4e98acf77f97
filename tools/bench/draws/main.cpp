// Times one scene, and prints the wall-clock and processor milliseconds of a frame. tools/bench/run.py drives it.
#include <fmt/core.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "tools/bench/draws/platform/host.h"
#include "tools/bench/draws/scene.h"
#include "tools/bench/scenes/content.h"
#include "tools/client/window.h"

namespace reglaze::bench {
namespace {

void measure(const Scene& scene, double seconds) {
    constexpr unsigned warm_up = 3;
    using Clock = std::chrono::steady_clock;
    unsigned frame = 0;
    while (frame < warm_up) scene.draw(frame++);
    scene.finish();

    const double cpu_before = process_cpu_ms();
    const Clock::time_point start = Clock::now();
    const auto elapsed = [&] { return std::chrono::duration<double>(Clock::now() - start).count(); };
    do scene.draw(frame++);
    while (elapsed() < seconds);
    scene.finish();
    const unsigned frames = frame - warm_up;
    fmt::print("{} {}\n", 1000 * elapsed() / frames, (process_cpu_ms() - cpu_before) / frames);
    std::fflush(stdout);
}

}  // namespace
}  // namespace reglaze::bench

int main(int argc, char** argv) try {
    using namespace reglaze::bench;
    using reglaze::client::Window;
    const Window window("Reglaze benchmark", width, height, Window::Look::Bare);
    std::optional<Scene> scene;
    if (argc == 5) {
        const auto draws = static_cast<unsigned>(std::atoi(argv[3]));
        const std::string_view way = argv[1];
        if (way == "opengl") scene = opengl_scene(window.handle(), argv[2], draws);
        if (way == "direct3d") scene = direct3d_scene(window.handle(), argv[2], draws);
    }
    if (!scene) {
        fmt::print(stderr, "Usage: reglaze_draw_bench direct3d|opengl SCENE DRAWS SECONDS\n");
        return 2;
    }
    measure(*scene, std::atof(argv[4]));
    return 0;
} catch (const std::exception& failure) {
    fmt::print("{}\n", failure.what());
    return 1;
}
