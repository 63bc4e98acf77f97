// One EGL context that needs no window, and on X11 visits each window it presents to.
#include <glad/egl.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>
#include <vector>

#include "gl_backend/driver/context_requests.h"
#include "gl_backend/driver/platform/native/contexts.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr EGLenum platform_x11 = 0x31D5, platform_wayland = 0x31D8;
constexpr size_t max_surfaces = 16;

EGLDisplay initialised(EGLDisplay display) {
    return display != EGL_NO_DISPLAY && eglInitialize(display, nullptr, nullptr) ? display : EGL_NO_DISPLAY;
}

// Displays are shared by the whole process, the game included, and so are never terminated.
EGLDisplay platform_display(EGLenum platform, void* native = EGL_DEFAULT_DISPLAY) {
    if (!eglGetPlatformDisplayEXT) return EGL_NO_DISPLAY;
    return initialised(eglGetPlatformDisplayEXT(platform, native, nullptr));
}

struct Display {
    EGLDisplay handle = EGL_NO_DISPLAY;
    bool on_x11 = false;
};

// Each kind of display may lead to another driver. The one that windows will use comes first, since the driver is
// examined before there is any window.
Display open_display() {
    if (!gladLoaderLoadEGL(EGL_NO_DISPLAY)) return {};
    Display display;
    if (void* wayland = wayland_display_of_glfw()) display.handle = platform_display(platform_wayland, wayland);
    if (!display.handle && std::getenv("DISPLAY")) {
        display.handle = platform_display(platform_x11);
        display.on_x11 = display.handle != EGL_NO_DISPLAY;
    }
    if (!display.handle) display.handle = platform_display(EGL_PLATFORM_SURFACELESS_MESA);
    if (!display.handle) display.handle = initialised(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    // Only a display tells which version of EGL there is to load.
    return display.handle && gladLoaderLoadEGL(display.handle) ? display : Display{};
}

const Display& display_of_process() {
    static const Display display = open_display();
    return display;
}

Size size_of(EGLDisplay display, EGLSurface surface) {
    Size size;
    eglQuerySurface(display, surface, EGL_WIDTH, &size.width);
    eglQuerySurface(display, surface, EGL_HEIGHT, &size.height);
    return size;
}

class EglContext final : public Context {
public:
    explicit EglContext(bool debug) : debug_(debug) {}

    bool attach() override {
        if (context_ != EGL_NO_CONTEXT)
            return eglBindAPI(EGL_OPENGL_API) &&
                   make_current(surfaces_.empty() ? EGL_NO_SURFACE : surfaces_.back().handle);
        if (choose_display() && create_context()) return true;
        detach();
        return false;
    }

    void release() override { eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT); }

    void detach() override {
        if (display_ == EGL_NO_DISPLAY) return;
        release();
        for (const Surface& surface : surfaces_) eglDestroySurface(display_, surface.handle);
        surfaces_.clear();
        if (borrowed_) context_ = EGL_NO_CONTEXT;
        for (EGLContext* context : {&context_, &shared_context_})
            if (*context != EGL_NO_CONTEXT) eglDestroyContext(display_, std::exchange(*context, EGL_NO_CONTEXT));
        eglReleaseThread();
    }

    std::unique_ptr<Context> create_shared() override {
        auto shared = std::make_unique<EglContext>(debug_);
        shared->display_ = display_;
        shared->borrowed_ = true;
        shared->context_ = shared_context_ = create_core_context(granted_, context_);
        return shared->context_ != EGL_NO_CONTEXT ? std::move(shared) : nullptr;
    }

    std::optional<WindowTarget> select(WindowHandle handle) override {
        if (!handle) return std::nullopt;
        if (!on_x11_) {
            log::unsupported("EGL cannot reach the X server, and so cannot present to a window");
            return std::nullopt;
        }
        const unsigned long window = x11_window_of(static_cast<GLFWwindow*>(handle));
        if ((surfaces_.empty() || surfaces_.back().window != window) && !switch_to(window)) {
            log::unsupported("EGL cannot draw to the window (error {:#x})", eglGetError());
            return std::nullopt;
        }
        return WindowTarget{size_of(display_, surfaces_.back().handle)};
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

    bool choose_display() {
        display_ = display_of_process().handle;
        on_x11_ = display_of_process().on_x11;
        if (display_ != EGL_NO_DISPLAY && eglBindAPI(EGL_OPENGL_API) && choose_config()) return true;
        log::no_device("OpenGL 3.3 is needed, but no EGL driver was found");
        return false;
    }

    // No depth is needed, since it lives in framebuffer objects. EGL lists deeper colour first, which a window may
    // lack.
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

    EGLContext create_core_context(const ContextRequest& request, EGLContext shared = EGL_NO_CONTEXT) const {
        // EGL 1.5 has an attribute for each of these, but drivers without OpenGL 4 may have only EGL 1.4.
        const EGLint flags = (debug_ ? EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR : 0) |
                             (request.robust ? EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR : 0) |
                             (request.forward_compatible ? EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR : 0);
        // clang-format off
        const EGLint attributes[] = {
            EGL_CONTEXT_MAJOR_VERSION,        request.major,
            EGL_CONTEXT_MINOR_VERSION,        request.minor,
            EGL_CONTEXT_OPENGL_PROFILE_MASK,  EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_CONTEXT_FLAGS_KHR,            flags,
            request.robust ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY : EGL_NONE, EGL_LOSE_CONTEXT_ON_RESET,
            EGL_NONE};
        // clang-format on
        return eglCreateContext(display_, config_, shared, attributes);
    }

    bool create_context() {
        const auto create = [&](const ContextRequest& request) {
            granted_ = request;
            context_ = create_core_context(request);
            return context_ != EGL_NO_CONTEXT;
        };
        if (request_context(create)) {
            if (make_current(EGL_NO_SURFACE)) return true;
            log::no_device("The EGL driver cannot use a context without a surface (error {:#x})", eglGetError());
            return false;
        }
        context_ = eglCreateContext(display_, config_, EGL_NO_CONTEXT, nullptr);
        log_outdated_driver(context_ != EGL_NO_CONTEXT && make_current(EGL_NO_SURFACE));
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

    bool on_x11_ = false, debug_;
    bool borrowed_ = false;  // The context is another one's shared_context_.
    EGLDisplay display_ = EGL_NO_DISPLAY;
    EGLConfig config_ = nullptr;
    ContextRequest granted_{};
    EGLContext context_ = EGL_NO_CONTEXT, shared_context_ = EGL_NO_CONTEXT;
    std::vector<Surface> surfaces_;  // The current one is last.
};

}  // namespace

std::unique_ptr<Context> create_egl_context(bool debug) { return std::make_unique<EglContext>(debug); }

Size current_egl_surface_size() { return size_of(eglGetCurrentDisplay(), eglGetCurrentSurface(EGL_DRAW)); }

FunctionAddress find_gl_function(const char* name) { return eglGetProcAddress(name); }

}  // namespace reglaze::gl
