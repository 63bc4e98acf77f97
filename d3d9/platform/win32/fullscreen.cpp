// Messages arrive on the window's thread while another may hold the device's lock and be waiting for that thread, so
// nothing here takes that lock, or holds any other while it changes a window.
#include "d3d9/platform/fullscreen.h"

#include <atomic>
#include <utility>

#include "d3d9/platform/win32/display_control.h"
#include "d3d9/platform/win32/high_dpi.h"
#include "d3d9/platform/win32/virtual_screen.h"
#include "d3d9/platform/win32/virtual_screen_imports.h"
#include "d3d9/platform/win32/virtual_screen_messages.h"
#include "d3d9/platform/win32/window_frame.h"
#include "d3d9/platform/win32/window_hook.h"
#include "d3d9/platform/win32/window_placement.h"
#include "d3d9/platform/window.h"
#include "gl_backend/host/platform/win32/dpi_awareness.h"
#include "gl_backend/host/threading.h"

namespace reglaze::platform {
namespace {

// This is posted to the focus window, to put the device window in its place once the game reads its messages.
UINT reposition_message() {
    static const UINT id = RegisterWindowMessageW(L"Reglaze.RepositionFullscreenWindow");
    return id;
}

void set_window_rect(HWND window, HWND order, const RECT& rect, UINT flags) {
    SetWindowPos(window, order, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top,
                 SWP_NOACTIVATE | SWP_FRAMECHANGED | flags);
}

void begin_virtual_screen(const FullscreenRequest& request) {
    virtual_screen::begin(request);
    virtual_screen::redirect_game_imports();
    virtual_screen::hook_message_queue(request.device_window);
}

// Even in its own mode the picture is scaled if the window has another size: a window manager may have imposed one, the
// game may have kept its own with D3DCREATE_NOWINDOWCHANGES, or the system may be enlarging the window.
void update_virtual_screen(const FullscreenRequest& request) {
    const auto awareness = ScopedDpiAwareness::of_window(request.device_window);
    const gl::Size client = client_size(request.device_window);
    if (client.width <= 0 || client.height <= 0 || IsIconic(request.device_window)) return;
    if (request.mode.same_size({static_cast<UINT>(client.width), static_cast<UINT>(client.height)})) {
        virtual_screen::end(request.device_window);
    } else if (!virtual_screen::current()) {
        begin_virtual_screen(request);
    }
}

}  // namespace

class Fullscreen::Native final : public MessageListener, public std::enable_shared_from_this<Native> {
public:
    ModeResult enter(const FullscreenRequest& request) {
        hook(request);
        if (request.method != FullscreenMethod::InWindow) {
            const SuppressMessages suppressed(*this);
            use_physical_pixels(request);
        }
        const auto previous = exchange_request(std::make_shared<const FullscreenRequest>(request));
        const HWND foreground = GetForegroundWindow();
        const bool had_focus = foreground == request.focus_window || (previous && foreground == request.device_window);
        if (previous && previous->device_window != request.device_window) release_window(*previous);
        focused_ = true;
        if (!had_focus) activate(request.focus_window);

        const SuppressMessages suppressed(*this);
        if (const ModeResult result = acquire_display(request); result != ModeResult::Set) {
            exchange_request(previous);
            return result;
        }
        // Windows leaves part of the work until its window has had the focus, and Direct3D 9Ex leaves more.
        const bool hidden = !(GetWindowLongW(request.device_window, GWL_STYLE) & WS_VISIBLE);
        const bool finishes = had_focus || (hidden && request.on_focus_loss != OnFocusLoss::Recover);
        placement_.begin(request);
        arrange_window(request, finishes);
        if (!finishes) PostMessageW(request.focus_window, reposition_message(), 0, 0);
        interrupted_ = false;
        return ModeResult::Set;
    }

    void leave() {
        if (const auto request = exchange_request(nullptr)) {
            const SuppressMessages suppressed(*this);
            if (request->on_focus_loss != OnFocusLoss::Nothing) restore_modes();
            release_window(*request);
        }
        device_hook_.reset();
        focus_hook_.reset();
    }

    void on_present() {
        placement_.on_frame_presented();
        const auto request = current_request();
        if (!request || request->method != FullscreenMethod::ModeChange) return;
        if (focused_ && !interrupted_) update_virtual_screen(*request);
    }

    FullscreenStatus status() const { return {focused_, interrupted_}; }

    std::optional<LRESULT> on_message(Message& message) noexcept override {
        const auto request = current_request();
        const bool for_focus_window = !request || message.window == request->focus_window;
        if (suppressing_ && message.id != WM_DISPLAYCHANGE && (for_focus_window || message.id == WM_GETMINMAXINFO)) {
            return default_handling(message);
        }
        if (!request) return std::nullopt;
        if (message.id == reposition_message()) {
            const SuppressMessages suppressed(*this);
            placement_.on_undo_handled();
            if (focused_ && !IsIconic(request->device_window)) arrange_window(*request, true);
            return 0;
        }
        if (const auto result = virtual_screen::translate(message)) return result;
        if (message.window == request->device_window) track_position(*request, message);
        if (for_focus_window && request->on_focus_loss != OnFocusLoss::Nothing) track_focus(*request, message);
        return std::nullopt;
    }

private:
    // Keeps from the focus window's procedure the messages that our own changes cause.
    class SuppressMessages {
    public:
        explicit SuppressMessages(Native& owner) : depth_(owner.suppressing_) { ++depth_; }
        ~SuppressMessages() { --depth_; }

