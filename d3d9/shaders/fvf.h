// Converts between flexible vertex formats and lists of elements.
#pragma once

#include <span>
#include <vector>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

// Lists here have no end marker. These throw std::bad_alloc.
std::vector<D3DVERTEXELEMENT9> elements_of_fvf(DWORD fvf);
// Returns zero unless an FVF with a position describes exactly these elements.
DWORD fvf_of_elements(std::span<const D3DVERTEXELEMENT9> elements);

// These return the size of a D3DDECLTYPE, which must be below D3DDECLTYPE_UNUSED.
unsigned element_bytes(unsigned type);
unsigned element_components(unsigned type);

}  // namespace reglaze::d3d9
