// Fills the uniform blocks from the device's state.
#pragma once

#include "gl_backend/commands/program.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct DeviceState;
class ShaderObject;

// Describes one stage as the next draw will run it.
struct ActiveStage {
    gl::Program* program = nullptr;
    ShaderObject* shader = nullptr;  // This is null for fixed function.
};

// Rewrites the blocks that have a bit in `blocks`. Returns false if a shader has met its first constant that is not
// finite, and so needs another program.
bool write_uniforms(gl::Recorder& recorder, const DeviceState& state, uint32_t blocks, const ActiveStage& vertex,
                    const ActiveStage& pixel);

}  // namespace reglaze::d3d9