    private:
        std::atomic<int>& depth_;
    };

    using Request = std::shared_ptr<const FullscreenRequest>;

    Request current_request() {
        const Guard guard(&request_mutex_);
        return request_;
    }

    Request exchange_request(Request request) {
        const Guard guard(&request_mutex_);
        return std::exchange(request_, std::move(request));
    }

    void hook(const FullscreenRequest& request) {
        if (!focus_hook_) focus_hook_.emplace(request.focus_window, shared_from_this());
        device_hook_.reset();
        if (request.method != FullscreenMethod::ModeChange && request.device_window != request.focus_window) {
            device_hook_.emplace(request.device_window, shared_from_this());
        }
    }

    static void activate(HWND window) { SetWindowPos(window, HWND_TOP, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE); }

    static ModeResult acquire_display(const FullscreenRequest& request) {
        if (request.method == FullscreenMethod::ModeChange) {
            virtual_screen::end(request.device_window);
            return change_mode(request.display, request.mode);
        }
        begin_virtual_screen(request);
        return ModeResult::Set;
    }

    // OpenGL reaches only the client area, so the frame has to go for the picture to cover the display.
    void arrange_window(const FullscreenRequest& request, bool finishes) {
        if (!request.changes_window) return;
        const HWND window = request.device_window;
        const auto awareness = ScopedDpiAwareness::of_window(window);
        if (IsIconic(window)) ShowWindow(window, SW_SHOWNOACTIVATE);
        if (request.method == FullscreenMethod::InWindow) {
            frame_.add_caption(window);
            set_window_rect(window, HWND_NOTOPMOST, placement_.target(request), 0);
        } else {
            frame_.remove(window);
            const bool exclusive = request.on_focus_loss != OnFocusLoss::Nothing;
            set_window_rect(window, exclusive ? HWND_TOPMOST : HWND_NOTOPMOST, placement_.target(request),
                            finishes ? 0 : SWP_NOZORDER);
        }
        if (finishes) ShowWindow(window, SW_SHOW);
    }

    void release_window(const FullscreenRequest& request) {
        virtual_screen::end(request.device_window);
        if (const HWND window = frame_.restore()) {
            set_window_rect(window, nullptr, {}, SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER);
        }
    }

    void track_position(const FullscreenRequest& request, const Message& message) {
        const bool starts_drag = message.id == WM_ENTERSIZEMOVE, ends_drag = message.id == WM_EXITSIZEMOVE;
        if (starts_drag || ends_drag) placement_.set_dragging(starts_drag);
        if (message.id != WM_WINDOWPOSCHANGED && !ends_drag) return;
        if (suppressing_ || !focused_ || IsIconic(request.device_window)) return;
        if (placement_.on_moved(request)) PostMessageW(request.focus_window, reposition_message(), 0, 0);
    }

    void track_focus(const FullscreenRequest& request, const Message& message) {
        switch (message.id) {
        case WM_ACTIVATEAPP:
            if (message.wparam && !focused_) regain_focus(request);
            if (!message.wparam && focused_) lose_focus(request);
            break;
        case WM_DISPLAYCHANGE:
            if (!suppressing_ && request.method == FullscreenMethod::ModeChange) {
                if (!current_mode_of(request.display).same_size(request.mode)) interrupted_ = true;
            }
            break;
        case WM_SYSCOMMAND:
            // Whatever the game does with this message, the player can bring it back once it is minimised.
            if ((message.wparam & 0xfff0) == SC_RESTORE) default_handling(message);
            break;
        case WM_DESTROY:
            restore_modes();
            virtual_screen::end(request.device_window);
            break;
        default: break;
        }
    }

    void lose_focus(const FullscreenRequest& request) {
        const SuppressMessages suppressed(*this);
        interrupted_ = true;
        restore_modes();
        virtual_screen::end(request.device_window);
        frame_.restore();
        if (request.changes_window && IsWindowVisible(request.device_window)) {
            ShowWindow(request.device_window, SW_MINIMIZE);
        }
        focused_ = false;
    }

    void regain_focus(const FullscreenRequest& request) {
        const SuppressMessages suppressed(*this);
        focused_ = true;
        if (request.on_focus_loss == OnFocusLoss::Recover) interrupted_ = acquire_display(request) != ModeResult::Set;
        arrange_window(request, IsWindowVisible(request.device_window));
    }

    RecursiveMutex request_mutex_;
    Request request_;
    std::optional<WindowHook> focus_hook_, device_hook_;
    WindowFrame frame_;
    WindowPlacement placement_;
    std::atomic<int> suppressing_ = 0;
    std::atomic<bool> focused_ = true, interrupted_ = false;
};

Fullscreen::Fullscreen() : native_(std::make_shared<Native>()) {}

Fullscreen::~Fullscreen() { native_->leave(); }

ModeResult Fullscreen::enter(const FullscreenRequest& request) { return native_->enter(request); }

void Fullscreen::on_present() { native_->on_present(); }

FullscreenStatus Fullscreen::status() const { return native_->status(); }

}  // namespace reglaze::platform
