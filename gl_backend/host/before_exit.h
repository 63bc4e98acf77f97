// Keeps the end of the process from meeting a render thread inside the driver.
#pragma once

namespace reglaze::platform {

// In the native libraries, the driver's exit handlers free what a busy thread is using, so `run` is called before
// them. That happens when this thread calls exit(), and it may happen when any thread ends. Throws std::bad_alloc.
void call_before_exit(void (*run)(void*), void* owner);
void cancel_before_exit(void* owner) noexcept;

// Wine's ExitProcess ends the other threads wherever they are, and one that holds a lock of the C library then hangs
// the process. So ExitProcess is made to wait briefly while a DelayExit exists, and no new one begins after that.
struct DelayExit {
    DelayExit() noexcept;
    DelayExit(const DelayExit&) = delete;
    DelayExit& operator=(const DelayExit&) = delete;
    ~DelayExit();
};

}  // namespace reglaze::platform
