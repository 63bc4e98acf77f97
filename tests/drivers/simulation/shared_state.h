// What a test and the simulated driver share.
#pragma once

#include <dlfcn.h>

#include <atomic>
#include <functional>

namespace reglaze::simulation {

struct SharedState {
    std::function<void()> inside_swap;
    // The trait slow_uploads counts these.
    std::atomic<int> uploads_that_waited = 0, uploads_that_converted = 0, flushes = 0;
};

// Returns null if the process has the system's libEGL.
inline SharedState* shared_state() {
    static const auto get =
        reinterpret_cast<SharedState* (*)()>(dlsym(dlopen("libEGL.so.1", RTLD_NOW), "simulation_shared_state"));
    return get ? get() : nullptr;
}

}  // namespace reglaze::simulation
