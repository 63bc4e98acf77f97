// A draw of the backend's own, which leaves the program's state and its queries as they were.
#pragma once

#include "gl_backend/rendering/query_tracker.h"
#include "gl_backend/rendering/state_cache.h"

namespace reglaze::gl {

// Draws a strip of four vertices, which the vertex program makes up from gl_VertexID and constant attributes.
// `adjust` makes GL calls of its own once `state` is in force.
template <class Adjust>
void draw_internal_quad(StateCache& cache, QueryTracker& queries, const DrawState& state, Adjust adjust) {
    queries.pause();
    const DrawState of_program = cache.wanted();
    cache.set_all(state);
    if (cache.apply()) {
        adjust();
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        for (const GLuint location : {0, 1}) glVertexAttrib4f(location, 0, 0, 0, 0);
    }
    cache.set_all(of_program);
}

}  // namespace reglaze::gl
