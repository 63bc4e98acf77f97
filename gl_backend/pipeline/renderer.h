// Everything that lives on the render thread; each command receives it.
#pragma once

#include <span>

#include "gl_backend/commands/options.h"
#include "gl_backend/pipeline/blitter.h"
#include "gl_backend/pipeline/compiler.h"
#include "gl_backend/pipeline/measurements.h"
#include "gl_backend/pipeline/state_cache.h"
#include "gl_backend/resources/query_tracker.h"
#include "gl_backend/resources/stream_buffer.h"
#include "gl_backend/resources/texture_spares.h"

namespace reglaze::gl {

class Context;

class Renderer {
public:
    Renderer(Context& context, const RecorderOptions& options);

    Context& context() { return context_; }

    void draw(const Draw& draw);
    // The texture of each of `units` is also a target.
    void draw_sampling_targets(const Draw& draw, uint32_t units);
    // Runs the vertex program alone, on points, and reads back what it captures.
    void capture(const Draw& draw, std::span<std::byte> out);
    // Waits for the GPU to finish the frame before this one. Returns false if the context is lost.
    bool end_frame();

private:
    Context& context_;
    Fence previous_frame_;

public:
    StreamBuffer stream;
    Compiler compiler;
    QueryTracker queries;
    StateCache state{compiler, stream.buffer()};
    Blitter blitter{state, queries};
    Measurements measurements{state, queries};
    TextureSpares spares{state};
};

}  // namespace reglaze::gl
