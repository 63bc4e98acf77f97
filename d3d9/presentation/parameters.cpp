#include "d3d9/presentation/parameters.h"

#include <algorithm>
#include <bit>

#include "d3d9/adapter/adapter.h"
#include "d3d9/com/api_rules.h"
#include "d3d9/formats/format_support.h"
#include "d3d9/platform/window.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

constexpr auto d3d8_copy_vsync = static_cast<D3DSWAPEFFECT>(4);

struct BackBufferFormat {
    D3DFORMAT format, display;
};

// clang-format off
constexpr BackBufferFormat back_buffer_formats[] = {
    {D3DFMT_A8R8G8B8,    D3DFMT_X8R8G8B8},
    {D3DFMT_X8R8G8B8,    D3DFMT_X8R8G8B8},
    {D3DFMT_R5G6B5,      D3DFMT_R5G6B5},
    {D3DFMT_A1R5G5B5,    D3DFMT_X1R5G5B5},
    {D3DFMT_X1R5G5B5,    D3DFMT_X1R5G5B5},
    {D3DFMT_A2R10G10B10, D3DFMT_A2R10G10B10},
};
// clang-format on

bool can_be_back_buffer(Api api, D3DFORMAT format) {
    return display_format_for(format) != D3DFMT_UNKNOWN &&
           check_format_usage(api, D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, format) == D3D_OK;
}

bool valid_swap_effect(Api api, D3DSWAPEFFECT effect) {
    return effect == D3DSWAPEFFECT_DISCARD || effect == D3DSWAPEFFECT_FLIP || copies_on_present(api, effect) ||
           (rules_of(api).has_flip_ex && effect == D3DSWAPEFFECT_FLIPEX);
}

bool valid_interval(Api api, const D3DPRESENT_PARAMETERS& parameters) {
    const UINT interval = parameters.PresentationInterval;
    if (interval == D3DPRESENT_INTERVAL_DEFAULT) return true;
    if (!rules_of(api).has_windowed_intervals && parameters.Windowed) return false;
    return interval == D3DPRESENT_INTERVAL_IMMEDIATE ||
           (std::has_single_bit(interval) && interval <= D3DPRESENT_INTERVAL_FOUR);
}

UINT most_back_buffers(Api api, D3DSWAPEFFECT effect) {
    if (copies_on_present(api, effect) && !settings().lenient_reset) return 1;
    return rules_of(api).max_back_buffers;
}

template <class Value>
HRESULT refuse(const char* member, Value value, HRESULT result = D3DERR_INVALIDCALL) {
    log::warning("The presentation parameters cannot have {} = {}", member, static_cast<uint32_t>(value));
    return result;
}

}  // namespace

bool can_present(Api api, D3DFORMAT display, D3DFORMAT back_buffer, bool windowed) {
    if (windowed && back_buffer == D3DFMT_UNKNOWN && rules_of(api).converts_windowed_format) back_buffer = display;
    if (!is_mode_format(display) && !(windowed && display == D3DFMT_X1R5G5B5)) return false;
    if (!can_be_back_buffer(api, back_buffer)) return false;
    if (windowed && rules_of(api).converts_windowed_format)
        return check_format_conversion(back_buffer, display) == D3D_OK;
    return display_format_for(back_buffer) == display;
}

D3DFORMAT display_format_for(D3DFORMAT back_buffer) {
    for (const BackBufferFormat& row : back_buffer_formats) {
        if (row.format == back_buffer) return row.display;
    }
    return D3DFMT_UNKNOWN;
}

D3DPRESENT_PARAMETERS complete(D3DPRESENT_PARAMETERS parameters, HWND focus_window, D3DFORMAT display) {
    if (!parameters.hDeviceWindow) parameters.hDeviceWindow = focus_window;
    if (!parameters.BackBufferCount) parameters.BackBufferCount = 1;
    if (!parameters.Windowed) return parameters;

    if (parameters.BackBufferFormat == D3DFMT_UNKNOWN) parameters.BackBufferFormat = display;
    if (!parameters.BackBufferWidth || !parameters.BackBufferHeight) {
        // A minimised window has no client area.
        const gl::Size client = platform::client_size(parameters.hDeviceWindow);
        if (!parameters.BackBufferWidth) parameters.BackBufferWidth = std::max(client.width, 1);
        if (!parameters.BackBufferHeight) parameters.BackBufferHeight = std::max(client.height, 1);
    }
    return parameters;
}

