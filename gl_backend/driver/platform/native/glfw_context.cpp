#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <utility>

#include "gl_backend/driver/platform/native/contexts.h"
#include "gl_backend/driver/platform_context.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

class GlfwContext final : public Context {
public:
    explicit GlfwContext(GLFWwindow* window) : window_(window) {}

    bool attach() override {
        glfwMakeContextCurrent(window_);
        return glfwGetCurrentContext() == window_;
    }

    void detach() override { glfwMakeContextCurrent(nullptr); }

    std::optional<WindowTarget> select(WindowHandle window) override {
        if (window != window_) {
            if (window) log::unsupported("Without X11, a device presents only to the window it was created with");
            return std::nullopt;
        }
        WindowTarget target;
        glfwGetFramebufferSize(window_, &target.size.width, &target.size.height);
        return target;
    }

    void swap(unsigned interval) override {
        if (std::exchange(interval_, interval) != interval) glfwSwapInterval(static_cast<int>(interval));
        glfwSwapBuffers(window_);
    }

private:
    GLFWwindow* window_;
    std::optional<unsigned> interval_;
};

bool has_suitable_context(GLFWwindow* window) {
    const std::pair version(glfwGetWindowAttrib(window, GLFW_CONTEXT_VERSION_MAJOR),
                            glfwGetWindowAttrib(window, GLFW_CONTEXT_VERSION_MINOR));
    return glfwGetWindowAttrib(window, GLFW_CLIENT_API) == GLFW_OPENGL_API &&
           glfwGetWindowAttrib(window, GLFW_OPENGL_PROFILE) == GLFW_OPENGL_CORE_PROFILE &&
           version >= std::pair(required_major_version, required_minor_version);
}

}  // namespace

std::unique_ptr<Context> create_glfw_context(GLFWwindow* window) {
    if (!has_suitable_context(window)) {
        log::error("Without X11, the GLFW window must be created with an OpenGL {}.{} core context",
                   required_major_version, required_minor_version);
        return nullptr;
    }
    // A context is current on one thread at a time.
    if (glfwGetCurrentContext() == window) glfwMakeContextCurrent(nullptr);
    return std::make_unique<GlfwContext>(window);
}

}  // namespace reglaze::gl
