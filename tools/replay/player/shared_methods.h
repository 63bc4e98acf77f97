// Replays the methods that Direct3D 8 and 9 have in common. Include it after <d3d8.h> or <d3d9.h>.
//
// A method that can be replayed from its signature is one REGLAZE_FORWARD row. One that needs no replay belongs in
// methods.cpp.
#pragma once

#include <algorithm>
#include <cstdint>
#include <stdexcept>

#include "tools/replay/player/forward.h"
#include "tools/replay/player/locking.h"
#include "tools/replay/player/presenting.h"

namespace reglaze::replay {

// For an indexed draw, this is the number of indices.
inline uint64_t vertex_count(uint32_t primitive_type, uint64_t primitives) {
    if (primitives == 0) return 0;
    switch (primitive_type) {
    case D3DPT_POINTLIST: return primitives;
    case D3DPT_LINELIST: return primitives * 2;
    case D3DPT_LINESTRIP: return primitives + 1;
    case D3DPT_TRIANGLELIST: return primitives * 3;
    case D3DPT_TRIANGLESTRIP:
    case D3DPT_TRIANGLEFAN: return primitives + 2;
    default: throw Skip{"was skipped: its type of primitive is unknown"};
    }
}

inline const void* vertex_data(const Invocation& in, size_t index, uint64_t vertices, uint32_t stride) {
    uint64_t size = 0;
    if (__builtin_mul_overflow(vertices, stride, &size)) in.refuse(index, "cannot hold what the call needs");
    // With no stride every vertex is the same one, of which the tracer records nothing.
    if (stride == 0 && vertices != 0) throw Skip{"was skipped: the tracer records no vertices for a stride of 0"};
    return array<uint8_t>(in, index, size);
}

template <class Index>
uint64_t vertices_reached(const void* indices, uint64_t count) {
    const auto* first = static_cast<const Index*>(indices);
    return count == 0 ? 0 : uint64_t{*std::max_element(first, first + count)} + 1;
}

template <class Api>
HRESULT draw_user_vertices(Invocation& in) {
    const uint32_t type = in.u32(1), primitives = in.u32(2), stride = in.u32(4);
    const void* vertices = vertex_data(in, 3, vertex_count(type, primitives), stride);
    return in.self<typename Api::Device>().DrawPrimitiveUP(static_cast<D3DPRIMITIVETYPE>(type), primitives, vertices,
                                                           stride);
}

template <class Api>
HRESULT draw_user_indices(Invocation& in) {
    const uint32_t type = in.u32(1), first = in.u32(2), used = in.u32(3), primitives = in.u32(4);
    const uint32_t format = in.u32(6), stride = in.u32(8);
    const uint64_t count = vertex_count(type, primitives);
    const bool wide = format == D3DFMT_INDEX32;
    const void* indices = array<uint8_t>(in, 5, count * (wide ? sizeof(uint32_t) : sizeof(uint16_t)));
    // Direct3D follows the indices, even out of the range that the call declares.
    const uint64_t reached =
        wide ? vertices_reached<uint32_t>(indices, count) : vertices_reached<uint16_t>(indices, count);
    const void* vertices = vertex_data(in, 7, std::max(uint64_t{first} + used, reached), stride);
    return in.self<typename Api::Device>().DrawIndexedPrimitiveUP(static_cast<D3DPRIMITIVETYPE>(type), first, used,
                                                                  primitives, indices, static_cast<D3DFORMAT>(format),
                                                                  vertices, stride);
}

template <class Api, class Patch, auto method>
HRESULT draw_patch(Invocation& in) {
    // The tracer records the segments of the first edge only.
    const auto* recorded = optional_array<float>(in, 2);
    const float count = recorded ? *recorded : 0;
    const float segments[] = {count, count, count, count};
    return (in.self<typename Api::Device>().*method)(in.u32(1), recorded ? segments : nullptr,
                                                     optional_array<Patch>(in, 3));
}

// Replays QueryInterface and GetContainer, which mostly return an address that is already known.
template <class Interface, auto method, Origin origin>
HRESULT find_by_iid(Invocation& in) {
    if (in.session.objects.revive(in.pointee(2))) return in.recorded_result();
    return in.adopt((in.self<Interface>().*method)(*array<GUID>(in, 1), in.output<void>(2)), origin);
}

// Replays GetDevice and GetDirect3D.
inline HRESULT revive_output(Invocation& in) {
    in.session.objects.revive(in.pointee(1));
    return in.recorded_result();
}

inline HRESULT add_reference(Invocation& in) {
    in.session.objects.revive(in.number(0));
    return in.recorded_result();
}

inline HRESULT release(Invocation& in) {
    if (in.call.result().kind() == trace::Kind::Integer && in.recorded_result() == 0) {
        in.session.objects.release_last(in.number(0), in.call.number);
    }
    return in.recorded_result();
}

inline HRESULT adopt_direct3d(Invocation& in, uint64_t address, IUnknown* direct3d) {
    if (!direct3d) throw std::runtime_error("Direct3D cannot start; `reglaze doctor` checks the driver");
    in.session.objects.add(address, ComPtr<IUnknown>(direct3d), Origin::Created, 0, in.call.returned_at);
    in.session.began = true;
    return in.recorded_result();
}

template <class Api, auto create>
HRESULT create_direct3d(Invocation& in) {
    const uint64_t address = in.call.result().node().bits;
    return address != 0 ? adopt_direct3d(in, address, create(Api::sdk_version)) : in.recorded_result();
}

template <class Api>
struct SharedMethods {
    using Device = typename Api::Device;
    using SwapChain = typename Api::SwapChain;
    using BaseTexture = typename Api::BaseTexture;
    using Texture = typename Api::Texture;
    using CubeTexture = typename Api::CubeTexture;
    using VolumeTexture = typename Api::VolumeTexture;
    using Surface = typename Api::Surface;
    using Volume = typename Api::Volume;
    using VertexBuffer = typename Api::VertexBuffer;
    using IndexBuffer = typename Api::IndexBuffer;

