// One EGL context that needs no window, and on X11 visits each window it presents to.
#include <glad/egl.h>
#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "gl_backend/driver/platform/native/contexts.h"
#include "gl_backend/driver/platform_context.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr EGLenum platform_x11 = 0x31D5;
constexpr size_t max_surfaces = 16;

EGLDisplay initialised(EGLDisplay display) {
    return display != EGL_NO_DISPLAY && eglInitialize(display, nullptr, nullptr) ? display : EGL_NO_DISPLAY;
}

// Displays are shared by the whole process, the program included, and so are never terminated.
EGLDisplay platform_display(EGLenum platform) {
    if (!eglGetPlatformDisplayEXT) return EGL_NO_DISPLAY;
    return initialised(eglGetPlatformDisplayEXT(platform, EGL_DEFAULT_DISPLAY, nullptr));
}

EGLDisplay open_windowless_display() {
    if (!gladLoaderLoadEGL(EGL_NO_DISPLAY)) return EGL_NO_DISPLAY;
    EGLDisplay display = platform_display(EGL_PLATFORM_SURFACELESS_MESA);
    if (display == EGL_NO_DISPLAY) display = initialised(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    // Only a display tells which version of EGL there is to load.
    return display != EGL_NO_DISPLAY && gladLoaderLoadEGL(display) ? display : EGL_NO_DISPLAY;
}

EGLDisplay windowless_display() {
    static EGLDisplay display = open_windowless_display();
    return display;
}

class EglContext final : public Context {
public:
    EglContext(bool on_x11, bool debug) : on_x11_(on_x11), debug_(debug) {}

    bool attach() override {
        if (open_display() && create_context()) return true;
        detach();
        return false;
    }

    void detach() override {
        if (display_ == EGL_NO_DISPLAY) return;
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        for (const Surface& surface : surfaces_) eglDestroySurface(display_, surface.handle);
        surfaces_.clear();
        if (context_ != EGL_NO_CONTEXT) eglDestroyContext(display_, std::exchange(context_, EGL_NO_CONTEXT));
        eglReleaseThread();
    }

    std::optional<WindowTarget> select(WindowHandle handle) override {
        if (!handle) return std::nullopt;
        if (!on_x11_) {
            log::unsupported("A device that was created without a window cannot present to one");
            return std::nullopt;
        }
        const unsigned long window = x11_window_of(static_cast<GLFWwindow*>(handle));
        if ((surfaces_.empty() || surfaces_.back().window != window) && !switch_to(window)) {
            log::unsupported("EGL cannot draw to the window (error {:#x})", eglGetError());
            return std::nullopt;
        }
        WindowTarget target;
        eglQuerySurface(display_, surfaces_.back().handle, EGL_WIDTH, &target.size.width);
        eglQuerySurface(display_, surfaces_.back().handle, EGL_HEIGHT, &target.size.height);
        return target;
    }

    void swap(unsigned interval) override {
        Surface& surface = surfaces_.back();
        if (std::exchange(surface.interval, interval) != interval) {
            eglSwapInterval(display_, static_cast<EGLint>(interval));
        }
        eglSwapBuffers(display_, surface.handle);
    }

private:
    struct Surface {
        unsigned long window;
        EGLSurface handle;
        std::optional<unsigned> interval;
    };

    bool open_display() {
        display_ = windowless_display();
        if (display_ != EGL_NO_DISPLAY && on_x11_) display_ = platform_display(platform_x11);
        if (display_ != EGL_NO_DISPLAY && eglBindAPI(EGL_OPENGL_API) && choose_config()) return true;
        log::error("OpenGL {}.{} is needed, but no EGL driver was found", required_major_version,
                   required_minor_version);
        return false;
    }

    // Colour only: depth lives in framebuffer objects. EGL lists deeper colour first, which a window may not have.
    bool choose_config() {
        const EGLint attributes[] = {EGL_SURFACE_TYPE, on_x11_ ? EGL_WINDOW_BIT : 0, EGL_RENDERABLE_TYPE,
                                     EGL_OPENGL_BIT, EGL_NONE};
        std::array<EGLConfig, 1024> configs{};
        EGLint count = 0;
        eglChooseConfig(display_, attributes, configs.data(), configs.size(), &count);
        const auto end = configs.begin() + count;
        const auto found = std::find_if(configs.begin(), end, [&](EGLConfig config) {
            EGLint red_bits = 0;
            return eglGetConfigAttrib(display_, config, EGL_RED_SIZE, &red_bits) && red_bits == 8;
        });
        if (found != end) config_ = *found;
        return found != end;
    }

    EGLContext create_core_context(bool robust) const {
        // clang-format off
        const EGLint attributes[] = {
            EGL_CONTEXT_MAJOR_VERSION,        required_major_version,
            EGL_CONTEXT_MINOR_VERSION,        required_minor_version,
            EGL_CONTEXT_OPENGL_PROFILE_MASK,  EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_CONTEXT_OPENGL_DEBUG,         debug_,
            robust ? EGL_CONTEXT_OPENGL_ROBUST_ACCESS : EGL_NONE, EGL_TRUE,
            EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET,
            EGL_NONE};
        // clang-format on
        return eglCreateContext(display_, config_, EGL_NO_CONTEXT, attributes);
    }

    bool create_context() {
        context_ = create_core_context(true);
        if (context_ == EGL_NO_CONTEXT) context_ = create_core_context(false);
        if (context_ != EGL_NO_CONTEXT) return make_current(EGL_NO_SURFACE);

        context_ = eglCreateContext(display_, config_, EGL_NO_CONTEXT, nullptr);
        make_current(EGL_NO_SURFACE);
        log_outdated_driver();
        return false;
    }

    bool make_current(EGLSurface surface) const { return eglMakeCurrent(display_, surface, surface, context_); }

    // Nothing tells us that a window was destroyed, so the surface that has waited longest makes room.
    bool switch_to(unsigned long window) {
        const auto known = std::find_if(surfaces_.begin(), surfaces_.end(),
                                        [&](const Surface& surface) { return surface.window == window; });
        if (known != surfaces_.end()) {
            if (!make_current(known->handle)) return false;
            std::rotate(known, known + 1, surfaces_.end());
            return true;
        }
        EGLSurface surface = eglCreateWindowSurface(display_, config_, window, nullptr);
        if (surface == EGL_NO_SURFACE) return false;
        if (!make_current(surface)) {
            eglDestroySurface(display_, surface);
            return false;
        }
        if (surfaces_.size() == max_surfaces) {
            eglDestroySurface(display_, surfaces_.front().handle);
            surfaces_.erase(surfaces_.begin());
        }
        surfaces_.push_back({window, surface});
        return true;
    }

    bool on_x11_, debug_;
    EGLDisplay display_ = EGL_NO_DISPLAY;
    EGLConfig config_ = nullptr;
    EGLContext context_ = EGL_NO_CONTEXT;
    std::vector<Surface> surfaces_;  // the current one last
};

}  // namespace

std::unique_ptr<Context> create_egl_context(bool on_x11, bool debug) {
    return std::make_unique<EglContext>(on_x11, debug);
}

bool load_functions() { return gladLoadGL(eglGetProcAddress) != 0; }

}  // namespace reglaze::gl
