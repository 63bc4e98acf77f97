// Copies of pixels that neither scale nor filter. All are called under the device's lock.
#pragma once

#include <span>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class BaseTexture;
class Surface;

HRESULT update_texture(BaseTexture& source, BaseTexture& destination) noexcept;
HRESULT update_surface(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept;
HRESULT get_render_target_data(Surface& source, Surface& destination) noexcept;

// One rectangle of Direct3D 8's CopyRects, with all its checks: between two surfaces of one format, in any pools. A
// null `rect` is the whole source, and a null `point` the origin.
HRESULT copy_rect(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept;

// RESZ: copies the first sample of a depth buffer into a depth texture. Does nothing if `destination` is not one.
void resolve_depth(Surface& source, BaseTexture& destination) noexcept;

// The whole of a colour surface in any pool, as Width * Height pixels of A8R8G8B8. Only the formats of render targets
// can be written.
HRESULT read_surface(Surface& surface, std::span<D3DCOLOR> pixels) noexcept;
HRESULT write_surface(Surface& surface, std::span<const D3DCOLOR> pixels) noexcept;

}  // namespace reglaze::d3d9
