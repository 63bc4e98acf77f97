#include "d3d9/platform/gdi_surface.h"

#include <new>

#include "gl_backend/host/log.h"

// MinGW lacks d3dkmthk.h, which declares these. Unlike CreateDIBSection, they draw into memory that already exists.
extern "C" {

struct D3DKMT_CREATEDCFROMMEMORY {
    void* pMemory;
    D3DFORMAT Format;
    UINT Width, Height, Pitch;
    HDC hDeviceDc;
    PALETTEENTRY* pColorTable;
    HDC hDc;
    HANDLE hBitmap;
};

struct D3DKMT_DESTROYDCFROMMEMORY {
    HDC hDc;
    HANDLE hBitmap;
};

__declspec(dllimport) LONG APIENTRY D3DKMTCreateDCFromMemory(D3DKMT_CREATEDCFROMMEMORY* request);
__declspec(dllimport) LONG APIENTRY D3DKMTDestroyDCFromMemory(const D3DKMT_DESTROYDCFROMMEMORY* handles);
}

namespace reglaze::d3d9 {
namespace {

class MemoryDc final : public GdiSurface {
public:
    MemoryDc(const D3DSURFACE_DESC& desc, void* memory, UINT pitch) {
        D3DKMT_CREATEDCFROMMEMORY request{memory,      desc.Format, desc.Width,
                                          desc.Height, pitch,       CreateCompatibleDC(nullptr)};
        if (D3DKMTCreateDCFromMemory(&request) >= 0) handles_ = {request.hDc, request.hBitmap};
        DeleteDC(request.hDeviceDc);
    }
    MemoryDc(const MemoryDc&) = delete;
    MemoryDc& operator=(const MemoryDc&) = delete;
    ~MemoryDc() override {
        if (!handles_.hDc) return;
        GdiFlush();
        D3DKMTDestroyDCFromMemory(&handles_);
    }

    HDC dc() const override { return handles_.hDc; }

private:
    D3DKMT_DESTROYDCFROMMEMORY handles_{};
};

}  // namespace

std::unique_ptr<GdiSurface> GdiSurface::create(const D3DSURFACE_DESC& desc, void* memory, UINT pitch) noexcept {
    std::unique_ptr<GdiSurface> surface(new (std::nothrow) MemoryDc(desc, memory, pitch));
    if (surface && surface->dc()) return surface;
    log::unsupported("GDI has no device context for a surface of {}x{}", desc.Width, desc.Height);
    return nullptr;
}

}  // namespace reglaze::d3d9
