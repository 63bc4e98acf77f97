// Translates shaders and keys to GLSL. Every result is the text of one stage, and negates y to draw in Direct3D's row
// order. The viewport applies the half-pixel shift unless the key says `shifted`. Point sprites need GL_LOWER_LEFT as
// the origin of their coordinates, and vFace needs GL_CCW as the front face.
#pragma once

#include <string>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/interface.h"
#include "shader_translate/glsl/target.h"

namespace reglaze::shader {

struct Shader;

struct Translation {
    Interface uses;
    std::string text;
};

// Shaders must have passed the validator.
Translation translate(const Shader& shader, const VertexKey& key, Comments comments = Comments::Off,
                      const GlslTarget& target = {});
Translation translate(const Shader& shader, const PixelKey& key, Comments comments = Comments::Off,
                      const GlslTarget& target = {});
Translation translate(const FixedVertexKey& key, const GlslTarget& target = {});
Translation translate(const FixedPixelKey& key, const GlslTarget& target = {});

}  // namespace reglaze::shader
