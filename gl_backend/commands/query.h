// How both threads refer to a query, and how its result gets back to the game's thread.
#pragma once

#include <atomic>
#include <cstdint>

namespace reglaze::gl {

enum class QueryKind : uint8_t {
    Samples,    // Counts the samples that pass the depth test. Any number of these queries may overlap.
    Fence,      // The result is 1.
    Timestamp,  // The result is in nanoseconds.
};

struct Query {
    const QueryKind kind;
    uint32_t ends = 0;                   // The game's thread counts here how often it has ended the query.
    std::atomic<uint32_t> answered = 0;  // `result` belongs to the end that has this number.
    std::atomic<uint64_t> result = 0;
    std::atomic<bool> poll_queued = false;
    uint64_t sum = 0;  // Only the render thread uses this.
};

}  // namespace reglaze::gl
