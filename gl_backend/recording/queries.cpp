#include "gl_backend/recording/queries.h"

#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

Owned<Query> create_query(Recorder& recorder, QueryKind kind) { return {new Query{kind}, {&recorder}}; }

void destroy(Recorder& recorder, Query* query) noexcept {
    recorder.submit([query](Renderer& renderer) { renderer.destroy(query); });
}

void begin_query(Recorder& recorder, Query& query) noexcept {
    recorder.submit([&query](Renderer& renderer) { renderer.begin(query); });
}

void end_query(Recorder& recorder, Query& query) noexcept {
    recorder.submit([&query, serial = ++query.ends](Renderer& renderer) { renderer.end(query, serial); });
}

std::optional<uint64_t> query_result(Recorder& recorder, Query& query) noexcept {
    if (query.answered == query.ends) return query.result.load();
    if (!query.poll_queued.exchange(true)) {
        recorder.submit([&query](Renderer& renderer) {
            renderer.poll_queries();
            query.poll_queued = false;
        });
        recorder.flush();
    }
    return std::nullopt;
}

}  // namespace reglaze::gl
