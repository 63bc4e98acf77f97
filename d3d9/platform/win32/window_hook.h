// Seeing a window's messages before its own procedure does.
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
    // On the window's thread. May change the message; a result keeps it from the program.
    virtual std::optional<LRESULT> on_message(Message& message) noexcept = 0;
};

// What the system does with a message that the program does not handle.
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
