// Decides whether a general program can stand in for a specialised one, and with which uniforms. A general program is
// translated like any other, from a key that says `general`.
#pragma once

#include <optional>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/interface.h"
#include "shader_translate/glsl/target.h"

namespace reglaze::shader {

// These return the key of the general program that is closest to the one of `key`.
VertexKey general_key(const VertexKey& key, const GlslTarget& target);
PixelKey general_key(const PixelKey& key, const GlslTarget& target);
FixedVertexKey general_key(const FixedVertexKey& key, const GlslTarget& target);
FixedPixelKey general_key(const FixedPixelKey& key, const GlslTarget& target);

// `special` describes the program of `key`, and `general` that of its general_key(). The result is empty if the second
// cannot do the work of the first.
std::optional<GeneralState> general_state(const VertexKey& key, const Interface& special, const Interface& general);
std::optional<GeneralState> general_state(const PixelKey& key, const Interface& special, const Interface& general);
std::optional<GeneralState> general_state(const FixedVertexKey& key, const Interface& special,
                                          const Interface& general);
std::optional<GeneralState> general_state(const FixedPixelKey& key, const Interface& special, const Interface& general);

}  // namespace reglaze::shader
