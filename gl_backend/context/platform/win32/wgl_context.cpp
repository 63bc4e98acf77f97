// One WGL context that visits each window it presents to, and rests on a hidden window of its own.
#include <glad/gl.h>
#include <glad/wgl.h>

#include <algorithm>
#include <type_traits>
#include <vector>

#include "gl_backend/context/platform_context.h"
#include "gl_backend/log/log.h"

namespace reglaze::gl {
namespace {

template <auto release>
struct Releasing {
    template <class Handle>
    void operator()(Handle handle) const {
        release(handle);
    }
};

void delete_context(HGLRC context) {
    wglMakeCurrent(nullptr, nullptr);
    wglDeleteContext(context);
}

void destroy_window(HWND window) { DestroyWindow(window); }

using OwnedContext = std::unique_ptr<std::remove_pointer_t<HGLRC>, Releasing<delete_context>>;
using OwnedWindow = std::unique_ptr<std::remove_pointer_t<HWND>, Releasing<destroy_window>>;

bool has_style(HWND window, LONG style) { return GetWindowLongW(window, GWL_STYLE) & style; }

// A dialog's view often lies under a frame control, so siblings clip it only if the program asks for that.
DWORD clipping_of(HWND window) {
    return !has_style(window, WS_CHILD) || has_style(window, WS_CLIPSIBLINGS) ? DCX_CLIPSIBLINGS : 0;
}

// SetPixelFormat's documentation rules these out. Static controls, which dialogs use for a view, are among them. Under
// Wine every child is one, and stays black to OpenGL unless the X Composite library of the right bitness is installed.
bool draws_into_parent(HWND window) {
    static const bool under_wine = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version") != nullptr;
    return has_style(window, WS_CHILD) && (under_wine || GetClassLongW(window, GCL_STYLE) & CS_PARENTDC);
}

// A device context apart from the one that the window's class may share with the program.
class Drawable {
public:
    explicit Drawable(HWND window) : window_(window), dc_(GetDCEx(window, nullptr, DCX_CACHE | clipping_of(window))) {}
    Drawable(const Drawable&) = delete;
    Drawable& operator=(const Drawable&) = delete;
    ~Drawable() {
        if (dc_) ReleaseDC(window_, dc_);
    }

    HWND window() const { return window_; }
    HDC dc() const { return dc_; }

    // A window's format can be set only once, so one that the program has set is left alone.
    bool adopt_format(int format) const {
        if (const int existing = GetPixelFormat(dc_)) return existing == format;
        PIXELFORMATDESCRIPTOR description{};
        DescribePixelFormat(dc_, format, sizeof description, &description);
        return SetPixelFormat(dc_, format, &description);
    }

    bool direct = false;
    std::optional<unsigned> interval;

private:
    HWND window_;
    HDC dc_;
};

constexpr DWORD needed_format_flags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;

// The format that the program has given its window, if frames can be presented through it.
int usable_format_of(HWND window) {
    if (!window) return 0;
    const Drawable drawable(window);
    const int format = drawable.dc() ? GetPixelFormat(drawable.dc()) : 0;
    PIXELFORMATDESCRIPTOR description{};
    if (!format || !DescribePixelFormat(drawable.dc(), format, sizeof description, &description)) return 0;
    if ((description.dwFlags & (needed_format_flags | PFD_GENERIC_FORMAT)) != needed_format_flags) return 0;
    return description.iPixelType == PFD_TYPE_RGBA && description.cRedBits >= 8 ? format : 0;
}

// Colour only: depth lives in framebuffer objects.
int choose_format(HDC dc) {
    PIXELFORMATDESCRIPTOR wanted{.nSize = sizeof wanted, .nVersion = 1, .dwFlags = needed_format_flags};
    wanted.iPixelType = PFD_TYPE_RGBA;
    wanted.cColorBits = 24;
    return ChoosePixelFormat(dc, &wanted);
}

bool belongs_to_this_process(HWND window) {
    DWORD process = 0;
    GetWindowThreadProcessId(window, &process);
    return process == GetCurrentProcessId() && window != GetDesktopWindow();
}

// WGL's extensions are found through a context, and so the first one of a process has to be a legacy context.
bool load_wgl_extensions(HDC dc) {
    const OwnedContext legacy(wglCreateContext(dc));
    return legacy && wglMakeCurrent(dc, legacy.get()) && gladLoaderLoadWGL(dc);
}

HGLRC create_core_context(HDC dc, bool debug, bool robust) {
    if (!GLAD_WGL_ARB_create_context || (robust && !GLAD_WGL_ARB_create_context_robustness)) return nullptr;
    const int flags = (debug ? WGL_CONTEXT_DEBUG_BIT_ARB : 0) | (robust ? WGL_CONTEXT_ROBUST_ACCESS_BIT_ARB : 0);
    // clang-format off
    const int attributes[] = {
        WGL_CONTEXT_MAJOR_VERSION_ARB, required_major_version,
        WGL_CONTEXT_MINOR_VERSION_ARB, required_minor_version,
        WGL_CONTEXT_PROFILE_MASK_ARB,  WGL_CONTEXT_CORE_PROFILE_BIT_ARB,
        WGL_CONTEXT_FLAGS_ARB,         flags,
        robust ? WGL_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB : 0, WGL_LOSE_CONTEXT_ON_RESET_ARB,
        0};
    // clang-format on
    return wglCreateContextAttribsARB(dc, nullptr, attributes);
}

class WglContext final : public Context {
public:
    WglContext(int format, bool debug) : format_(format), debug_(debug) {}

