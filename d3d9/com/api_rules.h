// Every rule in which Direct3D 8, 9 and 9Ex differ inside the shared core. Other code asks for a rule by name, and
// never tests which API is in use.
#pragma once

#include <array>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

struct ApiRules {
    Api api;

    // The type holds every kind of rule. Clang 14 cannot call a member template from the initialisers below.
    constexpr int64_t by_api(int64_t d3d8, int64_t d3d9, int64_t d3d9ex) const {
        return api == Api::D3D8 ? d3d8 : api == Api::D3D9 ? d3d9 : d3d9ex;
    }

    // clang-format off
    // Devices and presentation                    8      9      9Ex

    // QueryInterface answers for the interfaces whose names end in Ex.
    bool has_ex_interfaces                = by_api(false, false, true);
    // The device is lost along with the focus or the GL context, and Reset restores the default state.
    bool loses_device                     = by_api(true,  true,  false);
    // A windowed back buffer may have another format than the display, or leave its format open.
    bool converts_windowed_format         = by_api(false, true,  true);
    // A windowed swap chain may choose its presentation interval.
    bool has_windowed_intervals           = by_api(false, true,  true);
    // D3DSWAPEFFECT_COPY_VSYNC exists.
    bool has_copy_vsync                   = by_api(true,  false, false);
    // D3DSWAPEFFECT_FLIPEX exists.
    bool has_flip_ex                      = by_api(false, false, true);
    // The size and format that were chosen for the back buffer are written into the game's parameters.
    bool reports_back_buffer              = by_api(false, true,  true);
    // Present fails once its window has been destroyed.
    bool present_needs_window             = by_api(true,  false, false);
    // A swap chain has at most this many back buffers.
    UINT max_back_buffers                 = by_api(D3DPRESENT_BACK_BUFFERS_MAX, D3DPRESENT_BACK_BUFFERS_MAX,
                                                   D3DPRESENT_BACK_BUFFERS_MAX_EX);
    // Reset returns this while the game still holds objects of the default pool, if loses_device is set.
    HRESULT blocked_reset_result          = by_api(D3DERR_DEVICELOST, D3DERR_INVALIDCALL, D3DERR_INVALIDCALL);

    // Formats                                     8      9      9Ex

    // The formats with the traits Only8, Since9 and OnlyEx exist.
    bool has_d3d8_formats                 = by_api(true,  false, false);
    bool has_d3d9_formats                 = by_api(false, true,  true);
    bool has_ex_formats                   = by_api(false, false, true);
    // A render target must have one of the formats of a back buffer.
    bool targets_need_display_format      = by_api(true,  false, false);

    // Resources                                   8      9      9Ex

    // The managed pool exists.
    bool has_managed_pool                 = by_api(true,  true,  false);
    // The system pages video memory, so it never runs out, and priorities apply to the default pool.
    bool pages_video_memory               = by_api(false, false, true);
    // The methods that create resources accept a shared handle.
    bool shares_resources                 = by_api(false, false, true);
    // A plain surface in system memory may have any format, like a scratch surface.
    bool plain_surfaces_have_any_format   = by_api(true,  false, false);
    // CopyRects can read the texels of any surface, even in the default pool.
    bool has_copy_rects                   = by_api(true,  false, false);
    // StretchRect also copies within one surface, between whole textures, and from a texture to a plain surface.
    bool has_relaxed_stretch_rect         = by_api(false, false, true);
    // UpdateSurface copies between a depth buffer and a plain surface of a lockable depth format.
    bool updates_depth_surfaces           = by_api(false, false, true);
    // LockRect clears its output and rejects a bad rectangle, except on a 2D texture.
    bool validates_lock_rect              = by_api(true,  false, false);
    // Unlocking a face of a cube texture that is not locked succeeds.
    bool allows_extra_cube_unlock         = by_api(false, true,  true);
    // Creating a depth buffer in a vendor's compressed format returns this. Direct3D 8 leaves the check to the driver.
    HRESULT vendor_depth_format_result    = by_api(E_INVALIDARG, D3DERR_INVALIDCALL, D3DERR_INVALIDCALL);
    // Creating a surface with unsupported multisampling returns this.
    HRESULT bad_multisampling_result      = by_api(D3DERR_NOTAVAILABLE, D3DERR_INVALIDCALL, D3DERR_INVALIDCALL);

    // State and shaders                           8      9      9Ex

    // Reset fails while the game holds a state block.
    bool state_blocks_block_reset         = by_api(false, true,  true);
    // Software vertex processing is a render state, so state blocks hold it.
    bool has_software_processing_state    = by_api(true,  false, false);
    // Software vertex processing raises the shader model and the number of constants.
    bool has_software_vertex_caps         = by_api(false, true,  true);
    // D3DRS_POINTSIZE_MIN starts at 0 instead of 1.
    bool min_point_size_starts_at_zero    = by_api(true,  false, false);
    // Depth is biased by D3DRS_ZBIAS instead of D3DRS_DEPTHBIAS and D3DRS_SLOPESCALEDEPTHBIAS.
    bool has_z_bias                       = by_api(true,  false, false);
    // The setting d3d8_integer_shadow_depth applies.
    bool allows_integer_shadow_depth      = by_api(true,  false, false);
    // The offset of a vertex element must be a multiple of 4.
    bool aligns_vertex_elements           = by_api(false, true,  true);
    // Shaders are of model 1, and do not declare their inputs.
    bool has_d3d8_shaders                 = by_api(true,  false, false);
    // clang-format on
};

inline constexpr std::array<ApiRules, 3> api_rules{{{Api::D3D8}, {Api::D3D9}, {Api::D3D9Ex}}};

constexpr const ApiRules& rules_of(Api api) { return api_rules[static_cast<size_t>(api)]; }

static_assert(rules_of(Api::D3D8).api == Api::D3D8 && rules_of(Api::D3D9).api == Api::D3D9 &&
              rules_of(Api::D3D9Ex).api == Api::D3D9Ex);

}  // namespace reglaze::d3d9