void report_back(Api api, const D3DPRESENT_PARAMETERS& completed, D3DPRESENT_PARAMETERS& original) {
    original.BackBufferCount = completed.BackBufferCount;
    if (!rules_of(api).reports_back_buffer) return;
    original.BackBufferWidth = completed.BackBufferWidth;
    original.BackBufferHeight = completed.BackBufferHeight;
    original.BackBufferFormat = completed.BackBufferFormat;
}

HRESULT check_swap_chain(Api api, const D3DPRESENT_PARAMETERS& parameters) {
    const UINT largest = gl::driver_info()->max_texture_size;
    if (parameters.BackBufferWidth - 1 >= largest) return refuse("BackBufferWidth", parameters.BackBufferWidth);
    if (parameters.BackBufferHeight - 1 >= largest) return refuse("BackBufferHeight", parameters.BackBufferHeight);
    if (!valid_swap_effect(api, parameters.SwapEffect)) return refuse("SwapEffect", parameters.SwapEffect);
    if (parameters.BackBufferCount > most_back_buffers(api, parameters.SwapEffect)) {
        return refuse("BackBufferCount", parameters.BackBufferCount);
    }
    if (!valid_interval(api, parameters)) return refuse("PresentationInterval", parameters.PresentationInterval);
    if (!can_be_back_buffer(api, parameters.BackBufferFormat)) {
        return refuse("BackBufferFormat", parameters.BackBufferFormat);
    }
    if (parameters.MultiSampleType == D3DMULTISAMPLE_NONE) return D3D_OK;
    if (parameters.SwapEffect != D3DSWAPEFFECT_DISCARD) {
        return refuse("multisampling and SwapEffect", parameters.SwapEffect);
    }
    if (!sample_count(parameters.MultiSampleType, parameters.MultiSampleQuality, parameters.BackBufferFormat)) {
        return refuse("MultiSampleType", parameters.MultiSampleType, D3DERR_NOTAVAILABLE);
    }
    return D3D_OK;
}

HRESULT check_auto_depth(Api api, const D3DPRESENT_PARAMETERS& parameters) {
    const D3DFORMAT format = parameters.AutoDepthStencilFormat;
    if (!parameters.EnableAutoDepthStencil) return D3D_OK;
    if (check_format_usage(api, D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, format) == D3D_OK) return D3D_OK;
    return refuse("AutoDepthStencilFormat", format, D3DERR_NOTAVAILABLE);
}

bool copies_on_present(Api api, D3DSWAPEFFECT effect) {
    return effect == D3DSWAPEFFECT_COPY || (rules_of(api).has_copy_vsync && effect == d3d8_copy_vsync);
}

uint8_t swap_interval(Api api, const D3DPRESENT_PARAMETERS& parameters) {
    if (!rules_of(api).has_windowed_intervals && parameters.Windowed) return parameters.SwapEffect == d3d8_copy_vsync;
    if (parameters.PresentationInterval == D3DPRESENT_INTERVAL_IMMEDIATE) return 0;
    // ONE to FOUR are successive bits, and the default is as ONE.
    return static_cast<uint8_t>(std::bit_width(parameters.PresentationInterval | 1U));
}

uint8_t overridden_interval(uint8_t asked, Vsync choice) {
    if (choice == Vsync::Auto) return asked;
    return choice == Vsync::On ? std::max<uint8_t>(asked, 1) : 0;
}

D3DSURFACE_DESC describe_surface(const D3DPRESENT_PARAMETERS& parameters, D3DFORMAT format, DWORD usage) {
    return {format,
            D3DRTYPE_SURFACE,
            usage,
            D3DPOOL_DEFAULT,
            parameters.MultiSampleType,
            parameters.MultiSampleType == D3DMULTISAMPLE_NONE ? 0 : parameters.MultiSampleQuality,
            parameters.BackBufferWidth,
            parameters.BackBufferHeight};
}

}  // namespace reglaze::d3d9
