// A sampler object for each sampler state in use.
#pragma once

#include "gl_backend/resources/byte_key.h"
#include "gl_backend/resources/gl_name.h"
#include "gl_backend/resources/sampler.h"

namespace reglaze::gl {

class Samplers {
public:
    GLuint find(const SamplerState& state);
    // A program that animates its bias or border colour would otherwise make samplers without end. Returns whether
    // all were deleted, and so must be bound again.
    bool trim();

private:
    ByteMap<SamplerState, SamplerName> names_;
};

}  // namespace reglaze::gl
