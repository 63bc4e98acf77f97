// Everything that the renderer owns. Its methods are in renderer.cpp and renderer_resources.cpp.
#pragma once

#include "gl_backend/rendering/blitter.h"
#include "gl_backend/rendering/compiler.h"
#include "gl_backend/rendering/measurements.h"
#include "gl_backend/rendering/presenter.h"
#include "gl_backend/rendering/query_tracker.h"
#include "gl_backend/rendering/renderer.h"
#include "gl_backend/rendering/state_cache.h"
#include "gl_backend/rendering/stream_buffer.h"
#include "gl_backend/rendering/texture_renaming.h"

namespace reglaze::gl {

struct Renderer::Parts {
    Parts(Context& gl_context, const RecorderOptions& options)
        : context(gl_context), stream(options.persistent_mapping), compiler(options.cache_folder) {}

    Context& context;
    Fence previous_frame;
    StreamBuffer stream;
    Compiler compiler;
    QueryTracker queries;
    StateCache state{compiler, stream.buffer()};
    Blitter blitter{state, queries};
    Measurements measurements{state, queries};
    TextureRenaming renaming{state};
    Presenter presenter{context, state, blitter, queries};
};

}  // namespace reglaze::gl
