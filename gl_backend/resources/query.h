// Questions that the GPU answers once it has reached them.
#pragma once

#include <cstdint>
#include <optional>

#include "gl_backend/resources/owned.h"

namespace reglaze::gl {

enum class QueryKind : uint8_t {
    Samples,    // how many passed the depth test between begin and end; any number of these may overlap
    Fence,      // answers 1
    Timestamp,  // in nanoseconds
};

struct Query;

Owned<Query> create_query(Recorder& recorder, QueryKind kind);  // throws std::bad_alloc
void destroy(Recorder& recorder, Query* query) noexcept;

void begin_query(Recorder& recorder, Query& query) noexcept;  // Samples only; starts again if it had begun
void end_query(Recorder& recorder, Query& query) noexcept;
// The answer to the latest end_query(), if it has come. Asking makes sure that it will.
std::optional<uint64_t> query_result(Recorder& recorder, Query& query) noexcept;

}  // namespace reglaze::gl
