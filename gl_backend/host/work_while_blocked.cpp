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
    // The work may itself meet a busy lock, such as the log's, and must not then start again in the middle of itself.
    const WorkWhileBlocked* const current = std::exchange(innermost, nullptr);
    current->work_(current->argument_);
    innermost = current;
    yield();
}

}  // namespace reglaze::platform
