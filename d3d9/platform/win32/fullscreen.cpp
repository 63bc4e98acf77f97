// Messages arrive on the window's thread while another may hold the device's lock and be waiting for that thread, so
// nothing here takes that lock, or holds any other while it touches a window.
#include "d3d9/platform/fullscreen.h"

#include <algorithm>
#include <atomic>
#include <utility>

#include "d3d9/platform/win32/display_control.h"
#include "d3d9/platform/win32/screen_illusion.h"
#include "d3d9/platform/win32/window_frame.h"
#include "d3d9/platform/win32/window_hook.h"
#include "gl_backend/host/threading.h"

namespace reglaze::platform {
namespace {

// Posted to the focus window, to put the device window in its place once the program reads its messages.
UINT settle_message() {
    static const UINT id = RegisterWindowMessageW(L"Reglaze.SettleFullscreenWindow");
    return id;
}

void place(HWND window, HWND order, const RECT& rect, UINT flags) {
    SetWindowPos(window, order, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top,
                 SWP_NOACTIVATE | SWP_FRAMECHANGED | flags);
}

// In the middle of the display, with its caption always on it.
RECT stand_in_rect(const FullscreenRequest& request) {
    const RECT area = area_of(request.display);
    const LONG room_x = area.right - area.left, room_y = area.bottom - area.top;
    const auto width = static_cast<LONG>(request.mode.width), height = static_cast<LONG>(request.mode.height);
    auto scale = static_cast<LONG>(request.window_scale);
    while (scale > 1 && (width * scale > room_x || height * scale > room_y)) --scale;

    const HWND window = request.device_window;
    RECT rect{0, 0, width * scale, height * scale};
    AdjustWindowRectEx(&rect, GetWindowLongW(window, GWL_STYLE), GetMenu(window) != nullptr,
                       GetWindowLongW(window, GWL_EXSTYLE));
    OffsetRect(&rect, area.left - rect.left + std::max(0L, (room_x - (rect.right - rect.left)) / 2),
               area.top - rect.top + std::max(0L, (room_y - (rect.bottom - rect.top)) / 2));
    return rect;
}

// The player may move a stand-in window.
bool is_in_place(const FullscreenRequest& request) {
    const bool movable = request.method == FullscreenMethod::InWindow;
    const RECT wanted = movable ? stand_in_rect(request) : area_of(request.display);
    RECT rect{};
    GetWindowRect(request.device_window, &rect);
    if (movable) OffsetRect(&rect, wanted.left - rect.left, wanted.top - rect.top);
    return EqualRect(&rect, &wanted);
}

}  // namespace

class Fullscreen::Native final : public MessageListener, public std::enable_shared_from_this<Native> {
public:
    bool enter(const FullscreenRequest& request) {
        const auto previous = exchange_request(std::make_shared<const FullscreenRequest>(request));
        const HWND foreground = GetForegroundWindow();
        const bool had_focus = foreground == request.focus_window || (previous && foreground == request.device_window);
        if (previous && previous->device_window != request.device_window) release_window(*previous);
        focused_ = true;
        hook(request);
        if (!had_focus) activate(request.focus_window);

        const Quiet quiet(*this);
        if (!take_display(request)) {
            exchange_request(previous);
            return false;
        }
        // Windows leaves part of the work until its window has had the focus; Direct3D 9Ex leaves more.
        const bool hidden = !(GetWindowLongW(request.device_window, GWL_STYLE) & WS_VISIBLE);
        const bool finishes = had_focus || (hidden && request.on_focus_loss != OnFocusLoss::Recover);
        arrange_window(request, finishes);
        if (!finishes) PostMessageW(request.focus_window, settle_message(), 0, 0);
        interrupted_ = false;
        // Windows undoes one. A borderless window has more to lose, but must not fight a window manager for ever.
        moves_to_undo_ = request.method == FullscreenMethod::Scaled ? 8 : 1;
        return true;
    }

    void leave() {
        if (const auto request = exchange_request(nullptr)) {
            const Quiet quiet(*this);
            if (request->on_focus_loss != OnFocusLoss::Nothing) restore_modes();
            release_window(*request);
        }
        device_hook_.reset();
        focus_hook_.reset();
    }

    FullscreenStatus status() const { return {focused_, interrupted_}; }

