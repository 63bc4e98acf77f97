// Defines the limits that the reader puts on a recording. docs/limits.md lists them for users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace reglaze::trace::limits {

constexpr uint64_t newest_version = 6;
constexpr size_t chunk_bytes = 64 << 20;  // This limits one Snappy chunk. The tracer writes 1 MiB.
constexpr size_t blob_bytes = 512 << 20;
constexpr size_t array_elements = 4 << 20;
constexpr size_t nesting = 32;
constexpr size_t arguments = 64;
constexpr size_t unfinished_calls = 1024;
constexpr size_t unfinished_bytes = 1 << 30;  // This limits the memory of all the calls that have not returned.
constexpr size_t signature_id = 1 << 16;
constexpr size_t stack_frame_id = 1 << 24;
constexpr size_t name_length = 1024;
constexpr size_t name_bytes = 16 << 20;  // This limits all the names of functions and arguments together.

}  // namespace reglaze::trace::limits
