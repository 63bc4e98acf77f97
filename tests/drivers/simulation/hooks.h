// Makes the system's driver behave as another one. The variable SIMULATED_DRIVER lists the traits that it is to have,
// separated by commas.
#pragma once

#include <glad/egl.h>
#include <glad/gl.h>

#include <string_view>

namespace reglaze::simulation {

bool has_trait(std::string_view trait);

// Returns the function of the system's driver, which no hook has touched.
void* system_function(const char* name);

struct HookEntry {
    std::string_view trait, function;
    void* replacement;
    void** next;
};
void register_hook(const HookEntry& entry);

// A static one of these puts `replacement` in the place of a GL or EGL function, if the driver has the trait.
template <auto replacement>
struct Hook {
    Hook(std::string_view trait, std::string_view function) {
        register_hook({trait, function, reinterpret_cast<void*>(replacement), reinterpret_cast<void**>(&next)});
    }

    // This is the function that was replaced, which may be another trait's.
    static inline decltype(replacement) next = nullptr;
};

}  // namespace reglaze::simulation
