// Writes the GLSL that tweens, blends and transforms a fixed-function vertex's position and normal.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

// Both the specialised and the general program are made of these. They fix the order of every operation that leads to
// the position, so that the two give the same depth.

// Returns the expression for a member of FixedObject.
std::string object_member(Program& program, std::string_view member);
std::string tween(Program& program, std::string_view first, std::string_view second);
std::string transform(Program& program, std::string_view vector, std::string_view matrix);
std::string blend_indices(Program& program, bool from_color);
std::string direction_to_viewer(Program& program, std::string_view eye_position);
// Declares the array blend_world_view.
void use_blend_matrices(Program& program, unsigned count);
// Declares `position`, which is the pretransformed `input` in clip space.
void write_screen_position(Program& program, std::string_view input);

// Each method returns the name of a value. The value is computed at its first use, which must be at the top level of
// main().
class Geometry {
public:
    Geometry(Program& program, const FixedVertexKey& key) : program_(program), key_(key) {}

    // Names a vec4.
    std::string_view clip_position();
    // Names a vec4.
    std::string_view eye_position();
    // Names a vec3.
    std::string_view eye_normal();
    // Names a vec3 of unit length.
    std::string_view to_viewer();

private:
    std::string object(std::string_view member) { return object_member(program_, member); }
    std::string tweened(Usage usage);
    std::string model_position();
    void prepare_blending();
    template <typename Transformed>
    std::string blended(Transformed transformed);

    Program& program_;
    const FixedVertexKey& key_;
    bool has_model_position_ = false, has_eye_position_ = false, has_eye_normal_ = false;
    bool has_to_viewer_ = false, has_weights_ = false;
};

}  // namespace reglaze::shader
