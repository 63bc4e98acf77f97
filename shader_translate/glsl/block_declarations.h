// Generates the GLSL declarations of the blocks in uniform_blocks.h.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/glsl/target.h"

namespace reglaze::shader {

// Declares a block whose members never vary. Its instance is named flow, scene, lighting, texture_matrices or bump.
std::string declare_block(const GlslTarget& target, Block block);

// Declares a block of the given members, which are in scope under their own names if `instance` is empty.
std::string declare_block(const GlslTarget& target, Block block, std::string_view members,
                          std::string_view instance = {});

// Declares Block::VertexObject as an array of structures. `object` then names the element at `index`.
std::string declare_batched_objects(const GlslTarget& target, std::string_view members, unsigned object_bytes,
                                    std::string_view index);

// Declares Block::LargeVertexConstants as a texture, and a function large_constant() that reads one vector of it.
std::string declare_large_constants_texture(const GlslTarget& target);

// These are the members of FixedObject.
extern const std::string_view fixed_object_members;

}  // namespace reglaze::shader
