#include "tools/replay/viewer.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <thread>

#include "tools/client/platform/native/glfw_window.h"

namespace reglaze::replay {
namespace {

constexpr size_t most_windows = 16;
constexpr uint32_t largest_window = 8192;
// A recording holds no times, so it is shown at the usual rate of a display.
constexpr std::chrono::microseconds frame_interval(1'000'000 / 60);

}  // namespace

std::unique_ptr<Viewer> Viewer::open(std::string title, bool paced, bool paused) {
    if (!glfwInit()) return nullptr;
    return std::unique_ptr<Viewer>(new Viewer(std::move(title), paced, paused));
}

GLFWwindow* Viewer::window_for(uint64_t recorded_window, Size size) {
    // Games probe the adapter with devices of one pixel, which need no window.
    if (size.width <= 1 && size.height <= 1) return nullptr;
    const auto width = static_cast<int>(std::min(size.width, largest_window));
    const auto height = static_cast<int>(std::min(size.height, largest_window));
    for (const auto& [recorded, window] : windows_) {
        if (recorded != recorded_window) continue;
        glfwSetWindowSize(window.get(), width, height);
        return window.get();
    }
    if (windows_.size() == most_windows) return nullptr;

    glfwDefaultWindowHints();
    GLFWwindow* window = client::create_glfw_window(width, height, title_.c_str());
    if (!window) {
        const char* cause = nullptr;
        glfwGetError(&cause);
        throw std::runtime_error(
            fmt::format("cannot open a window ({}); try --headless", cause ? cause : "no reason given"));
    }
    windows_.emplace_back(recorded_window, Window(window, glfwDestroyWindow));
    glfwSetWindowUserPointer(window, this);
    glfwSetKeyCallback(window, [](GLFWwindow* pressed_in, int key, int, int action, int) {
        if (action == GLFW_PRESS || (action == GLFW_REPEAT && key != GLFW_KEY_SPACE)) {
            static_cast<Viewer*>(glfwGetWindowUserPointer(pressed_in))->press(key);
        }
    });
    return window;
}

bool Viewer::wait_after(uint64_t frame) {
    if (paced_) {
        std::this_thread::sleep_until(next_frame_);
        next_frame_ = std::max(next_frame_ + frame_interval, Clock::now());
    }
    glfwPollEvents();
    if (paused_ && !windows_.empty()) {
        set_titles(fmt::format(": frame {}, paused (Space plays, Right steps)", frame));
        while (paused_ && steps_ == 0 && !closing()) glfwWaitEvents();
        if (steps_ != 0) --steps_;
        if (!paused_) set_titles("");
    }
    return !closing();
}

void Viewer::press(int key) {
    switch (key) {
    case GLFW_KEY_SPACE: paused_ = !paused_; break;
    case GLFW_KEY_RIGHT:
    case GLFW_KEY_PERIOD:
        if (std::exchange(paused_, true)) ++steps_;
        break;
    case GLFW_KEY_ESCAPE:
    case GLFW_KEY_Q: quit_ = true; break;
    default: break;
    }
}

bool Viewer::closing() const {
    const auto is_closed = [](const auto& entry) { return glfwWindowShouldClose(entry.second.get()); };
    return quit_ || std::any_of(windows_.begin(), windows_.end(), is_closed);
}

void Viewer::set_titles(const std::string& state) {
    for (const auto& [recorded, window] : windows_) glfwSetWindowTitle(window.get(), (title_ + state).c_str());
}

}  // namespace reglaze::replay
