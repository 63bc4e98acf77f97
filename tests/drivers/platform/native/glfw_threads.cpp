// GLFW lets only the main thread call most of its functions. This program defines those that Reglaze uses, so that the
// library's calls pass through it.
#include <dlfcn.h>
#include <unistd.h>

#include <set>
#include <thread>

#include "tests/drivers/overlay.h"
#include "tests/rendering/harness/own_device.h"

namespace {

std::set<std::string> called_on_main_thread, called_elsewhere;

// None of these takes more than seven integers and pointers, or two doubles, and no result is wider than a pointer.
using Word = intptr_t;
Word forward(const char* name, Word a, Word b, Word c, Word d, Word e, Word f, Word g, double x, double y) {
    (gettid() == getpid() ? called_on_main_thread : called_elsewhere).insert(name);
    using Function = Word(Word, Word, Word, Word, Word, Word, Word, double, double);
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name))(a, b, c, d, e, f, g, x, y);
}

}  // namespace

#define WATCH(name)                                                                   \
    extern "C" [[gnu::visibility("default"), gnu::no_sanitize_address]] Word name(    \
        Word a, Word b, Word c, Word d, Word e, Word f, Word g, double x, double y) { \
        return forward(#name, a, b, c, d, e, f, g, x, y);                             \
    }

WATCH(glfwCreateCursor)
WATCH(glfwDestroyCursor)
WATCH(glfwGetCursorPos)
WATCH(glfwGetFramebufferSize)
WATCH(glfwGetInputMode)
WATCH(glfwGetKey)
WATCH(glfwGetMonitors)
WATCH(glfwGetVideoMode)
WATCH(glfwGetVideoModes)
WATCH(glfwGetWindowPos)
WATCH(glfwGetWindowSize)
WATCH(glfwSetCursor)
WATCH(glfwSetCursorPos)
WATCH(glfwSetErrorCallback)
WATCH(glfwSetInputMode)
WATCH(glfwSetWindowMonitor)
WATCH(glfwSetWindowSize)

namespace reglaze::test {

TEST_CASE("A device that another thread uses leaves GLFW to the main thread", "[.glfw_threads]") {
    setenv("REGLAZE_SCREENSHOT_KEY", "f9", 1);
    const WindowWithOverlay window(nullptr);
    D3DDISPLAYMODE desktop{};
    client::create_direct3d()->GetAdapterDisplayMode(0, &desktop);

    std::optional<OwnDevice> device;
    std::thread([&] {
        device.emplace(windowed(0, 0), window.handle);
        D3DSURFACE_DESC desc{};
        device->back_buffer()->GetDesc(&desc);
        CHECK((desc.Width == 96 && desc.Height == 48));
        D3DDISPLAYMODE mode{};
        (*device)->GetDisplayMode(0, &mode);
        CHECK(mode.Width == desktop.Width);
        CHECK((*device)->SetCursorProperties(0, 0, device->memory_surface(32, 32).get()) == D3D_OK);
        (*device)->ShowCursor(TRUE);
        (*device)->SetCursorPosition(5, 5, 0);
        (*device)->ShowCursor(FALSE);
        CHECK(device->reset(fullscreen(desktop.Width, desktop.Height)) == D3D_OK);
        CHECK(device->present() == D3D_OK);
    }).join();
    CHECK_FALSE(called_on_main_thread.contains("glfwSetWindowMonitor"));

    device->present();
    CHECK(called_on_main_thread.contains("glfwSetWindowMonitor"));
    (*device)->ShowCursor(TRUE);
    std::thread([&] { device.reset(); }).join();
    CAPTURE(called_elsewhere);
    CHECK(called_elsewhere.empty());
}

}  // namespace reglaze::test
