// One WGL context that visits each window it presents to, and rests on a hidden window of its own.
#include <glad/gl.h>
#include <glad/wgl.h>

#include <algorithm>
#include <string>
#include <type_traits>
#include <vector>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/context_requests.h"
#include "gl_backend/driver/platform/win32/drawable.h"
#include "gl_backend/driver/platform/win32/overhang.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/platform/win32/dpi_awareness.h"
#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::gl {
namespace {

struct DeleteContext {
    void operator()(HGLRC context) const {
        wglMakeCurrent(nullptr, nullptr);
        wglDeleteContext(context);
    }
};
using OwnedContext = std::unique_ptr<std::remove_pointer_t<HGLRC>, DeleteContext>;

// WGL's extensions are found through a context, and so the first one of a process has to be a legacy context.
bool load_wgl_extensions(HDC dc) {
    const OwnedContext legacy(wglCreateContext(dc));
    return legacy && wglMakeCurrent(dc, legacy.get()) && gladLoaderLoadWGL(dc);
}

HGLRC create_core_context(HDC dc, const ContextRequest& request, bool debug, HGLRC shared = nullptr) {
    if (!GLAD_WGL_ARB_create_context || (request.robust && !GLAD_WGL_ARB_create_context_robustness)) return nullptr;
    const int flags = (debug ? WGL_CONTEXT_DEBUG_BIT_ARB : 0) |
                      (request.robust ? WGL_CONTEXT_ROBUST_ACCESS_BIT_ARB : 0) |
                      (request.forward_compatible ? WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB : 0);
    // clang-format off
    const int attributes[] = {
        WGL_CONTEXT_MAJOR_VERSION_ARB, request.major,
        WGL_CONTEXT_MINOR_VERSION_ARB, request.minor,
        WGL_CONTEXT_PROFILE_MASK_ARB,  WGL_CONTEXT_CORE_PROFILE_BIT_ARB,
        WGL_CONTEXT_FLAGS_ARB,         flags,
        request.robust ? WGL_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB : 0, WGL_LOSE_CONTEXT_ON_RESET_ARB,
        0};
    // clang-format on
    return wglCreateContextAttribsARB(dc, shared, attributes);
}

// The addresses of functions may differ from one pixel format to another. Those of the first context serve all.
bool has_the_first_functions() {
    static const FunctionAddress first = find_gl_function("glGenBuffers");
    return find_gl_function("glGenBuffers") == first;
}

// A blit cannot scale into a window that has several samples.
bool window_is_multisampled() {
    GLint sample_buffers = 0;
    glGetIntegerv(GL_SAMPLE_BUFFERS, &sample_buffers);
    return sample_buffers != 0;
}

class WglContext final : public Context {
public:
    WglContext(int format, bool debug) : format_(format), debug_(debug) {}

    bool attach() override {
        previous_dc_ = wglGetCurrentDC();
        previous_context_ = wglGetCurrentContext();
        if (context_) return move_to_this_thread();
        if (format_) {
            if (open_home() && create_context() && has_the_first_functions() && !window_is_multisampled()) return true;
            destroy();
            format_ = 0;
        }
        if (!open_home()) {
            log::no_device("No {}-bit OpenGL driver offers a pixel format (error {})", sizeof(void*) * 8,
                           GetLastError());
        } else if (create_context()) {
            has_the_first_functions();
            return true;
        } else {
            context_.reset(wglCreateContext(home_->dc()));
            log_outdated_driver(context_ && make_current(*home_));
        }
        detach();
        return false;
    }

    void release() override {
        current_ = nullptr;
        wglMakeCurrent(previous_dc_, previous_context_);
    }

    void detach() override {
        destroy();
        if (previous_context_) release();
    }

    // The other thread's attach() gives it a hidden window of its own.
    std::unique_ptr<Context> create_shared() override {
        auto shared = std::make_unique<WglContext>(format_, debug_);
        shared_context_.reset(create_core_context(home_->dc(), granted_, debug_, context_.get()));
        shared->borrowed_ = true;
        shared->context_.reset(shared_context_.get());
        return shared->context_ ? std::move(shared) : nullptr;
    }

    // Wine repaints a window from what GDI has drawn once its own thread hears that it has a pixel format. If another
    // thread sets the format, that happens at the game's next message pump, and wipes out the frames so far.
    void prepare(WindowHandle handle) override {
        const auto window = static_cast<HWND>(handle);
        if (!platform::under_wine() || std::ranges::find(prepared_, window) != prepared_.end()) return;
        std::erase_if(prepared_, [](HWND known) { return !IsWindow(known); });
        prepared_.push_back(window);
        if (GetWindowThreadProcessId(window, nullptr) != GetCurrentThreadId()) return;
        const auto awareness = platform::ScopedDpiAwareness::of_window(window);
        if (const Drawable drawable(window); drawable.allows_opengl()) drawable.adopt_format(format_);
    }

