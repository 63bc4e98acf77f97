// A game that has not initialised GLFW has no monitors, and gets a made-up display.
#include "d3d9/platform/display.h"

#include <charconv>

#include "d3d9/platform/native/glfw.h"

namespace reglaze::platform {
namespace {

constexpr std::string_view name_prefix = "DISPLAY";
constexpr ScreenMode made_up_mode{1920, 1080, 60};

std::span<GLFWmonitor*> monitors() {
    // Asking too early is an error, which is not the game's own and so must not reach its callback.
    const GLFWerrorfun callback = glfwSetErrorCallback(nullptr);
    int count = 0;
    GLFWmonitor** list = glfwGetMonitors(&count);
    if (!list) glfwGetError(nullptr);
    glfwSetErrorCallback(callback);
    return {list, static_cast<size_t>(count)};
}

ScreenMode convert(const GLFWvidmode& mode) {
    return {static_cast<UINT>(mode.width), static_cast<UINT>(mode.height),
            static_cast<UINT>(mode.refreshRate > 0 ? mode.refreshRate : 0)};
}

}  // namespace

std::vector<std::string> display_names() {
    std::vector<std::string> names;
    const size_t count = monitors().size();
    do {
        names.push_back(std::string(name_prefix) + std::to_string(names.size() + 1));
    } while (names.size() < count);
    return names;
}

HMONITOR monitor_of(const std::string& display) {
    size_t number = 0;
    std::from_chars(display.data() + name_prefix.size(), display.data() + display.size(), number);
    const auto list = monitors();
    return number - 1 < list.size() ? list[number - 1] : nullptr;
}

std::vector<ScreenMode> modes_of(const std::string& display) {
    std::vector<ScreenMode> modes{current_mode_of(display)};
    if (GLFWmonitor* monitor = monitor_of(display)) {
        int count = 0;
        const GLFWvidmode* list = glfwGetVideoModes(monitor, &count);
        for (int index = 0; index < count; ++index) modes.push_back(convert(list[index]));
    }
    return modes;
}

ScreenMode current_mode_of(const std::string& display) {
    GLFWmonitor* monitor = monitor_of(display);
    const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
    return mode ? convert(*mode) : made_up_mode;
}

D3DDISPLAYROTATION rotation_of(const std::string&) { return D3DDISPLAYROTATION_IDENTITY; }

bool can_capture_displays() { return false; }

bool capture_display(const std::string&, UINT, std::span<D3DCOLOR>) { return false; }

}  // namespace reglaze::platform
