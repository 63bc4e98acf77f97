// Issuing queries, and fetching their results without waiting.
#pragma once

#include <cstdint>
#include <optional>

#include "gl_backend/commands/query.h"
#include "gl_backend/recording/owned.h"

namespace reglaze::gl {

// Throws std::bad_alloc.
Owned<Query> create_query(Recorder& recorder, QueryKind kind);
void destroy(Recorder& recorder, Query* query) noexcept;

// Only a query for samples begins. One that had begun already starts again from zero.
void begin_query(Recorder& recorder, Query& query) noexcept;
void end_query(Recorder& recorder, Query& query) noexcept;
// Returns the result of the latest end_query() if it has come, and otherwise makes sure that it will come.
std::optional<uint64_t> query_result(Recorder& recorder, Query& query) noexcept;

}  // namespace reglaze::gl