    std::optional<WindowTarget> select(WindowHandle handle) override {
        const auto window = static_cast<HWND>(handle);
        // The window's framebuffer has the size that the window itself sees, whatever this thread would be told.
        const auto awareness = platform::ScopedDpiAwareness::of_window(window);
        RECT client{};
        if (!window || !GetClientRect(window, &client)) {
            forget_destroyed_windows();
            return std::nullopt;
        }
        if (!selected_ || selected_->window() != window) selected_ = &drawable_of(window);
        if (selected_->direct && !make_current(*selected_)) {
            selected_->direct = false;
            make_current(*home_);
        }
        return WindowTarget{
            {client.right, client.bottom}, selected_->direct, selected_->frames_to_paint > 0, overhang_of(window)};
    }

    void swap(unsigned interval) override {
        const auto awareness = platform::ScopedDpiAwareness::of_window(selected_->window());
        if (selected_->interval != interval && GLAD_WGL_EXT_swap_control) {
            wglSwapIntervalEXT(static_cast<int>(interval));
            selected_->interval = interval;
        }
        SwapBuffers(selected_->dc());
    }

    void paint(Size size, const uint32_t* pixels, unsigned interval) override {
        const auto awareness = platform::ScopedDpiAwareness::of_window(selected_->window());
        selected_->wait_for_refresh(interval);
        selected_->paint(size.width, size.height, pixels);
        if (selected_->frames_to_paint) --selected_->frames_to_paint;
    }

private:
    void destroy() {
        if (borrowed_ && context_.release()) wglMakeCurrent(nullptr, nullptr);
        context_.reset();
        shared_context_.reset();
        current_ = selected_ = nullptr;
        windows_.clear();
        close_home();
    }

    // Only its own thread can destroy a window.
    void close_home() {
        home_.reset();
        if (home_window_ && GetWindowThreadProcessId(home_window_.get(), nullptr) != GetCurrentThreadId())
            PostMessageW(home_window_.release(), WM_CLOSE, 0, 0);
        home_window_.reset();
    }

    // The hidden window would die with the thread that created it, and a device context is for one thread too.
    bool move_to_this_thread() {
        if (GetWindowThreadProcessId(home_window_.get(), nullptr) != GetCurrentThreadId()) {
            selected_ = nullptr;
            windows_.clear();
            close_home();
            if (!open_home()) return false;
        }
        return make_current(*home_);
    }

    bool open_home() {
        home_window_ = create_hidden_window();
        if (!home_window_) return false;
        home_.emplace(home_window_.get());
        if (!format_) format_ = home_->best_format();
        return format_ && home_->adopt_format(format_);
    }

    bool create_context() {
        const HDC dc = home_->dc();
        static const bool has_extensions = load_wgl_extensions(dc);
        if (!has_extensions) return false;
        request_context([&](const ContextRequest& request) {
            granted_ = request;
            context_.reset(create_core_context(dc, request, debug_));
            return context_ != nullptr;
        });
        return context_ && make_current(*home_);
    }

    bool make_current(Drawable& drawable) {
        if (current_ != &drawable) current_ = wglMakeCurrent(drawable.dc(), context_.get()) ? &drawable : nullptr;
        return current_ != nullptr;
    }

    Drawable& drawable_of(HWND window) {
        for (const auto& known : windows_) {
            if (known->window() == window) return *known;
        }
        forget_destroyed_windows();
        Drawable& added = *windows_.emplace_back(std::make_unique<Drawable>(window));
        // Where prepare() cannot keep Wine from repainting the window, GDI is given the first frames to repaint from.
        constexpr unsigned first_frames = 4;
        if (platform::under_wine() && (!GetPixelFormat(added.dc()) || platform::is_dpi_scaled(window))) {
            added.frames_to_paint = first_frames;
        }
        added.direct = added.allows_opengl() && added.adopt_format(format_);
        if (!added.direct) log::info("A window that OpenGL cannot draw to is presented through GDI, which is slower");
        return added;
    }

    void forget_destroyed_windows() {
        if (current_ && !IsWindow(current_->window())) make_current(*home_);
        selected_ = nullptr;
        std::erase_if(windows_,
                      [&](const auto& known) { return known.get() != current_ && !IsWindow(known->window()); });
    }

    int format_;
    bool debug_;
    ContextRequest granted_{};
    OwnedWindow home_window_;
    std::optional<Drawable> home_;
    std::vector<std::unique_ptr<Drawable>> windows_;
    OwnedContext context_, shared_context_;
    bool borrowed_ = false;  // The context is another one's shared_context_.
    HDC previous_dc_ = nullptr;
    HGLRC previous_context_ = nullptr;
    Drawable* current_ = nullptr;
    Drawable* selected_ = nullptr;
    std::vector<HWND> prepared_;  // Only the game's thread uses this.
};

}  // namespace

std::unique_ptr<Context> create_platform_context(WindowHandle window, bool debug) {
    return std::make_unique<WglContext>(window ? Drawable(static_cast<HWND>(window)).usable_format() : 0, debug);
}

// wglGetProcAddress knows only the functions that came after OpenGL 1.1, and some drivers return a small number or -1
// for the others.
FunctionAddress find_gl_function(const char* name) {
    auto* address = reinterpret_cast<void*>(wglGetProcAddress(name));
    if (reinterpret_cast<uintptr_t>(address) + 1 <= 4)
        address = reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name));
    return reinterpret_cast<FunctionAddress>(address);
}

}  // namespace reglaze::gl
