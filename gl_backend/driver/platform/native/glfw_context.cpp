// Borrows the context of a GLFW window. It calls only those functions of GLFW that any thread may call.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include <utility>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/platform/native/contexts.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

// The functions and the features that were found with a context of ours must hold for the game's too.
bool is_the_examined_driver() {
    const auto text_of = [](GLenum name) { return std::string_view(reinterpret_cast<const char*>(glGetString(name))); };
    const DriverInfo& driver = *driver_info();
    // Some drivers give just the version that was asked for, and the game may have asked for a newer one.
    constexpr size_t digits = 3;
    GLint profile = 0;
    if (!glGetString(GL_VERSION) || text_of(GL_RENDERER) != driver.renderer ||
        text_of(GL_VERSION).substr(0, digits) < driver.version.substr(0, digits))
        return false;
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    return !(profile & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
}

class GlfwContext final : public Context {
public:
    explicit GlfwContext(GLFWwindow* window) : window_(window) {}

    bool attach() override {
        glfwMakeContextCurrent(window_);
        if (glfwGetCurrentContext() == window_ && is_the_examined_driver()) return true;
        log::no_device("Without X11, the GLFW window must have the core context of OpenGL {}", driver_info()->version);
        release();
        return false;
    }

    void release() override { glfwMakeContextCurrent(nullptr); }
    void detach() override { release(); }

    std::optional<WindowTarget> select(WindowHandle window) override {
        if (window != window_) {
            if (window) log::unsupported("Without X11, a device presents only to the window it was created with");
            return std::nullopt;
        }
        return WindowTarget{current_egl_surface_size()};
    }

    void swap(unsigned interval) override {
        if (std::exchange(interval_, interval) != interval) glfwSwapInterval(static_cast<int>(interval));
        glfwSwapBuffers(window_);
    }

private:
    GLFWwindow* window_;
    std::optional<unsigned> interval_;
};

}  // namespace

std::unique_ptr<Context> create_glfw_context(GLFWwindow* window) {
    // A context is current on one thread at a time.
    if (glfwGetCurrentContext() == window) glfwMakeContextCurrent(nullptr);
    return std::make_unique<GlfwContext>(window);
}

}  // namespace reglaze::gl
