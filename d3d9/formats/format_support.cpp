#include "d3d9/formats/format_support.h"

#include <algorithm>
#include <bit>
#include <initializer_list>

#include "d3d9/com/api_rules.h"
#include "d3d9/formats/format_table.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {
namespace {

constexpr uint32_t max_supported_samples = 8;

// Each usage needs all of its traits.
constexpr struct {
    DWORD usage;
    uint32_t traits;
} usage_needs[] = {
    {D3DUSAGE_RENDERTARGET, trait::Target},
    {D3DUSAGE_DEPTHSTENCIL, trait::Depth},
    {D3DUSAGE_QUERY_LEGACYBUMPMAP, trait::Bump},
    {D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING, trait::Target},
    {D3DUSAGE_QUERY_SRGBWRITE, trait::Srgb | trait::Target},
};

constexpr DWORD attachment = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;

bool is_one_of(D3DFORMAT format, std::initializer_list<D3DFORMAT> formats) {
    return std::find(formats.begin(), formats.end(), format) != formats.end();
}

bool is_target(Api api, const FormatInfo& format) {
    if (!rules_of(api).targets_need_display_format) return format.has(trait::Target);
    return is_one_of(format.format, {D3DFMT_X1R5G5B5, D3DFMT_R5G6B5, D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, format_null});
}

bool suits_type(const FormatInfo& format, DWORD usage, D3DRESOURCETYPE type) {
    switch (type) {
    case D3DRTYPE_SURFACE:
        if (usage & (D3DUSAGE_DYNAMIC | D3DUSAGE_AUTOGENMIPMAP)) return false;
        return (usage & attachment) || (format.has(trait::Plain) && !(usage & D3DUSAGE_QUERY_SRGBWRITE));
    case D3DRTYPE_TEXTURE: return format.has(trait::Texture);
    case D3DRTYPE_CUBETEXTURE: return format.has(trait::Cube);
    case D3DRTYPE_VOLUME:
    case D3DRTYPE_VOLUMETEXTURE: return format.has(trait::Volume) && !(usage & (attachment | D3DUSAGE_AUTOGENMIPMAP));
    default: return false;
    }
}

bool suits_usage(Api api, const FormatInfo& format, DWORD usage, D3DRESOURCETYPE type) {
    if ((usage & (D3DUSAGE_QUERY_SRGBREAD | D3DUSAGE_QUERY_SRGBWRITE)) && gl::driver_info() &&
        !gl::driver_info()->supports_srgb())
        return false;
    if ((usage & D3DUSAGE_QUERY_SRGBREAD) && !reads_srgb(format, type)) return false;
    for (const auto& need : usage_needs)
        if ((usage & need.usage) && (format.traits & need.traits) != need.traits) return false;
    if ((usage & D3DUSAGE_RENDERTARGET) && !is_target(api, format)) return false;
    // Only the depth formats of plain surfaces have a layout that a lock can show.
    if ((usage & D3DUSAGE_DYNAMIC) && format.has(trait::Depth) && !format.has(trait::Plain)) return false;
    if ((usage & (D3DUSAGE_QUERY_VERTEXTEXTURE | D3DUSAGE_QUERY_WRAPANDMIP)) && format.has(trait::Mono)) return false;
    return !(usage & D3DUSAGE_DMAP);
}

// Games pass these codes as a format to ask whether the driver has an extension.
bool is_supported_extension(D3DFORMAT code) {
    if (code == four_cc("NVDB")) return gl::driver_info() && gl::driver_info()->supports_depth_bounds();
    return is_one_of(code, {four_cc("RESZ"), four_cc("ATOC"), four_cc("INST")});
}

uint32_t most_samples(D3DFORMAT format) {
    if (!gl::driver_info()) return 1;
    uint32_t most = gl::driver_info()->max_samples;
    if (const FormatInfo* info = find_format(format); info && info->gl_format != gl::Format::None)
        most = std::min<uint32_t>(most, gl::driver_info()->max_samples_by_format[static_cast<size_t>(info->gl_format)]);
    return std::clamp(most, 1U, max_supported_samples);
}

// The quality levels of D3DMULTISAMPLE_NONMASKABLE are 2, 4 and 8 samples.
DWORD quality_level_count(D3DFORMAT format, D3DMULTISAMPLE_TYPE type) {
    if (type == D3DMULTISAMPLE_NONE) return 1;
    if (type == D3DMULTISAMPLE_NONMASKABLE) return std::bit_width(most_samples(format)) - 1;
    const auto samples = static_cast<uint32_t>(type);
    return std::has_single_bit(samples) && samples <= most_samples(format) ? 1 : 0;
}

}  // namespace

