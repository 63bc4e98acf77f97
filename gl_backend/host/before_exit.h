// Keeps the end of the process from meeting a render thread inside the driver.
#pragma once

namespace reglaze::platform {

// Natively the driver's exit handlers free what a busy thread is using, and `run` comes before them. It is called when
// this thread calls exit(), and may be when any thread ends. Throws std::bad_alloc.
void call_before_exit(void (*run)(void*), void* owner);
void cancel_before_exit(void* owner) noexcept;

// Wine's ExitProcess ends the other threads wherever they are, and one that holds a lock of the C library then hangs
// the process. So it is made to wait, briefly, for threads to leave, and none enters after that.
void enter_driver() noexcept;
void leave_driver() noexcept;

struct InDriver {
    InDriver() noexcept { enter_driver(); }
    InDriver(const InDriver&) = delete;
    InDriver& operator=(const InDriver&) = delete;
    ~InDriver() { leave_driver(); }
};

}  // namespace reglaze::platform
