#include "gl_backend/host/driver_call.h"

#include <utility>

namespace reglaze::platform {
namespace {

thread_local bool under_way = false;

}  // namespace

DriverCall::DriverCall() noexcept : outer_(std::exchange(under_way, true)) {
    std::fegetenv(&environment_);
    std::fesetenv(FE_DFL_ENV);
}

DriverCall::~DriverCall() {
    std::fesetenv(&environment_);
    under_way = outer_;
}

bool DriverCall::is_under_way() noexcept { return under_way; }

}  // namespace reglaze::platform