const FormatInfo* find_format(Api api, D3DFORMAT format) {
    const FormatInfo* info = find_format(format);
    const ApiRules& rules = rules_of(api);
    const uint32_t foreign = (rules.has_d3d8_formats ? 0U : trait::Only8) |
                             (rules.has_d3d9_formats ? 0U : trait::Since9) |
                             (rules.has_ex_formats ? 0U : trait::OnlyEx);
    return info && !info->has(foreign) ? info : nullptr;
}

HRESULT check_format_usage(Api api, DWORD usage, D3DRESOURCETYPE type, D3DFORMAT format) {
    const FormatInfo* info = find_format(api, format);
    if (!info || !suits_type(*info, usage, type) || !suits_usage(api, *info, usage, type)) return D3DERR_NOTAVAILABLE;
    return (usage & D3DUSAGE_AUTOGENMIPMAP) && !info->has(trait::Target) ? D3DOK_NOAUTOGEN : D3D_OK;
}

HRESULT check_device_format(Api api, D3DFORMAT adapter_format, DWORD usage, D3DRESOURCETYPE type, D3DFORMAT format) {
    if (adapter_format == D3DFMT_UNKNOWN || type < D3DRTYPE_SURFACE || type > D3DRTYPE_CUBETEXTURE)
        return D3DERR_INVALIDCALL;
    if (!is_one_of(adapter_format, {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_X1R5G5B5, D3DFMT_A2R10G10B10}))
        return D3DERR_NOTAVAILABLE;
    if (type == D3DRTYPE_SURFACE && is_supported_extension(format)) return D3D_OK;
    const FormatInfo* info = find_format(format);
    if (info && info->has(trait::Unlisted)) return D3DERR_NOTAVAILABLE;
    return check_format_usage(api, usage, type, format);
}

HRESULT check_depth_stencil_match(Api api, D3DFORMAT adapter_format, D3DFORMAT target, D3DFORMAT depth_stencil) {
    if (adapter_format == D3DFMT_UNKNOWN) return D3DERR_INVALIDCALL;
    const HRESULT result = check_format_usage(api, D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, target);
    return FAILED(result) ? result : check_format_usage(api, D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, depth_stencil);
}

HRESULT check_multisample_type(Api api, D3DFORMAT format, D3DMULTISAMPLE_TYPE type, DWORD* quality_levels) {
    if (format == D3DFMT_UNKNOWN || static_cast<DWORD>(type) > D3DMULTISAMPLE_16_SAMPLES) return D3DERR_INVALIDCALL;
    const FormatInfo* info = find_format(api, format);
    const bool attachable = info && (is_target(api, *info) || info->has(trait::Depth));
    const DWORD levels = attachable || type == D3DMULTISAMPLE_NONE ? quality_level_count(format, type) : 0;
    if (quality_levels) *quality_levels = std::max<DWORD>(levels, 1);
    return levels ? D3D_OK : D3DERR_NOTAVAILABLE;
}

HRESULT check_format_conversion(D3DFORMAT source, D3DFORMAT target) {
    const FormatInfo *from = find_format(source), *to = find_format(target);
    if (!from || !to) return D3DERR_NOTAVAILABLE;
    const bool converts = from->has(trait::Target | trait::Yuv) && to->has(trait::Target);
    return converts || source == target ? D3D_OK : D3DERR_NOTAVAILABLE;
}

uint8_t sample_count(D3DMULTISAMPLE_TYPE type, DWORD quality, D3DFORMAT format) {
    if (type == D3DMULTISAMPLE_NONE) return 1;  // The quality is ignored.
    if (quality >= quality_level_count(format, type)) return 0;
    return type == D3DMULTISAMPLE_NONMASKABLE ? 2 << quality : static_cast<uint8_t>(type);
}

}  // namespace reglaze::d3d9
