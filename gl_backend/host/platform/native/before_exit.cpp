#include "gl_backend/host/before_exit.h"

#include <map>
#include <mutex>

namespace reglaze::platform {
namespace {

struct Calls {
    std::mutex mutex;
    std::map<void*, void (*)(void*)> by_owner;
};

// This is never destroyed, since a device may outlive our statics.
Calls& calls() {
    static auto* const instance = new Calls;
    return *instance;
}

struct Caller {
    ~Caller() {
        const std::scoped_lock lock(calls().mutex);
        for (const auto& [owner, run] : calls().by_owner) run(owner);
    }
};

}  // namespace

void call_before_exit(void (*run)(void*), void* owner) {
    // Drivers add exit handlers as they go, and only a thread's own objects are destroyed before all of them.
    thread_local const Caller caller;
    const std::scoped_lock lock(calls().mutex);
    calls().by_owner[owner] = run;
}

void cancel_before_exit(void* owner) noexcept {
    const std::scoped_lock lock(calls().mutex);
    calls().by_owner.erase(owner);
}

DelayExit::DelayExit() noexcept = default;
DelayExit::~DelayExit() {
    // Only Wine's ExitProcess has to be delayed.
}

}  // namespace reglaze::platform
