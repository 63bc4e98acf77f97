#include "d3d8/exports/caller_memory.h"

#include <windows.h>

namespace reglaze::d3d8 {

void* allocate_for_caller(size_t bytes) { return HeapAlloc(GetProcessHeap(), 0, bytes); }

}  // namespace reglaze::d3d8
