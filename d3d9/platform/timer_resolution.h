// The resolution of the system's timer, which decides how precisely the game's own calls to Sleep wake up.
#pragma once

namespace reglaze::platform {

// Raises the resolution to a millisecond for as long as it exists.
class HighTimerResolution {
public:
    HighTimerResolution();
    HighTimerResolution(const HighTimerResolution&) = delete;
    HighTimerResolution& operator=(const HighTimerResolution&) = delete;
    ~HighTimerResolution();  // NOLINT(performance-trivially-destructible)
};

}  // namespace reglaze::platform