    std::optional<LRESULT> on_message(Message& message) noexcept override {
        const auto request = current_request();
        const bool for_focus_window = !request || message.window == request->focus_window;
        if (quiet_ && message.id != WM_DISPLAYCHANGE && (for_focus_window || message.id == WM_GETMINMAXINFO)) {
            return default_handling(message);
        }
        if (!request) return std::nullopt;
        if (message.id == settle_message()) {
            const Quiet quiet(*this);
            if (focused_ && !IsIconic(request->device_window)) arrange_window(*request, true);
            return 0;
        }
        illusion::translate(message);
        if (message.id == WM_WINDOWPOSCHANGED && message.window == request->device_window) undo_move(*request);
        if (for_focus_window && request->on_focus_loss != OnFocusLoss::Nothing) watch(*request, message);
        return std::nullopt;
    }

private:
    // Keeps from the focus window's procedure the messages that our own changes cause.
    class Quiet {
    public:
        explicit Quiet(Native& owner) : depth_(owner.quiet_) { ++depth_; }
        ~Quiet() { --depth_; }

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

    static bool take_display(const FullscreenRequest& request) {
        if (request.method == FullscreenMethod::ModeChange) {
            illusion::end(request.device_window);
            return change_mode(request.display, request.mode);
        }
        illusion::begin(request);
        return true;
    }

    // OpenGL reaches only the client area, so the frame has to go for the picture to cover the display.
    void arrange_window(const FullscreenRequest& request, bool finishes) {
        if (!request.changes_window) return;
        const HWND window = request.device_window;
        if (IsIconic(window)) ShowWindow(window, SW_SHOWNOACTIVATE);
        if (request.method == FullscreenMethod::InWindow) {
            frame_.add_caption(window);
            place(window, HWND_NOTOPMOST, stand_in_rect(request), 0);
        } else {
            frame_.remove(window);
            const bool exclusive = request.on_focus_loss != OnFocusLoss::Nothing;
            place(window, exclusive ? HWND_TOPMOST : HWND_NOTOPMOST, area_of(request.display),
                  finishes ? 0 : SWP_NOZORDER);
        }
        if (finishes) ShowWindow(window, SW_SHOW);
    }

    void release_window(const FullscreenRequest& request) {
        illusion::end(request.device_window);
        if (const HWND window = frame_.restore()) place(window, nullptr, {}, SWP_NOMOVE | SWP_NOSIZE | SWP_NOZORDER);
    }

    // Programs size their window after creating the device.
    void undo_move(const FullscreenRequest& request) {
        if (moves_to_undo_ <= 0 || !focused_ || IsIconic(request.device_window) || is_in_place(request)) return;
        --moves_to_undo_;
        PostMessageW(request.focus_window, settle_message(), 0, 0);
    }

    void watch(const FullscreenRequest& request, const Message& message) {
        switch (message.id) {
        case WM_ACTIVATEAPP:
            if (message.wparam && !focused_) regain_focus(request);
            if (!message.wparam && focused_) lose_focus(request);
            break;
        case WM_DISPLAYCHANGE:
            if (!quiet_ && request.method == FullscreenMethod::ModeChange) {
                if (!current_mode_of(request.display).same_size(request.mode)) interrupted_ = true;
            }
            break;
        case WM_SYSCOMMAND:
            // Whatever the program does with it, the player can bring a minimised game back.
            if ((message.wparam & 0xfff0) == SC_RESTORE) default_handling(message);
            break;
        case WM_DESTROY:
            restore_modes();
            illusion::end(request.device_window);
            break;
        default: break;
        }
    }

    void lose_focus(const FullscreenRequest& request) {
        const Quiet quiet(*this);
        interrupted_ = true;
        restore_modes();
        illusion::end(request.device_window);
        frame_.restore();
        if (request.changes_window && IsWindowVisible(request.device_window)) {
            ShowWindow(request.device_window, SW_MINIMIZE);
        }
        focused_ = false;
    }

    void regain_focus(const FullscreenRequest& request) {
        const Quiet quiet(*this);
        focused_ = true;
        if (request.on_focus_loss == OnFocusLoss::Recover) interrupted_ = !take_display(request);
        arrange_window(request, IsWindowVisible(request.device_window));
    }

    RecursiveMutex request_mutex_;
    Request request_;
    std::optional<WindowHook> focus_hook_, device_hook_;
    WindowFrame frame_;
    std::atomic<int> quiet_ = 0, moves_to_undo_ = 0;
    std::atomic<bool> focused_ = true, interrupted_ = false;
};

Fullscreen::Fullscreen() : native_(std::make_shared<Native>()) {}

Fullscreen::~Fullscreen() { native_->leave(); }

bool Fullscreen::enter(const FullscreenRequest& request) { return native_->enter(request); }

FullscreenStatus Fullscreen::status() const { return native_->status(); }

}  // namespace reglaze::platform
