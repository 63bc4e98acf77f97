// The native libraries are for 64-bit games, whose address space does not run out.
#include "d3d9/platform/texture_pager.h"

namespace reglaze::platform {

PagedCopy TexturePager::page_out(std::span<const std::byte>) { return {}; }
bool page_in(const PagedCopy&, std::span<std::byte>) noexcept { return false; }

}  // namespace reglaze::platform
