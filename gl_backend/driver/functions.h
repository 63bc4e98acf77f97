// Loads the GL functions that Reglaze calls, and no others, and names the call that caused a GL error.
#pragma once

#include "gl_backend/driver/features.h"

namespace reglaze::gl {

// These need a current context. The first returns the name of a function of OpenGL 3.3 that is missing, or null.
const char* load_core_functions();
// Returns false if the driver lacks one of the feature's functions.
bool load_functions(Feature feature);
// After this, calling a function of a feature that is not in use is a crash on every driver, and not only on old ones.
void unload_functions_except(const EnumSet<Feature>& features);

// Asking for errors makes many drivers wait for a thread of their own. So only the first calls of each function are
// checked, unless `all` is set.
void check_first_calls(bool all);
// Logs an error that an unchecked call has left, and has the next calls checked to find out which one it is.
void check_unchecked_calls();

}  // namespace reglaze::gl
