// A sampler object for each sampler state in use.
#pragma once

#include "gl_backend/commands/sampler.h"
#include "gl_backend/driver/gl_name.h"
#include "gl_backend/host/hash.h"

namespace reglaze::gl {

class SamplerCache {
public:
    GLuint find(const SamplerState& state);
    // A program that animates its bias or border colour would otherwise make samplers without end. Returns whether
    // all were deleted, and so must be bound again.
    bool trim();

private:
    ByteMap<SamplerState, SamplerName> names_;
};

}  // namespace reglaze::gl
