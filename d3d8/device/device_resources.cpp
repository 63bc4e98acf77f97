// Implements the device's methods that create resources and copy between them.
#include "d3d8/device/device.h"
#include "d3d8/resources/buffers.h"
#include "d3d8/resources/textures.h"
#include "d3d9/resources/copies.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d8 {
namespace {

// Higher bits mean something only to Direct3D 9.
constexpr DWORD texture_usages = 2 * D3DUSAGE_DYNAMIC - 1;

// D3DFMT_UNKNOWN is the only failure that leaves `out` unchanged.
template <class Outer, class Interface, class Create>
HRESULT create_image(D3DFORMAT format, Interface** out, Create&& create) {
    return format == D3DFMT_UNKNOWN ? D3DERR_INVALIDCALL : wrap_result<Outer>(out, create);
}

}  // namespace

COM_METHOD(HRESULT) Device::ResourceManagerDiscardBytes(DWORD bytes) noexcept {
    // Zero means all resources. Any other size is only a hint, and evicting everything in every frame would be very
    // slow.
    return bytes == 0 ? inner_.EvictManagedResources() : D3D_OK;
}

COM_METHOD(HRESULT) Device::CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                                          D3DPOOL pool, IDirect3DTexture8** texture) noexcept {
    return create_image<Texture>(format, texture, [&](auto out) {
        return inner_.CreateTexture(width, height, levels, usage & texture_usages, format, pool, out, nullptr);
    });
}

COM_METHOD(HRESULT) Device::CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                                D3DFORMAT format, D3DPOOL pool,
                                                IDirect3DVolumeTexture8** texture) noexcept {
    return create_image<VolumeTexture>(format, texture, [&](auto out) {
        return inner_.CreateVolumeTexture(width, height, depth, levels, usage & texture_usages, format, pool, out,
                                          nullptr);
    });
}

COM_METHOD(HRESULT) Device::CreateCubeTexture(UINT edge_length, UINT levels, DWORD usage, D3DFORMAT format,
                                              D3DPOOL pool, IDirect3DCubeTexture8** texture) noexcept {
    return create_image<CubeTexture>(format, texture, [&](auto out) {
        return inner_.CreateCubeTexture(edge_length, levels, usage & texture_usages, format, pool, out, nullptr);
    });
}

COM_METHOD(HRESULT) Device::CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                               IDirect3DVertexBuffer8** buffer) noexcept {
    return wrap_result<VertexBuffer>(
        buffer, [&](auto out) { return inner_.CreateVertexBuffer(size, usage, fvf, pool, out, nullptr); });
}

COM_METHOD(HRESULT) Device::CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                              IDirect3DIndexBuffer8** buffer) noexcept {
    return wrap_result<IndexBuffer>(
        buffer, [&](auto out) { return inner_.CreateIndexBuffer(size, usage, format, pool, out, nullptr); });
}

COM_METHOD(HRESULT) Device::CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                               D3DMULTISAMPLE_TYPE multisample_type, BOOL lockable,
                                               IDirect3DSurface8** surface) noexcept {
    return create_image<Surface>(format, surface, [&](auto out) {
        return inner_.CreateRenderTarget(width, height, format, multisample_type, 0, lockable, out, nullptr);
    });
}

COM_METHOD(HRESULT) Device::CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                                      D3DMULTISAMPLE_TYPE multisample_type,
                                                      IDirect3DSurface8** surface) noexcept {
    return create_image<Surface>(format, surface, [&](auto out) {
        return inner_.CreateDepthStencilSurface(width, height, format, multisample_type, 0, FALSE, out, nullptr);
    });
}

COM_METHOD(HRESULT) Device::CreateImageSurface(UINT width, UINT height, D3DFORMAT format,
                                               IDirect3DSurface8** surface) noexcept {
    return wrap_result<Surface>(surface, [&](auto out) {
        return inner_.CreateOffscreenPlainSurface(width, height, format, D3DPOOL_SYSTEMMEM, out, nullptr);
    });
}

COM_METHOD(HRESULT) Device::CopyRects(IDirect3DSurface8* src_surface, const RECT* src_rects, UINT rect_count,
                                      IDirect3DSurface8* dst_surface, const POINT* dst_points) noexcept {
    if (!src_surface || !dst_surface) return D3DERR_INVALIDCALL;
    d3d9::Surface& source = *unwrap<d3d9::Surface>(src_surface);
    d3d9::Surface& destination = *unwrap<d3d9::Surface>(dst_surface);
    const auto guard = lock();
    if (!src_rects || rect_count == 0) return d3d9::copy_rect(source, nullptr, destination, nullptr);
    for (UINT index = 0; index < rect_count; ++index) {
        const RECT& rect = src_rects[index];
        const POINT point = dst_points ? dst_points[index] : POINT{rect.left, rect.top};
        if (const HRESULT result = d3d9::copy_rect(source, &rect, destination, &point); FAILED(result)) return result;
    }
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::UpdateTexture(IDirect3DBaseTexture8* src_texture,
                                          IDirect3DBaseTexture8* dst_texture) noexcept {
    return inner_.UpdateTexture(unwrap<IDirect3DBaseTexture9>(src_texture), unwrap<IDirect3DBaseTexture9>(dst_texture));
}

}  // namespace reglaze::d3d8
