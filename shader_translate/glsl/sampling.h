// Writes texture lookups for both shaders and fixed function.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

// Every string is a vec4 that is a name, a call or in parentheses.
struct Lookup {
    enum class Level { Automatic, Biased, Explicit, Gradients };

    std::string coordinates;  // The w component holds the bias or the explicit level.
    Level level = Level::Automatic;
    std::string dx, dy;
};

// Returns the texel, as a vec4, from whichever kind of texture the key gives the sampler.
std::string sample(Program& program, unsigned sampler, const Lookup& lookup);

// Returns the texel from one slot of a general program. `sampler` is an int.
std::string sample_slot(Program& program, unsigned slot, std::string_view sampler, Lookup lookup);

// Returns the interpolated coordinates of a stage, divided by w if it is projected.
std::string stage_coordinates(Program& program, unsigned stage);

// Returns `coordinates`, divided by w if a general program's state says that the int `stage` is projected.
std::string project_if_chosen(Program& program, std::string_view coordinates, std::string_view stage);

// Returns `coordinates`, moved by the vec2 `delta` under the bump matrix of `matrix_stage`.
std::string displace(Program& program, std::string_view coordinates, std::string_view delta,
                     std::string_view matrix_stage);

// Returns the float `luminance` under the scale and offset of `stage`.
std::string scale_luminance(Program& program, std::string_view luminance, std::string_view stage);

}  // namespace reglaze::shader
