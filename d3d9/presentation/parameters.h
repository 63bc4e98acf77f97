// The rules of D3DPRESENT_PARAMETERS.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"
#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// The rule of CheckDeviceType.
bool can_present(Api api, D3DFORMAT display, D3DFORMAT back_buffer, bool windowed);

// The mode's format when `back_buffer` is shown fullscreen.
D3DFORMAT display_format_for(D3DFORMAT back_buffer);

// Fills in what the program has left open: the window, the size, the format and the number of buffers.
D3DPRESENT_PARAMETERS complete(D3DPRESENT_PARAMETERS parameters, HWND focus_window, D3DFORMAT display);

// Tells the program what complete() chose, as far as its API does.
void report_back(Api api, const D3DPRESENT_PARAMETERS& completed, D3DPRESENT_PARAMETERS& original);

// Of completed parameters, apart from the mode and the depth buffer. Logs what is wrong.
HRESULT check_swap_chain(Api api, const D3DPRESENT_PARAMETERS& parameters);
HRESULT check_auto_depth(Api api, const D3DPRESENT_PARAMETERS& parameters);

bool copies_on_present(Api api, D3DSWAPEFFECT effect);

// The vertical blanks that each Present waits for.
uint8_t swap_interval(Api api, const D3DPRESENT_PARAMETERS& parameters);
uint8_t overridden_interval(uint8_t asked, Vsync choice);

// For the surfaces that the parameters ask for.
D3DSURFACE_DESC describe_surface(const D3DPRESENT_PARAMETERS& parameters, D3DFORMAT format, DWORD usage);

}  // namespace reglaze::d3d9
