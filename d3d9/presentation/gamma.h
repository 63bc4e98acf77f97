// The gamma ramp. It is applied to each frame as it is shown, so the desktop's own never needs restoring.
#pragma once

#include "d3d9/com/api.h"
#include "gl_backend/recording/textures.h"

namespace reglaze::d3d9 {

class Gamma {
public:
    Gamma();

    const D3DGAMMARAMP& ramp() const { return ramp_; }
    void set(gl::Recorder& recorder, const D3DGAMMARAMP& ramp);  // Throws std::bad_alloc.
    // Returns null while the ramp changes nothing.
    gl::Texture* table() const { return table_.get(); }

private:
    D3DGAMMARAMP ramp_{};
    gl::Owned<gl::Texture> table_;
};

}  // namespace reglaze::d3d9
