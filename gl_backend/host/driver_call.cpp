#include "gl_backend/host/driver_call.h"

#include <utility>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace reglaze::platform {
namespace {

thread_local bool under_way = false;

// MinGW's fesetenv leaves SSE's control register alone. This returns the value that it had.
#ifdef __SSE__
constexpr unsigned default_sse_control = _MM_MASK_MASK;

unsigned exchange_sse_control(unsigned control) {
    const unsigned before = _mm_getcsr();
    _mm_setcsr(control);
    return before;
}
#else
constexpr unsigned default_sse_control = 0;

unsigned exchange_sse_control(unsigned) { return 0; }
#endif

}  // namespace

DriverCall::DriverCall() noexcept
    : sse_control_(exchange_sse_control(default_sse_control)), outer_(std::exchange(under_way, true)) {
    std::fegetenv(&environment_);
    std::fesetenv(FE_DFL_ENV);
}

DriverCall::~DriverCall() {
    std::fesetenv(&environment_);
    exchange_sse_control(sse_control_);
    under_way = outer_;
}

bool DriverCall::is_under_way() noexcept { return under_way; }

}  // namespace reglaze::platform
