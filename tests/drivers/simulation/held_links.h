// What a test shares with the driver that has the trait held_links.
#pragma once

#include <atomic>

namespace reglaze::simulation {

struct Links {
    // While this is set, no link that runs in the background finishes by itself.
    std::atomic<bool> held = false;
    std::atomic<int> started = 0, finished = 0;  // These count the links.
    std::atomic<int> loaded = 0;                 // This counts the program binaries.
    std::atomic<int> on_second_context = 0;
    std::atomic<int> waits = 0;  // This counts the links that the render thread waited for while they were held.
    // This says whether a program is in use that was created before links were first held.
    std::atomic<bool> old_program_in_use = false;
};

// eglGetProcAddress returns a function of this name, which returns the driver's Links.
inline constexpr const char* links_function = "simulatedLinks";

}  // namespace reglaze::simulation
