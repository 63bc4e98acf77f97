// Implements the copies that neither scale nor filter. Call them under the device's lock.
#pragma once

#include <span>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class BaseTexture;
class Surface;

HRESULT update_texture(BaseTexture& source, BaseTexture& destination) noexcept;
HRESULT update_surface(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept;
HRESULT get_render_target_data(Surface& source, Surface& destination) noexcept;

// Checks and copies one rectangle for Direct3D 8's CopyRects. The surfaces must have the same format, and may be in any
// pool. A null `rect` means the whole source, and a null `point` means the origin.
HRESULT copy_rect(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept;

// Implements RESZ by copying the first sample of a depth buffer into `destination`, if that is a depth texture.
void resolve_depth(Surface& source, BaseTexture& destination) noexcept;

// These transfer a whole colour surface in any pool as Width * Height pixels of A8R8G8B8. Only render-target formats
// can be written.
HRESULT read_surface(Surface& surface, std::span<D3DCOLOR> pixels) noexcept;
HRESULT write_surface(Surface& surface, std::span<const D3DCOLOR> pixels) noexcept;

}  // namespace reglaze::d3d9
