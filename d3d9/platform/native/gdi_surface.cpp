#include "d3d9/platform/gdi_surface.h"

#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {

std::unique_ptr<GdiSurface> GdiSurface::create(const D3DSURFACE_DESC&, void*, UINT) noexcept {
    log::unsupported("GetDC needs GDI, which only Windows and Wine have");
    return nullptr;
}

}  // namespace reglaze::d3d9
