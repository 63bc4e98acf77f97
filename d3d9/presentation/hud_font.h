// Lettering for the HUD: capitals, digits and a little punctuation.
#pragma once

#include <string_view>

#include "d3d9/presentation/picture.h"

namespace reglaze::d3d9 {

inline constexpr gl::Size letter_cell{8, 14};

// Whatever does not fit in the picture is left out.
void draw_text(Picture& picture, int32_t left, int32_t top, std::string_view text, D3DCOLOR color);

}  // namespace reglaze::d3d9
