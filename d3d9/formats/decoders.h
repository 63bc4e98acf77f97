// Declares the decoder of each format that OpenGL does not support directly.
#pragma once

#include <type_traits>

#include "d3d9/formats/format_table.h"

namespace reglaze::d3d9 {

using DecoderFunction = std::remove_pointer_t<Decoder>;

// These are defined in texel_decoders.cpp.
DecoderFunction decode_r8g8b8, decode_a8r3g3b2, decode_a4l4, decode_a1, decode_p8, decode_a8p8;
DecoderFunction decode_l6v5u5, decode_x8l8v8u8, decode_a2w10v10u10, decode_w11v11u10, decode_cxv8u8;
DecoderFunction decode_yuy2, decode_uyvy, decode_yv12, decode_nv12;

// These are defined in block_decoders.cpp.
DecoderFunction decode_bc1, decode_bc2, decode_bc3, decode_bc4, decode_bc5;

}  // namespace reglaze::d3d9
