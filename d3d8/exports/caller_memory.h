// Allocates memory that the game frees, with HeapFree on the process heap on Windows and with free() elsewhere.
#pragma once

#include <cstddef>

namespace reglaze::d3d8 {

// Returns null on failure.
void* allocate_for_caller(size_t bytes);

}  // namespace reglaze::d3d8
