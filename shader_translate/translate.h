// Translates shaders and keys to GLSL 4.50. Every result is one separable program that negates y to draw in Direct3D's
// row order, and uses a clip depth of 0..1. The viewport applies the half-pixel shift unless the key says `shifted`.
// Point sprites need GL_LOWER_LEFT as the origin of their coordinates, and vFace needs GL_CCW as the front face.
#pragma once

#include <string>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {

struct Shader;

struct Translation {
    Interface uses;
    std::string text;
};

// Shaders must have passed the validator.
Translation translate(const Shader& shader, const VertexKey& key, Comments comments = Comments::Off);
Translation translate(const Shader& shader, const PixelKey& key, Comments comments = Comments::Off);
Translation translate(const FixedVertexKey& key);
Translation translate(const FixedPixelKey& key);

}  // namespace reglaze::shader