    bool attach() override {
        if (open_home() && create_context()) return true;
        detach();
        return false;
    }

    void detach() override {
        context_.reset();
        current_ = selected_ = nullptr;
        windows_.clear();
        home_.reset();
        home_window_.reset();
    }

    std::optional<WindowTarget> select(WindowHandle handle) override {
        const auto window = static_cast<HWND>(handle);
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
        return WindowTarget{{client.right, client.bottom}, selected_->direct};
    }

    void swap(unsigned interval) override {
        if (selected_->interval != interval && GLAD_WGL_EXT_swap_control) {
            wglSwapIntervalEXT(static_cast<int>(interval));
            selected_->interval = interval;
        }
        SwapBuffers(selected_->dc());
    }

    void paint(Size size, const uint32_t* pixels) override {
        const BITMAPINFO bitmap{{sizeof(BITMAPINFOHEADER), size.width, -size.height, 1, 32, BI_RGB}};
        SetDIBitsToDevice(selected_->dc(), 0, 0, size.width, size.height, 0, 0, 0, size.height, pixels, &bitmap,
                          DIB_RGB_COLORS);
    }

private:
    // The render thread reads no messages, and a message-only window is spared the broadcasts that would wait for it.
    bool open_home() {
        home_window_.reset(
            CreateWindowExW(0, L"STATIC", L"", WS_POPUP, 0, 0, 1, 1, HWND_MESSAGE, nullptr, nullptr, nullptr));
        if (home_window_) {
            home_.emplace(home_window_.get());
            if (!format_) format_ = choose_format(home_->dc());
            if (format_ && home_->adopt_format(format_)) return true;
        }
        log::error("OpenGL {}.{} is needed, but no driver offers a pixel format (error {})", required_major_version,
                   required_minor_version, GetLastError());
        return false;
    }

    bool create_context() {
        const HDC dc = home_->dc();
        static const bool has_extensions = load_wgl_extensions(dc);
        for (const bool robust : {true, false}) {
            if (has_extensions && !context_) context_.reset(create_core_context(dc, debug_, robust));
        }
        if (context_) return make_current(*home_);

        context_.reset(wglCreateContext(dc));
        make_current(*home_);
        log_outdated_driver();
        return false;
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
        added.direct =
            added.dc() && belongs_to_this_process(window) && !draws_into_parent(window) && added.adopt_format(format_);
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
    OwnedWindow home_window_;
    std::optional<Drawable> home_;
    std::vector<std::unique_ptr<Drawable>> windows_;
    OwnedContext context_;
    Drawable* current_ = nullptr;
    Drawable* selected_ = nullptr;
};

}  // namespace

std::unique_ptr<Context> create_platform_context(WindowHandle window, bool debug) {
    return std::make_unique<WglContext>(usable_format_of(static_cast<HWND>(window)), debug);
}

bool load_functions() { return gladLoaderLoadGL() != 0; }

}  // namespace reglaze::gl
