// Implements the device's methods for targets, scenes and draws.
#include "d3d9/device/device.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/draw/query.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

bool can_bind(const DeviceCore& core, const Surface* surface, DWORD usage) {
    return !surface || (!is_foreign(core, surface) && (surface->desc().Usage & usage));
}

HRESULT return_target(Surface* surface, IDirect3DSurface9** out) {
    const HRESULT result = return_reference(surface, out);
    return SUCCEEDED(result) && !surface ? D3DERR_NOTFOUND : result;
}

HRESULT refuse_patch() {
    log::unsupported("Rectangular and triangular patches are not drawn, as the caps say");
    return D3DERR_INVALIDCALL;
}

}  // namespace

COM_METHOD(HRESULT) Device::SetRenderTarget(DWORD index, IDirect3DSurface9* surface) noexcept {
    const auto guard = core_.lock.acquire();
    Surface* target = Surface::from(surface);
    if (index >= gl::max_color_targets || (index == 0 && !target) || !can_bind(core_, target, D3DUSAGE_RENDERTARGET))
        return D3DERR_INVALIDCALL;
    pipeline_->targets.set_color(index, target);
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::GetRenderTarget(DWORD index, IDirect3DSurface9** surface) noexcept {
    const auto guard = core_.lock.acquire();
    return index < gl::max_color_targets ? return_target(pipeline_->targets.color(index), surface) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetDepthStencilSurface(IDirect3DSurface9* depth_stencil) noexcept {
    const auto guard = core_.lock.acquire();
    if (!can_bind(core_, Surface::from(depth_stencil), D3DUSAGE_DEPTHSTENCIL)) return D3DERR_INVALIDCALL;
    pipeline_->targets.set_depth(Surface::from(depth_stencil));
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::GetDepthStencilSurface(IDirect3DSurface9** depth_stencil) noexcept {
    const auto guard = core_.lock.acquire();
    return return_target(pipeline_->targets.depth(), depth_stencil);
}

COM_METHOD(HRESULT) Device::BeginScene() noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->begin_scene();
}

COM_METHOD(HRESULT) Device::EndScene() noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->end_scene();
}

COM_METHOD(HRESULT) Device::Clear(DWORD rect_count, const D3DRECT* rects, DWORD flags, D3DCOLOR color, float z,
                                  DWORD stencil) noexcept {
    const auto guard = core_.lock.acquire();
    if (rects && rect_count == 0) return D3D_OK;
    return pipeline_->targets.clear({rects, rects ? rect_count : 0}, flags, color, z, stencil);
}

COM_METHOD(HRESULT) Device::ValidateDevice(DWORD* pass_count) noexcept {
    const auto guard = core_.lock.acquire();
    for (const auto& sampler : pipeline_->state().samplers)
        if (sampler[D3DSAMP_MINFILTER] == D3DTEXF_NONE || sampler[D3DSAMP_MAGFILTER] == D3DTEXF_NONE)
            return D3DERR_UNSUPPORTEDTEXTUREFILTER;
    if (pass_count) *pass_count = 1;
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::DrawPrimitive(D3DPRIMITIVETYPE primitive_type, UINT start_vertex,
                                          UINT primitive_count) noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->draw(primitive_type, start_vertex, primitive_count);
}

COM_METHOD(HRESULT) Device::DrawIndexedPrimitive(D3DPRIMITIVETYPE primitive_type, INT base_vertex, UINT,
                                                 UINT vertex_count, UINT start_index, UINT primitive_count) noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->draw_indexed(primitive_type, base_vertex, start_index, vertex_count ? primitive_count : 0);
}

COM_METHOD(HRESULT) Device::DrawPrimitiveUP(D3DPRIMITIVETYPE primitive_type, UINT primitive_count, const void* data,
                                            UINT stride) noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->draw_user_memory(primitive_type, primitive_count, {data, stride});
}

COM_METHOD(HRESULT) Device::DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE primitive_type, UINT, UINT vertex_count,
                                                   UINT primitive_count, const void* index_data, D3DFORMAT index_format,
                                                   const void* data, UINT stride) noexcept {
    if (!index_data) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return pipeline_->draw_user_memory(primitive_type, vertex_count ? primitive_count : 0,
                                       {data, stride, index_data, index_format});
}

COM_METHOD(HRESULT) Device::ProcessVertices(UINT src_start, UINT dst, UINT vertex_count,
                                            IDirect3DVertexBuffer9* dst_buffer,
                                            IDirect3DVertexDeclaration9* declaration, DWORD) noexcept {
    if (!dst_buffer) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory([&] {
        VertexBuffer& buffer = *VertexBuffer::from(dst_buffer);
        const VertexDeclaration& layout =
            declaration ? *VertexDeclaration::from(declaration) : pipeline_->declaration_of(buffer.fvf());
        return pipeline_->process_vertices(src_start, vertex_count, buffer, dst, layout);
    });
}

COM_METHOD(HRESULT) Device::DrawRectPatch(UINT, const float*, const D3DRECTPATCH_INFO*) noexcept {
    return refuse_patch();
}
COM_METHOD(HRESULT) Device::DrawTriPatch(UINT, const float*, const D3DTRIPATCH_INFO*) noexcept {
    return refuse_patch();
}
COM_METHOD(HRESULT) Device::DeletePatch(UINT) noexcept { return refuse_patch(); }

COM_METHOD(HRESULT) Device::CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9** query) noexcept {
    const auto guard = core_.lock.acquire();
    return create_query(core_, pipeline_->targets, type, query);
}

}  // namespace reglaze::d3d9
