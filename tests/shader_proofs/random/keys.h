// Generates random keys of the kinds that a device makes.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "tests/dice.h"

namespace reglaze::proof {

using test::Dice;

shader::VertexKey random_vertex_key(Dice& dice);
shader::PixelKey random_pixel_key(Dice& dice);
shader::FixedVertexKey random_fixed_vertex_key(Dice& dice);
shader::FixedPixelKey random_fixed_pixel_key(Dice& dice);

}  // namespace reglaze::proof
