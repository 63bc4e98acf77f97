// Memory that the program frees: with HeapFree on the process heap on Windows, and with free() elsewhere.
#pragma once

#include <cstddef>

namespace reglaze::d3d8 {

// Null on failure.
void* allocate_for_caller(size_t bytes);

}  // namespace reglaze::d3d8
