// What each platform's contexts give to, and take from, the portable part.
#pragma once

#include "gl_backend/driver/context.h"

namespace reglaze::gl {

inline constexpr int required_major_version = 4;
inline constexpr int required_minor_version = 5;

// Its attach() leaves the GL functions as they are.
std::unique_ptr<Context> create_platform_context(WindowHandle window, bool debug);

// Loads the GL functions that the current context has. They then serve every context of the process.
bool load_functions();

// For a driver that refused the version that we need, while a context of any other version is current.
void log_outdated_driver();

}  // namespace reglaze::gl
