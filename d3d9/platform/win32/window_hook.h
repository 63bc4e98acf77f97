// Subclasses a window, to see its messages before its own procedure does.
#pragma once

#include <windows.h>

#include <memory>
#include <optional>

namespace reglaze::platform {

struct Message {
    HWND window;
    UINT id;
    WPARAM wparam;
    LPARAM lparam;
};

class MessageListener {
public:
    virtual ~MessageListener() = default;
    // This runs on the window's thread and may change the message. If it returns a result, the game does not see it.
    virtual std::optional<LRESULT> on_message(Message& message) noexcept = 0;
};

// Calls DefWindowProc in the window's character set.
LRESULT default_handling(const Message& message);

class WindowHook {
public:
    WindowHook(HWND window, const std::shared_ptr<MessageListener>& listener);
    WindowHook(const WindowHook&) = delete;
    WindowHook& operator=(const WindowHook&) = delete;
    ~WindowHook();

private:
    HWND window_;
    const MessageListener* listener_;
};

}  // namespace reglaze::platform
