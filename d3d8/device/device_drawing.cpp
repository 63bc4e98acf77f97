// Implements the device's methods for targets, streams and draws.
#include "d3d8/device/device.h"
#include "d3d8/resources/buffers.h"
#include "d3d8/resources/surfaces.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d8 {
namespace {

// Direct3D 8 sets both surfaces in one call, and so checks at once that they fit together.
bool is_compatible_depth(const d3d9::Surface& depth, const d3d9::Surface& color) {
    if (&depth.core() != &color.core() || !(depth.usage() & D3DUSAGE_DEPTHSTENCIL)) return false;
    if (color.desc().Format == d3d9::format_null) return true;
    return depth.desc().Width >= color.desc().Width && depth.desc().Height >= color.desc().Height &&
           depth.desc().MultiSampleType == color.desc().MultiSampleType;
}

}  // namespace

COM_METHOD(HRESULT) Device::SetRenderTarget(IDirect3DSurface8* target, IDirect3DSurface8* depth_stencil) noexcept {
    const auto guard = lock();
    d3d9::Surface* color = target ? unwrap<d3d9::Surface>(target) : inner_.pipeline().targets.color(0);
    d3d9::Surface* depth = unwrap<d3d9::Surface>(depth_stencil);
    if (color && depth && !is_compatible_depth(*depth, *color)) return D3DERR_INVALIDCALL;
    const HRESULT result = target ? inner_.SetRenderTarget(0, color) : D3D_OK;
    return FAILED(result) ? result : inner_.SetDepthStencilSurface(depth);
}

COM_METHOD(HRESULT) Device::GetRenderTarget(IDirect3DSurface8** target) noexcept {
    return wrap_result<Surface>(target, [&](auto out) { return inner_.GetRenderTarget(0, out); });
}

COM_METHOD(HRESULT) Device::GetDepthStencilSurface(IDirect3DSurface8** depth_stencil) noexcept {
    return wrap_result<Surface>(depth_stencil, [&](auto out) { return inner_.GetDepthStencilSurface(out); });
}

COM_METHOD(HRESULT) Device::SetStreamSource(UINT stream, IDirect3DVertexBuffer8* buffer, UINT stride) noexcept {
    return inner_.SetStreamSource(stream, unwrap<IDirect3DVertexBuffer9>(buffer), 0, stride);
}

COM_METHOD(HRESULT) Device::GetStreamSource(UINT stream, IDirect3DVertexBuffer8** buffer, UINT* stride) noexcept {
    return wrap_result<VertexBuffer>(buffer,
                                     [&](auto out) { return inner_.GetStreamSource(stream, out, nullptr, stride); });
}

COM_METHOD(HRESULT) Device::SetIndices(IDirect3DIndexBuffer8* buffer, UINT base_vertex) noexcept {
    const auto guard = lock();
    const HRESULT result = inner_.SetIndices(unwrap<IDirect3DIndexBuffer9>(buffer));
    return FAILED(result) ? result : inner_.pipeline().tracker.set<d3d9::field::BaseVertexIndex>(base_vertex);
}

COM_METHOD(HRESULT) Device::GetIndices(IDirect3DIndexBuffer8** buffer, UINT* base_vertex) noexcept {
    const auto guard = lock();
    if (base_vertex) *base_vertex = inner_.pipeline().state().base_vertex_index;
    return wrap_result<IndexBuffer>(buffer, [&](auto out) { return inner_.GetIndices(out); });
}

COM_METHOD(HRESULT) Device::DrawIndexedPrimitive(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count,
                                                 UINT start_index, UINT primitive_count) noexcept {
    const auto guard = lock();
    const auto base_vertex = static_cast<INT>(inner_.pipeline().state().base_vertex_index);
    return inner_.DrawIndexedPrimitive(type, base_vertex, min_vertex, vertex_count, start_index, primitive_count);
}

// Direct3D 8 accepts a stride of zero, which draws nothing but still unbinds the stream.
COM_METHOD(HRESULT) Device::DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitive_count, const void* data,
                                            UINT stride) noexcept {
    if (stride == 0) return inner_.DrawPrimitiveUP(type, 0, data, 1);
    return inner_.DrawPrimitiveUP(type, primitive_count, data, stride);
}

COM_METHOD(HRESULT) Device::DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count,
                                                   UINT primitive_count, const void* index_data, D3DFORMAT index_format,
                                                   const void* data, UINT stride) noexcept {
    if (stride == 0 || primitive_count == 0) {
        constexpr WORD unread_index = 0;
        return inner_.DrawIndexedPrimitiveUP(type, 0, 0, 0, &unread_index, D3DFMT_INDEX16, data, 1);
    }
    return inner_.DrawIndexedPrimitiveUP(type, min_vertex, vertex_count, primitive_count, index_data, index_format,
                                         data, stride);
}

COM_METHOD(HRESULT) Device::ProcessVertices(UINT src_start, UINT dst_start, UINT vertex_count,
                                            IDirect3DVertexBuffer8* dst_buffer, DWORD flags) noexcept {
    return inner_.ProcessVertices(src_start, dst_start, vertex_count, unwrap<IDirect3DVertexBuffer9>(dst_buffer),
                                  nullptr, flags);
}

}  // namespace reglaze::d3d8
