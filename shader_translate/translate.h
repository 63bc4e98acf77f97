// From shaders and keys to GLSL 4.50. Every result is one separable program that draws in Direct3D's row order (it
// negates y) with a 0..1 clip depth; the half-pixel shift is the viewport's unless the key says `shifted`. Point
// sprites need GL_LOWER_LEFT as the origin of their coordinates, and vFace needs GL_CCW as the front.
#pragma once

#include <string>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {

struct Shader;  // bytecode/shader.h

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
