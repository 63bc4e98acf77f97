#include "d3d9/platform/win32/window_hook.h"

#include <algorithm>
#include <map>
#include <vector>

#include "gl_backend/host/threading.h"

namespace reglaze::platform {
namespace {

// A procedure has to be replaced, and called, in the character set that it was registered with.
struct CharacterSet {
    decltype(&GetWindowLongPtrW) get;
    decltype(&SetWindowLongPtrW) set;
    decltype(&CallWindowProcW) call;
};

CharacterSet character_set_of(HWND window) {
    if (IsWindowUnicode(window)) return {GetWindowLongPtrW, SetWindowLongPtrW, CallWindowProcW};
    return {GetWindowLongPtrA, SetWindowLongPtrA, CallWindowProcA};
}

struct HookedWindow {
    CharacterSet characters{};
    LONG_PTR original = 0;
    std::vector<std::shared_ptr<MessageListener>> listeners;
};

struct Registry {
    RecursiveMutex mutex;
    std::map<HWND, HookedWindow> windows;
};

// Messages can arrive until the very end of the process, so this is never destroyed.
Registry& registry() {
    static auto* const instance = new Registry;
    return *instance;
}

// Listeners send messages and games release devices, so no lock is held, and nothing is assumed, across a call.
std::shared_ptr<MessageListener> listener_of(HWND window, size_t index) {
    const Guard guard(&registry().mutex);
    const auto found = registry().windows.find(window);
    if (found == registry().windows.end() || index >= found->second.listeners.size()) return nullptr;
    return found->second.listeners[index];
}

LRESULT CALLBACK hook_procedure(HWND window, UINT id, WPARAM wparam, LPARAM lparam) {
    Message message{window, id, wparam, lparam};
    HookedWindow next;
    {
        const Guard guard(&registry().mutex);
        const auto found = registry().windows.find(window);
        if (found != registry().windows.end()) next = {found->second.characters, found->second.original};
    }
    if (!next.original) return default_handling(message);

    for (size_t index = 0; const auto listener = listener_of(window, index); ++index) {
        if (const auto result = listener->on_message(message)) return *result;
    }
    if (id == WM_NCDESTROY) {
        const Guard guard(&registry().mutex);
        registry().windows.erase(window);
    }
    return next.characters.call(reinterpret_cast<WNDPROC>(next.original), window, id, message.wparam, message.lparam);
}

LONG_PTR hook_address() { return reinterpret_cast<LONG_PTR>(hook_procedure); }

}  // namespace

LRESULT default_handling(const Message& message) {
    const auto procedure = IsWindowUnicode(message.window) ? DefWindowProcW : DefWindowProcA;
    return procedure(message.window, message.id, message.wparam, message.lparam);
}

WindowHook::WindowHook(HWND window, const std::shared_ptr<MessageListener>& listener)
    : window_(window), listener_(listener.get()) {
    const Guard guard(&registry().mutex);
    HookedWindow& hooked = registry().windows[window];
    hooked.listeners.push_back(listener);
    if (hooked.original) return;
    hooked.characters = character_set_of(window);
    hooked.original = hooked.characters.set(window, GWLP_WNDPROC, hook_address());
}

WindowHook::~WindowHook() {
    const Guard guard(&registry().mutex);
    const auto found = registry().windows.find(window_);
    if (found == registry().windows.end()) return;
    HookedWindow& hooked = found->second;
    std::erase_if(hooked.listeners, [&](const auto& listener) { return listener.get() == listener_; });
    if (!hooked.listeners.empty()) return;

    if (hooked.original && IsWindow(window_)) {
        if (hooked.characters.get(window_, GWLP_WNDPROC) != hook_address()) {
            // The game has put a procedure in front of ours, and will go on calling ours from it.
            return;
        }
        hooked.characters.set(window_, GWLP_WNDPROC, hooked.original);
    }
    registry().windows.erase(found);
}

}  // namespace reglaze::platform
