#include "tests/drivers/simulation/hooks.h"

#include <dlfcn.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "tests/drivers/simulation/shared_state.h"

namespace reglaze::simulation {
namespace {

std::vector<HookEntry>& hooks() {
    static std::vector<HookEntry> list;
    return list;
}

}  // namespace

bool has_trait(std::string_view trait) {
    const char* const chosen = std::getenv("SIMULATED_DRIVER");
    return chosen && ("," + std::string(chosen) + ",").find("," + std::string(trait) + ",") != std::string::npos;
}

void* system_function(const char* name) {
    static const auto get_address =
        reinterpret_cast<void* (*)(const char*)>(dlsym(dlopen(SYSTEM_EGL, RTLD_NOW), "eglGetProcAddress"));
    return get_address(name);
}

void register_hook(const HookEntry& entry) {
    if (entry.trait.empty() || has_trait(entry.trait)) hooks().push_back(entry);
}

extern "C" [[gnu::visibility("default")]] SharedState* simulation_shared_state() {
    static SharedState state;
    return &state;
}

#undef eglGetProcAddress

// Loaders ask this for every function that they do not find by name.
extern "C" [[gnu::visibility("default")]] void* eglGetProcAddress(const char* name) {
    if (std::string_view(name) == "eglGetProcAddress") return reinterpret_cast<void*>(eglGetProcAddress);
    void* address = system_function(name);
    for (const HookEntry& hook : hooks()) {
        if (hook.function != name) continue;
        *hook.next = address;
        address = hook.replacement;
    }
    return address;
}

}  // namespace reglaze::simulation