    static constexpr Method any_object[] = {
        {"QueryInterface", find_by_iid<IUnknown, &IUnknown::QueryInterface, Origin::Part>},
        {"AddRef", add_reference},
        {"Release", release},
        {"GetDevice", revive_output},
        {"GetDirect3D", revive_output},
        {"CreateDevice", create_device<Api>},
        REGLAZE_FORWARD(BaseTexture, SetLOD),
    };

    static constexpr Method device[] = {
        {"Reset", reset<Api>},
        {"Present", present<Api, Device>},
        {"CreateAdditionalSwapChain", create_swap_chain<Api>},
        REGLAZE_FORWARD(Device, SetGammaRamp),
        REGLAZE_FORWARD(Device, GetBackBuffer, borrowed),

        REGLAZE_FORWARD(Device, CreateVolumeTexture),
        REGLAZE_FORWARD(Device, CreateCubeTexture),
        REGLAZE_FORWARD(Device, CreateVertexBuffer),
        REGLAZE_FORWARD(Device, CreateIndexBuffer),
        REGLAZE_FORWARD(Device, UpdateTexture),

        REGLAZE_FORWARD(Device, SetRenderTarget),
        REGLAZE_FORWARD(Device, GetRenderTarget, borrowed),
        REGLAZE_FORWARD(Device, GetDepthStencilSurface, borrowed),
        REGLAZE_FORWARD(Device, SetTexture),
        REGLAZE_FORWARD(Device, GetTexture, borrowed),
        REGLAZE_FORWARD(Device, SetStreamSource),
        REGLAZE_FORWARD(Device, GetStreamSource, borrowed),
        REGLAZE_FORWARD(Device, SetIndices),
        REGLAZE_FORWARD(Device, GetIndices, borrowed),

        REGLAZE_FORWARD(Device, SetRenderState),
        REGLAZE_FORWARD(Device, SetTextureStageState),
        REGLAZE_FORWARD(Device, SetTransform),
        REGLAZE_FORWARD(Device, MultiplyTransform),
        REGLAZE_FORWARD(Device, SetViewport),
        REGLAZE_FORWARD(Device, SetMaterial),
        REGLAZE_FORWARD(Device, SetLight),
        REGLAZE_FORWARD(Device, LightEnable),
        REGLAZE_FORWARD(Device, SetClipPlane, array_of(4)),
        REGLAZE_FORWARD(Device, SetClipStatus),
        REGLAZE_FORWARD(Device, SetPaletteEntries, array_of(256)),
        REGLAZE_FORWARD(Device, SetCurrentTexturePalette),
        REGLAZE_FORWARD(Device, BeginStateBlock),

        REGLAZE_FORWARD(Device, BeginScene),
        REGLAZE_FORWARD(Device, EndScene),
        REGLAZE_FORWARD(Device, Clear, counted_by(1)),
        REGLAZE_FORWARD(Device, DrawPrimitive),
        REGLAZE_FORWARD(Device, DrawIndexedPrimitive),
        {"DrawPrimitiveUP", draw_user_vertices<Api>},
        {"DrawIndexedPrimitiveUP", draw_user_indices<Api>},
        {"DrawRectPatch", draw_patch<Api, D3DRECTPATCH_INFO, &Device::DrawRectPatch>},
        {"DrawTriPatch", draw_patch<Api, D3DTRIPATCH_INFO, &Device::DrawTriPatch>},
        REGLAZE_FORWARD(Device, DeletePatch),
        REGLAZE_FORWARD(Device, ProcessVertices),
    };

