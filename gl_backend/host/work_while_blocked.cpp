#include "gl_backend/host/work_while_blocked.h"

#include <utility>

#include "gl_backend/host/threading.h"

namespace reglaze::platform {
namespace {

thread_local const WorkWhileBlocked* innermost = nullptr;

}  // namespace

WorkWhileBlocked::WorkWhileBlocked(void (*work)(void*), void* argument) noexcept
    : work_(work), argument_(argument), outer_(std::exchange(innermost, this)) {}

WorkWhileBlocked::~WorkWhileBlocked() { innermost = outer_; }

bool WorkWhileBlocked::applies_to_this_thread() noexcept { return innermost != nullptr; }

void WorkWhileBlocked::work() noexcept {
    innermost->work_(innermost->argument_);
    yield();
}

}  // namespace reglaze::platform
