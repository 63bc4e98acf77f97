// Writes the GLSL that tweens, blends and transforms a fixed-function vertex's position and normal.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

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

    // Returns the expression for a member of FixedObject.
    std::string object(std::string_view member);

private:
    std::string tweened(Usage usage);
    std::string model_position();
    void write_screen_position();
    void prepare_blending();
    template <typename Transformed>
    std::string blended(Transformed transformed);

    Program& program_;
    const FixedVertexKey& key_;
    bool has_model_position_ = false, has_eye_position_ = false, has_eye_normal_ = false;
    bool has_to_viewer_ = false, has_weights_ = false;
};

}  // namespace reglaze::shader
