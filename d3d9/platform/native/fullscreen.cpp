// GLFW gives the display back and takes it again as the focus comes and goes, so a native device is never lost.
#include "d3d9/platform/fullscreen.h"

#include <optional>
#include <utility>

#include "d3d9/platform/native/glfw.h"

namespace reglaze::platform {

class Fullscreen::Native {
public:
    void enter(const FullscreenRequest& request) {
        if (request.device_window && !glfw_allows("enter fullscreen")) {
            waiting_ = request;
            return;
        }
        waiting_.reset();
        GLFWmonitor* monitor = monitor_of(request.display);
        if (request.device_window != window_ || request.method == FullscreenMethod::InWindow) leave();
        if (!request.device_window || !request.changes_window || !monitor) return;

        if (request.method == FullscreenMethod::InWindow) {
            glfwSetWindowSize(request.device_window, static_cast<int>(request.mode.width * request.window_scale),
                              static_cast<int>(request.mode.height * request.window_scale));
            return;
        }
        if (!window_) remember(request);
        const ScreenMode& mode = request.method == FullscreenMethod::ModeChange ? request.mode : desktop_;
        glfwSetWindowMonitor(window_, monitor, 0, 0, static_cast<int>(mode.width), static_cast<int>(mode.height),
                             mode.refresh_rate ? static_cast<int>(mode.refresh_rate) : GLFW_DONT_CARE);
    }

    void on_present() {
        if (waiting_ && on_main_thread()) enter(*std::exchange(waiting_, std::nullopt));
    }

    void leave() {
        if (window_ && glfw_allows("leave fullscreen"))
            glfwSetWindowMonitor(window_, nullptr, place_.x, place_.y, place_.width, place_.height, 0);
        window_ = nullptr;
    }

private:
    void remember(const FullscreenRequest& request) {
        window_ = request.device_window;
        desktop_ = current_mode_of(request.display);
        glfwGetWindowPos(window_, &place_.x, &place_.y);
        glfwGetWindowSize(window_, &place_.width, &place_.height);
    }

    GLFWwindow* window_ = nullptr;
    gl::Rect place_;
    ScreenMode desktop_;
    std::optional<FullscreenRequest> waiting_;  // Another thread asked for this, and the main thread is yet to present.
};

Fullscreen::Fullscreen() : native_(std::make_shared<Native>()) {}

Fullscreen::~Fullscreen() { native_->leave(); }

ModeResult Fullscreen::enter(const FullscreenRequest& request) {
    native_->enter(request);
    return ModeResult::Set;
}

void Fullscreen::on_present() { native_->on_present(); }

FullscreenStatus Fullscreen::status() const { return {}; }

}  // namespace reglaze::platform
