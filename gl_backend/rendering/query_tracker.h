// Queries on the render thread. GL counts samples for one query at a time, so the work is cut into stretches during
// which the same queries are open, and each stretch's count is added to all of them.
#pragma once

#include <atomic>
#include <deque>
#include <vector>

#include "gl_backend/commands/query.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

class QueryTracker {
public:
    ~QueryTracker();

    void begin(Query& query);
    void end(Query& query, uint32_t serial);
    void destroy(Query* query);
    // Passes on the answers that have come.
    void poll();

    // Call this before each of the game's draws.
    void resume() {
        if (!open_.empty() && !stretch_) begin_stretch();
    }
    // Call this before a draw of our own, to keep it out of the counts.
    void pause();

private:
    // Steps are done in the order in which the GPU reaches them.
    struct Step {
        enum class Action { Zero, Add, Answer, Delete } action;
        std::vector<Query*> queries;
        QueryName counter;
        Fence fence;
        uint32_t serial = 0;
    };

    void begin_stretch() noexcept;
    void close(Query& query);
    bool complete(Step& step);

    std::vector<Query*> open_;
    QueryName stretch_;
    std::vector<QueryName> idle_counters_;  // These are reused, since llvmpipe may write to one that has been deleted.
    std::deque<Step> steps_;
};

}  // namespace reglaze::gl
