#include "d3d8/exports/caller_memory.h"

#include <cstdlib>

namespace reglaze::d3d8 {

void* allocate_for_caller(size_t bytes) { return std::malloc(bytes); }

}  // namespace reglaze::d3d8
