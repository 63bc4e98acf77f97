// Generates the GLSL declarations of the blocks in uniform_blocks.h.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::shader {

// Declares a block whose members never vary. Its instance is named flow, scene, lighting, texture_matrices or bump.
std::string declare_block(Block block);

// Declares a block of the given members, which are then in scope under their own names.
std::string declare_block(Block block, std::string_view members);

// Declares Block::VertexObject as an array of structures. `object` then names the element of the instance being drawn.
std::string declare_batched_objects(std::string_view members, unsigned object_bytes);

// These are the members of FixedObject.
extern const std::string_view fixed_object_members;

}  // namespace reglaze::shader
