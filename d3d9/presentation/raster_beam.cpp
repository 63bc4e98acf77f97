#include "d3d9/presentation/raster_beam.h"

namespace reglaze::d3d9 {
namespace {

// The proportions are those of the 640x480 signal. Here its 525 lines begin with the 45 blank ones.
constexpr int64_t blank_lines = 45, visible_lines = 480;

Clock::duration refresh_period(const D3DDISPLAYMODE& mode) {
    return Clock::duration(std::chrono::seconds(1)) / mode.RefreshRate;
}

}  // namespace

D3DRASTER_STATUS raster_status_at(const D3DDISPLAYMODE& mode, Clock::time_point time) {
    const Clock::duration period = refresh_period(mode);
    const Clock::duration blank = period * blank_lines / (blank_lines + visible_lines);
    const Clock::duration elapsed = time.time_since_epoch() % period;
    if (elapsed < blank) return {TRUE, 0};
    return {FALSE, static_cast<UINT>((elapsed - blank) * mode.Height / (period - blank))};
}

Clock::time_point next_vertical_blank(const D3DDISPLAYMODE& mode, Clock::time_point time) {
    const Clock::duration period = refresh_period(mode);
    return time - time.time_since_epoch() % period + period;
}

UINT refreshes_until(const D3DDISPLAYMODE& mode, Clock::time_point time) {
    return static_cast<UINT>(time.time_since_epoch() / refresh_period(mode));
}

}  // namespace reglaze::d3d9
