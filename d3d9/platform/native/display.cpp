// A game that has not initialised GLFW has no monitors, and gets a made-up display. Other threads than the main one
// are told what that one last saw.
#include "d3d9/platform/display.h"

#include <charconv>

#include "d3d9/platform/native/glfw.h"
#include "gl_backend/host/threading.h"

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

struct MonitorState {
    GLFWmonitor* handle = nullptr;
    std::vector<ScreenMode> modes{made_up_mode};  // The current one comes first.
};

MonitorState describe(GLFWmonitor* handle) {
    MonitorState monitor{handle};
    if (const GLFWvidmode* current = glfwGetVideoMode(handle)) monitor.modes = {convert(*current)};
    int count = 0;
    const GLFWvidmode* list = glfwGetVideoModes(handle, &count);
    for (int index = 0; index < count; ++index) monitor.modes.push_back(convert(list[index]));
    return monitor;
}

std::vector<MonitorState> known_monitors() {
    struct LastSeen {
        RecursiveMutex mutex;
        std::vector<MonitorState> monitors;
    };
    // This is never destroyed, since a device may outlive our static objects.
    static auto* const last_seen = new LastSeen;
    const Guard guard(&last_seen->mutex);
    if (on_main_thread()) {
        last_seen->monitors.clear();
        for (GLFWmonitor* handle : monitors()) last_seen->monitors.push_back(describe(handle));
    }
    return last_seen->monitors;
}

MonitorState find_monitor(const std::string& display) {
    size_t number = 0;
    std::from_chars(display.data() + name_prefix.size(), display.data() + display.size(), number);
    const std::vector<MonitorState> list = known_monitors();
    return number - 1 < list.size() ? list[number - 1] : MonitorState{};
}

}  // namespace

std::vector<std::string> display_names() {
    std::vector<std::string> names;
    const size_t count = known_monitors().size();
    do {
        names.push_back(std::string(name_prefix) + std::to_string(names.size() + 1));
    } while (names.size() < count);
    return names;
}

HMONITOR monitor_of(const std::string& display) { return find_monitor(display).handle; }

std::vector<ScreenMode> modes_of(const std::string& display) { return find_monitor(display).modes; }

ScreenMode current_mode_of(const std::string& display) { return find_monitor(display).modes.front(); }

D3DDISPLAYROTATION rotation_of(const std::string&) { return D3DDISPLAYROTATION_IDENTITY; }

bool can_capture_displays() { return false; }

bool capture_display(const std::string&, UINT, std::span<D3DCOLOR>) { return false; }

}  // namespace reglaze::platform