    static constexpr Method swap_chain[] = {
        {"Present", present<Api, SwapChain>},
        REGLAZE_FORWARD(SwapChain, GetBackBuffer, borrowed),
    };

    static constexpr Method texture[] = {
        {"LockRect", lock_rect<Api, Texture>},
        {"UnlockRect", unlock<Api, Texture, &Texture::UnlockRect>},
        REGLAZE_FORWARD(Texture, GetSurfaceLevel, part),
        REGLAZE_FORWARD(Texture, AddDirtyRect),
    };

    static constexpr Method cube_texture[] = {
        {"LockRect", lock_rect<Api, CubeTexture>},
        {"UnlockRect", unlock<Api, CubeTexture, &CubeTexture::UnlockRect>},
        REGLAZE_FORWARD(CubeTexture, GetCubeMapSurface, part),
        REGLAZE_FORWARD(CubeTexture, AddDirtyRect),
    };

    static constexpr Method volume_texture[] = {
        {"LockBox", lock_box<Api, VolumeTexture>},
        {"UnlockBox", unlock<Api, VolumeTexture, &VolumeTexture::UnlockBox>},
        REGLAZE_FORWARD(VolumeTexture, GetVolumeLevel, part),
        REGLAZE_FORWARD(VolumeTexture, AddDirtyBox),
    };

    static constexpr Method surface[] = {
        {"LockRect", lock_rect<Api, Surface>},
        {"UnlockRect", unlock<Api, Surface, &Surface::UnlockRect>},
        {"GetContainer", find_by_iid<Surface, &Surface::GetContainer, Origin::Borrowed>},
    };

    static constexpr Method volume[] = {
        {"LockBox", lock_box<Api, Volume>},
        {"UnlockBox", unlock<Api, Volume, &Volume::UnlockBox>},
        {"GetContainer", find_by_iid<Volume, &Volume::GetContainer, Origin::Borrowed>},
    };

    static constexpr Method vertex_buffer[] = {
        {"Lock", lock_buffer<VertexBuffer, D3DVERTEXBUFFER_DESC, typename Api::BufferByte>},
        {"Unlock", unlock<Api, VertexBuffer, &VertexBuffer::Unlock>},
    };

    static constexpr Method index_buffer[] = {
        {"Lock", lock_buffer<IndexBuffer, D3DINDEXBUFFER_DESC, typename Api::BufferByte>},
        {"Unlock", unlock<Api, IndexBuffer, &IndexBuffer::Unlock>},
    };

    static constexpr MethodTable tables[] = {
        {"IDirect3D", any_object},
        {"IDirect3DDevice", device},
        {"IDirect3DSwapChain", swap_chain},
        {"IDirect3DTexture", texture},
        {"IDirect3DCubeTexture", cube_texture},
        {"IDirect3DVolumeTexture", volume_texture},
        {"IDirect3DSurface", surface},
        {"IDirect3DVolume", volume},
        {"IDirect3DVertexBuffer", vertex_buffer},
        {"IDirect3DIndexBuffer", index_buffer},
    };
};

}  // namespace reglaze::replay
