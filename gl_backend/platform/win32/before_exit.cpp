// Windows ends the other threads before it tells any DLL of the exit.
#include "gl_backend/platform/before_exit.h"

namespace reglaze::platform {

void call_before_exit(void (*)(void*), void*) {}
void cancel_before_exit(void*) noexcept {}

}  // namespace reglaze::platform
