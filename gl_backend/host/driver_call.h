// Marks the time that a thread spends working with the GL driver.
#pragma once

#include <cfenv>

namespace reglaze::platform {

// A game's thread may have unmasked floating-point exceptions or a lowered precision, which no driver expects. This
// gives the thread the default environment for a scope.
class DriverCall {
public:
    DriverCall() noexcept;
    DriverCall(const DriverCall&) = delete;
    DriverCall& operator=(const DriverCall&) = delete;
    ~DriverCall();

    // If Direct3D is called while this is true, the caller is the driver or an overlay that has hooked it.
    static bool is_under_way() noexcept;

private:
    std::fenv_t environment_{};
    unsigned sse_control_;
    bool outer_;
};

}  // namespace reglaze::platform
