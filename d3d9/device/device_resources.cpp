// Implements the methods of the device that create resources and copy between them.
#include "d3d9/device/device.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/resources/address_space.h"
#include "d3d9/resources/base_texture.h"
#include "d3d9/resources/blits.h"
#include "d3d9/resources/buffer.h"
#include "d3d9/resources/compose_rects.h"
#include "d3d9/resources/copies.h"
#include "d3d9/resources/creation.h"
#include "d3d9/resources/resource_manager.h"
#include "d3d9/resources/surface.h"
#include "d3d9/resources/video_memory.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

// The Ex methods may add only these flags to a surface's usage.
constexpr DWORD sharing_usage = D3DUSAGE_NONSECURE | D3DUSAGE_RESTRICTED_CONTENT | D3DUSAGE_RESTRICT_SHARED_RESOURCE |
                                D3DUSAGE_RESTRICT_SHARED_RESOURCE_DRIVER;

template <class Interface>
IDirect3DBaseTexture9** as_base(Interface** texture) {
    static_assert(
        std::is_base_of_v<IDirect3DBaseTexture9, Interface> && sizeof(Interface) == sizeof(IDirect3DBaseTexture9),
        "Both interfaces must have the same address");
    return reinterpret_cast<IDirect3DBaseTexture9**>(texture);
}

}  // namespace

COM_METHOD(UINT) Device::GetAvailableTextureMem() noexcept {
    const auto guard = core_.lock.acquire();
    return available_video_memory(*resources_);
}

COM_METHOD(HRESULT) Device::EvictManagedResources() noexcept {
    const auto guard = core_.lock.acquire();
    evict_managed_textures(*resources_);
    return D3D_OK;
}

// OpenGL pages resources in by itself, so all of them count as resident.
COM_METHOD(HRESULT) Device::CheckResourceResidency(IDirect3DResource9** resources, UINT32 resource_count) noexcept {
    constexpr UINT32 most_resources = 0xffff;
    return (resource_count && !resources) || resource_count > most_resources ? D3DERR_INVALIDCALL : D3D_OK;
}

COM_METHOD(HRESULT) Device::CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                                          D3DPOOL pool, IDirect3DTexture9** texture, HANDLE* shared_handle) noexcept {
    const ImageDesc desc{D3DRTYPE_TEXTURE, format, pool, usage, width, height, 1, levels};
    return create_texture(*resources_, desc, as_base(texture), shared_handle);
}

COM_METHOD(HRESULT) Device::CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                                D3DFORMAT format, D3DPOOL pool, IDirect3DVolumeTexture9** texture,
                                                HANDLE* shared_handle) noexcept {
    const ImageDesc desc{D3DRTYPE_VOLUMETEXTURE, format, pool, usage, width, height, depth, levels};
    return create_texture(*resources_, desc, as_base(texture), shared_handle);
}

COM_METHOD(HRESULT) Device::CreateCubeTexture(UINT edge_length, UINT levels, DWORD usage, D3DFORMAT format,
                                              D3DPOOL pool, IDirect3DCubeTexture9** texture,
                                              HANDLE* shared_handle) noexcept {
    const ImageDesc desc{D3DRTYPE_CUBETEXTURE, format, pool, usage, edge_length, edge_length, 1, levels};
    return create_texture(*resources_, desc, as_base(texture), shared_handle);
}

COM_METHOD(HRESULT) Device::CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                               IDirect3DVertexBuffer9** buffer, HANDLE* shared_handle) noexcept {
    const auto guard = core_.lock.acquire();
    return create_vertex_buffer(*resources_, size, usage, fvf, pool, buffer, shared_handle);
}

COM_METHOD(HRESULT) Device::CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                              IDirect3DIndexBuffer9** buffer, HANDLE* shared_handle) noexcept {
    const auto guard = core_.lock.acquire();
    return create_index_buffer(*resources_, size, usage, format, pool, buffer, shared_handle);
}

COM_METHOD(HRESULT) Device::CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                               D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                               BOOL lockable, IDirect3DSurface9** surface,
                                               HANDLE* shared_handle) noexcept {
    return Device::CreateRenderTargetEx(width, height, format, multisample_type, multisample_quality, lockable, surface,
                                        shared_handle, 0);
}

COM_METHOD(HRESULT) Device::CreateRenderTargetEx(UINT width, UINT height, D3DFORMAT format,
                                                 D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                                 BOOL lockable, IDirect3DSurface9** surface, HANDLE* shared_handle,
                                                 DWORD usage) noexcept {
    if (usage & ~sharing_usage) return D3DERR_INVALIDCALL;
    // A multisampled target cannot be created lockable, yet some games lock one.
    const ImageDesc desc{.format = format,
                         .usage = usage | D3DUSAGE_RENDERTARGET,
                         .width = width,
                         .height = height,
                         .multisample = multisample_type,
                         .quality = multisample_quality,
                         .lockable_target = lockable || multisample_type != D3DMULTISAMPLE_NONE};
    return create_surface(*resources_, desc, surface, shared_handle);
}

COM_METHOD(HRESULT) Device::CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                                      D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                                      BOOL discard, IDirect3DSurface9** surface,
                                                      HANDLE* shared_handle) noexcept {
    return Device::CreateDepthStencilSurfaceEx(width, height, format, multisample_type, multisample_quality, discard,
                                               surface, shared_handle, 0);
}

