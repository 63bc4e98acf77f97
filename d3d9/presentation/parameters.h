// The rules of D3DPRESENT_PARAMETERS.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"
#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// Gives the answer to CheckDeviceType.
bool can_present(Api api, D3DFORMAT display, D3DFORMAT back_buffer, bool windowed);

// Returns the mode's format when `back_buffer` is shown fullscreen.
D3DFORMAT display_format_for(D3DFORMAT back_buffer);

// Fills in what the game has left open: the window, the size, the format and the number of buffers.
D3DPRESENT_PARAMETERS complete(D3DPRESENT_PARAMETERS parameters, HWND focus_window, D3DFORMAT display);

// Tells the game what complete() chose, as far as its API does.
void report_back(Api api, const D3DPRESENT_PARAMETERS& completed, D3DPRESENT_PARAMETERS& original);

// These check completed parameters, apart from the mode, and log what is wrong.
HRESULT check_swap_chain(Api api, const D3DPRESENT_PARAMETERS& parameters);
HRESULT check_auto_depth(Api api, const D3DPRESENT_PARAMETERS& parameters);

bool copies_on_present(Api api, D3DSWAPEFFECT effect);

// Returns how many vertical blanks each Present waits for.
uint8_t swap_interval(Api api, const D3DPRESENT_PARAMETERS& parameters);
uint8_t overridden_interval(uint8_t asked, Vsync choice);

// Describes a back buffer or depth buffer that the parameters ask for.
D3DSURFACE_DESC describe_surface(const D3DPRESENT_PARAMETERS& parameters, D3DFORMAT format, DWORD usage);

}  // namespace reglaze::d3d9
