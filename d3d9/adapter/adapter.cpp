#include "d3d9/adapter/adapter.h"

#include <algorithm>
#include <tuple>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {
namespace {

using platform::ScreenMode;

constexpr UINT assumed_refresh_rate = 60;

// Games ask for these sizes without enumerating modes. The most common come first.
constexpr ScreenMode usual_sizes[] = {{640, 480},   {800, 600},   {1024, 768},  {1280, 720}, {1280, 1024}, {1920, 1080},
                                      {1600, 1200}, {1152, 864},  {1280, 960},  {1280, 800}, {1366, 768},  {1440, 900},
                                      {1600, 900},  {1680, 1050}, {1920, 1200}, {2560, 1440}};

UINT rate_or_assumed(UINT rate) { return rate ? rate : assumed_refresh_rate; }

bool has_size(std::span<const ScreenMode> modes, const ScreenMode& size) {
    return std::any_of(modes.begin(), modes.end(), [&](const ScreenMode& mode) { return mode.same_size(size); });
}

void sort_for_listing(std::vector<ScreenMode>& modes) {
    std::sort(modes.begin(), modes.end(), [](const ScreenMode& a, const ScreenMode& b) {
        return std::tie(a.width, a.height, b.refresh_rate) < std::tie(b.width, b.height, a.refresh_rate);
    });
    modes.erase(std::unique(modes.begin(), modes.end()), modes.end());
}

// Keeps `limit` modes, preferring 640x480, then the desktop's size, then the usual sizes. Further refresh rates of a
// size come last.
std::vector<ScreenMode> most_needed(const std::vector<ScreenMode>& sorted, const ScreenMode& desktop, size_t limit) {
    std::vector<std::tuple<bool, ptrdiff_t, ScreenMode>> ranked;
    for (size_t index = 0; index < sorted.size(); ++index) {
        const ScreenMode& mode = sorted[index];
        const auto* usual = std::find_if(std::begin(usual_sizes), std::end(usual_sizes),
                                         [&](const ScreenMode& size) { return size.same_size(mode); });
        const ptrdiff_t rank = 2 * (usual - usual_sizes);
        ranked.emplace_back(index > 0 && sorted[index - 1].same_size(mode),
                            mode.same_size(desktop) ? std::min<ptrdiff_t>(rank, 1) : rank, mode);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<ScreenMode> kept(limit);
    for (size_t index = 0; index < limit; ++index) kept[index] = std::get<ScreenMode>(ranked[index]);
    sort_for_listing(kept);
    return kept;
}

}  // namespace

bool is_mode_format(D3DFORMAT format) { return format == D3DFMT_X8R8G8B8 || format == D3DFMT_R5G6B5; }

std::vector<ScreenMode> list_modes(std::vector<ScreenMode> system, ScreenMode desktop, bool scaled, size_t limit) {
    for (const ScreenMode& size : usual_sizes) {
        const bool fits = size.width <= desktop.width && size.height <= desktop.height;
        if (scaled && fits && !has_size(system, size)) {
            system.push_back({size.width, size.height, desktop.refresh_rate});
        }
    }
    for (ScreenMode& mode : system) mode.refresh_rate = rate_or_assumed(mode.refresh_rate);
    sort_for_listing(system);
    return limit && limit < system.size() ? most_needed(system, desktop, limit) : system;
}

const std::vector<ScreenMode>& Adapter::native_modes() {
    if (native_modes_.empty()) native_modes_ = platform::modes_of(display_);
    return native_modes_;
}

const std::vector<ScreenMode>& Adapter::modes() {
    if (modes_.empty()) {
        modes_ = list_modes(native_modes(), platform::current_mode_of(display_), settings_forbid_mode_changes(),
                            settings().max_display_modes);
    }
    return modes_;
}

bool Adapter::has_native_mode(const ScreenMode& mode) { return has_size(native_modes(), mode); }

bool Adapter::accepts_mode(const ScreenMode& mode) {
    return has_native_mode(mode) || has_size(usual_sizes, mode) ||
           (settings_forbid_mode_changes() && mode.width && mode.height);
}

D3DDISPLAYMODE Adapter::current_mode() const {
    const ScreenMode system = platform::current_mode_of(display_);
    D3DDISPLAYMODE mode{system.width, system.height, 0, D3DFMT_X8R8G8B8};
    if (claim && (claim->scaled || system.same_size({claim->mode.Width, claim->mode.Height}))) mode = claim->mode;
    if (!mode.RefreshRate) mode.RefreshRate = rate_or_assumed(system.refresh_rate);
    return mode;
}

HRESULT Adapter::get_current_mode(D3DDISPLAYMODEEX* mode, D3DDISPLAYROTATION* rotation) const {
    if (mode && mode->Size != sizeof *mode) return D3DERR_INVALIDCALL;
    if (mode) *mode = extend(current_mode());
    if (rotation) *rotation = platform::rotation_of(display_);
    return D3D_OK;
}

D3DDISPLAYMODEEX extend(const D3DDISPLAYMODE& mode) {
    return {sizeof(D3DDISPLAYMODEEX), mode.Width,  mode.Height,
            mode.RefreshRate,         mode.Format, D3DSCANLINEORDERING_PROGRESSIVE};
}

bool settings_forbid_mode_changes() {
    const Settings& chosen = settings();
    return chosen.window_mode != WindowMode::Auto || chosen.scaling != Scaling::Auto || chosen.render_scale > 1;
}

}  // namespace reglaze::d3d9