// The discard flag only permits losing the contents, so it is ignored.
COM_METHOD(HRESULT) Device::CreateDepthStencilSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                                        D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                                        BOOL /*discard*/, IDirect3DSurface9** surface,
                                                        HANDLE* shared_handle, DWORD usage) noexcept {
    if (usage & ~sharing_usage) return D3DERR_INVALIDCALL;
    const ImageDesc desc{.format = format,
                         .usage = usage | D3DUSAGE_DEPTHSTENCIL,
                         .width = width,
                         .height = height,
                         .multisample = multisample_type,
                         .quality = multisample_quality};
    return create_surface(*resources_, desc, surface, shared_handle);
}

COM_METHOD(HRESULT) Device::CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                                        IDirect3DSurface9** surface, HANDLE* shared_handle) noexcept {
    return Device::CreateOffscreenPlainSurfaceEx(width, height, format, pool, surface, shared_handle, 0);
}

COM_METHOD(HRESULT) Device::CreateOffscreenPlainSurfaceEx(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                                          IDirect3DSurface9** surface, HANDLE* shared_handle,
                                                          DWORD usage) noexcept {
    if (usage & ~(sharing_usage | D3DUSAGE_TEXTAPI)) {
        if (surface) *surface = nullptr;
        return D3DERR_INVALIDCALL;
    }
    return create_surface(*resources_, {D3DRTYPE_SURFACE, format, pool, usage, width, height}, surface, shared_handle);
}

COM_METHOD(HRESULT) Device::UpdateSurface(IDirect3DSurface9* src_surface, const RECT* src_rect,
                                          IDirect3DSurface9* dst_surface, const POINT* dst_point) noexcept {
    if (!src_surface || !dst_surface) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return update_surface(*Surface::from(src_surface), src_rect, *Surface::from(dst_surface), dst_point);
}

COM_METHOD(HRESULT) Device::UpdateTexture(IDirect3DBaseTexture9* src_texture,
                                          IDirect3DBaseTexture9* dst_texture) noexcept {
    if (!src_texture || !dst_texture) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return update_texture(*BaseTexture::from(src_texture), *BaseTexture::from(dst_texture));
}

COM_METHOD(HRESULT) Device::GetRenderTargetData(IDirect3DSurface9* render_target,
                                                IDirect3DSurface9* dst_surface) noexcept {
    if (!render_target || !dst_surface) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return get_render_target_data(*Surface::from(render_target), *Surface::from(dst_surface));
}

COM_METHOD(HRESULT) Device::StretchRect(IDirect3DSurface9* src_surface, const RECT* src_rect,
                                        IDirect3DSurface9* dst_surface, const RECT* dst_rect,
                                        D3DTEXTUREFILTERTYPE filter) noexcept {
    if (!src_surface || !dst_surface) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    Surface& source = *Surface::from(src_surface);
    if (source.format().has(trait::Depth) && pipeline_->in_scene()) return D3DERR_INVALIDCALL;
    return stretch_rect(source, src_rect, *Surface::from(dst_surface), dst_rect, filter);
}

COM_METHOD(HRESULT) Device::ColorFill(IDirect3DSurface9* surface, const RECT* rect, D3DCOLOR color) noexcept {
    if (!surface) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return color_fill(*Surface::from(surface), rect, color);
}

COM_METHOD(HRESULT) Device::ComposeRects(IDirect3DSurface9* src_surface, IDirect3DSurface9* dst_surface,
                                         IDirect3DVertexBuffer9* src_descs, UINT rect_count,
                                         IDirect3DVertexBuffer9* dst_descs, D3DCOMPOSERECTSOP operation, INT offset_x,
                                         INT offset_y) noexcept {
    if (!src_surface || !dst_surface || !src_descs || !dst_descs) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return compose_rects(
        *Surface::from(src_surface), *Surface::from(dst_surface),
        {*VertexBuffer::from(src_descs), *VertexBuffer::from(dst_descs), rect_count, operation, {offset_x, offset_y}});
}

COM_METHOD(HRESULT) Device::SetConvolutionMonoKernel(UINT, UINT, float*, float*) noexcept {
    log::unsupported("D3DTEXF_CONVOLUTIONMONO is not supported, so its kernel cannot be set");
    return D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetPaletteEntries(UINT palette, const PALETTEENTRY* entries) noexcept {
    const auto guard = core_.lock.acquire();
    pipeline_->state().mark_textures_dirty();
    return catch_out_of_memory([&] { return resources_->palettes.set_entries(palette, entries); });
}

COM_METHOD(HRESULT) Device::GetPaletteEntries(UINT palette, PALETTEENTRY* entries) noexcept {
    const auto guard = core_.lock.acquire();
    return resources_->palettes.get_entries(palette, entries);
}

COM_METHOD(HRESULT) Device::SetCurrentTexturePalette(UINT palette) noexcept {
    const auto guard = core_.lock.acquire();
    const HRESULT result = resources_->palettes.select(palette);
    pipeline_->state().mark_textures_dirty();
    return result;
}

COM_METHOD(HRESULT) Device::GetCurrentTexturePalette(UINT* palette) noexcept {
    const auto guard = core_.lock.acquire();
    return resources_->palettes.get_selected(palette);
}

}  // namespace reglaze::d3d9
