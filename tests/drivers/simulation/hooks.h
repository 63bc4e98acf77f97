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

template <class Result = void, class... Arguments>
Result call_system(const char* name, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(system_function(name))(arguments...);
}

inline GLint system_integer(GLenum name) {
    GLint value = 0;
    call_system("glGetIntegerv", name, &value);
    return value;
}

// Leaves GL_INVALID_VALUE, and changes nothing.
inline void raise_error() { call_system("glViewport", 0, 0, -1, -1); }

struct HookEntry {
    std::string_view trait, function;
    void* replacement;
    void** next;
};
void register_hook(const HookEntry& entry);

// A static one of these puts `replacement` in the place of a GL or EGL function, if the driver has the trait.
// Every driver has the empty one.
template <auto replacement>
struct Hook {
    Hook(std::string_view trait, std::string_view function) {
        register_hook({trait, function, reinterpret_cast<void*>(replacement), reinterpret_cast<void**>(&next)});
    }

    // This is the function that was replaced, which may be another trait's.
    static inline decltype(replacement) next = nullptr;
};

// A static one of these calls `before` ahead of each of the game's draws, if the driver has the trait.
template <void (*before)()>
class DrawHook {
    static void draw_arrays(GLenum mode, GLint first, GLsizei count, GLsizei instances) {
        before();
        Hook<draw_arrays>::next(mode, first, count, instances);
    }
    static void draw_elements(GLenum mode, GLsizei count, GLenum type, const void* first, GLsizei instances,
                              GLint base) {
        before();
        Hook<draw_elements>::next(mode, count, type, first, instances, base);
    }

public:
    explicit DrawHook(std::string_view trait) {
        const Hook<draw_arrays> arrays(trait, "glDrawArraysInstanced");
        const Hook<draw_elements> elements(trait, "glDrawElementsInstancedBaseVertex");
    }
};

}  // namespace reglaze::simulation
