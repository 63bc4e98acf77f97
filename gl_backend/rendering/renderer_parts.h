// Everything that the renderer owns. Its methods are in renderer.cpp and renderer_resources.cpp.
#pragma once

#include <deque>

#include "gl_backend/driver/early_flush.h"
#include "gl_backend/rendering/blitter.h"
#include "gl_backend/rendering/compiler.h"
#include "gl_backend/rendering/feedback_loops.h"
#include "gl_backend/rendering/precompiler.h"
#include "gl_backend/rendering/presenter.h"
#include "gl_backend/rendering/query_tracker.h"
#include "gl_backend/rendering/renderer.h"
#include "gl_backend/rendering/state_cache.h"
#include "gl_backend/rendering/stream_buffer.h"
#include "gl_backend/rendering/texture_renaming.h"

namespace reglaze::gl {

struct Renderer::Parts {
    Parts(Context& gl_context, const RecorderOptions& options)
        : context(gl_context),
          stream(options.persistent_mapping),
          linker(options.cache_folder),
          preloader(linker, options.cache_folder) {}

    Context& context;
    std::deque<Fence> unfinished_frames;
    EarlyFlush early_flush;
    StreamBuffer stream;
    Linker linker;
    Preloader preloader;
    Compiler compiler{linker, preloader};
    Precompiler precompiler{linker, preloader, compiler};
    QueryTracker queries;
    StateCache state{compiler, stream.buffer()};
    ImageCopier copier{state, queries};
    Blitter blitter{state, queries, copier};
    FeedbackLoops feedback{state, copier};
    TextureRenaming renaming{state, copier};
    Presenter presenter{context, state, blitter, queries};
};

}  // namespace reglaze::gl
