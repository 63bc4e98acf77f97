// Work that must come before the driver's own exit handlers, which free what a busy render thread is using.
#pragma once

namespace reglaze::platform {

// `run` is called when this thread calls exit(), and may be when any thread ends. Throws std::bad_alloc.
void call_before_exit(void (*run)(void*), void* owner);
void cancel_before_exit(void* owner) noexcept;

}  // namespace reglaze::platform
