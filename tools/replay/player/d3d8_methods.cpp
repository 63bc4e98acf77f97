// Replays the methods of Direct3D 8 that Direct3D 9 lacks or defines differently.
#include <d3d8.h>

#include <cstdint>
#include <vector>

#include "shader_translate/bytecode/tokens.h"
#include "tools/replay/player/shared_methods.h"

namespace reglaze::replay {

REGLAZE_INTERFACE_ID(IDirect3D8)
REGLAZE_INTERFACE_ID(IDirect3DDevice8)
REGLAZE_INTERFACE_ID(IDirect3DSwapChain8)
REGLAZE_INTERFACE_ID(IDirect3DBaseTexture8)
REGLAZE_INTERFACE_ID(IDirect3DTexture8)
REGLAZE_INTERFACE_ID(IDirect3DCubeTexture8)
REGLAZE_INTERFACE_ID(IDirect3DVolumeTexture8)
REGLAZE_INTERFACE_ID(IDirect3DSurface8)
REGLAZE_INTERFACE_ID(IDirect3DVolume8)
REGLAZE_INTERFACE_ID(IDirect3DVertexBuffer8)
REGLAZE_INTERFACE_ID(IDirect3DIndexBuffer8)

namespace {

struct Api {
    using Direct3D = IDirect3D8;
    using Device = IDirect3DDevice8;
    using SwapChain = IDirect3DSwapChain8;
    using BaseTexture = IDirect3DBaseTexture8;
    using Texture = IDirect3DTexture8;
    using CubeTexture = IDirect3DCubeTexture8;
    using VolumeTexture = IDirect3DVolumeTexture8;
    using Surface = IDirect3DSurface8;
    using Volume = IDirect3DVolume8;
    using VertexBuffer = IDirect3DVertexBuffer8;
    using IndexBuffer = IDirect3DIndexBuffer8;
    using PresentParameters = D3DPRESENT_PARAMETERS;
    using SurfaceDescription = D3DSURFACE_DESC;
    using VolumeDescription = D3DVOLUME_DESC;
    using BufferByte = BYTE;
    static constexpr UINT sdk_version = D3D_SDK_VERSION;

    static void disable_vsync(PresentParameters& parameters) {
        if (parameters.SwapEffect == D3DSWAPEFFECT_COPY_VSYNC) parameters.SwapEffect = D3DSWAPEFFECT_COPY;
    }

    static bool can_multisample(Direct3D& direct3d, D3DMULTISAMPLE_TYPE type) {
        return SUCCEEDED(direct3d.CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, TRUE, type));
    }

    template <class Presenter>
    static HRESULT present(Presenter& presenter) {
        return presenter.Present(nullptr, nullptr, nullptr, nullptr);
    }

    template <class Presenter>
    static ComPtr<Surface> back_buffer(Presenter& presenter) {
        ComPtr<Surface> surface;
        presenter.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, surface.put());
        return surface;
    }

    static ComPtr<Surface> lockable_copy(Device& device, Surface& source, const SurfaceDescription& description) {
        ComPtr<Surface> copy;
        device.CreateImageSurface(description.Width, description.Height, description.Format, copy.put());
        if (copy && FAILED(device.CopyRects(&source, nullptr, 0, copy.get(), nullptr))) copy.reset();
        return copy;
    }
};

using Device = IDirect3DDevice8;

// Each kind of handle has its own numbers.
enum class Handle : uint64_t { VertexShader, PixelShader, StateBlock };

uint64_t key(Handle kind, uint64_t recorded) {
    return static_cast<uint64_t>(kind) << 32 | static_cast<uint32_t>(recorded);
}

// `create` writes our handle for the one that the recording has in the argument.
template <class Create>
HRESULT create_handle(Invocation& in, Handle kind, size_t index, Create create) {
    auto& handles = in.entry(0).handles;
    const uint64_t recorded = key(kind, in.pointee(index));
    handles.erase(recorded);
    DWORD ours = 0;
    const HRESULT result = create(in.self<Device>(), &ours);
    if (SUCCEEDED(result)) handles[recorded] = ours;
    return result;
}

// Windows sets the lowest bit of a shader's handle, and Wine the highest four.
bool is_vertex_format(DWORD handle) { return (handle & D3DFVF_RESERVED0) == 0 && handle < 0xf0000000; }

DWORD our_handle(Invocation& in, Handle kind) {
    const DWORD recorded = in.u32(1);
    const auto& handles = in.entry(0).handles;
    if (const auto found = handles.find(key(kind, recorded)); found != handles.end()) return found->second;
    if (recorded == 0 || (kind == Handle::VertexShader && is_vertex_format(recorded))) return recorded;
    throw Skip{"was skipped: it uses a handle that does not exist"};
}

template <Handle kind, auto method>
HRESULT use_handle(Invocation& in) {
    return (in.self<Device>().*method)(our_handle(in, kind));
}

template <Handle kind, auto method>
HRESULT delete_handle(Invocation& in) {
    const HRESULT result = use_handle<kind, method>(in);
    in.entry(0).handles.erase(key(kind, in.u32(1)));
    return result;
}

HRESULT create_vertex_shader(Invocation& in) {
    const auto declaration = in.tokens(1, D3DVSD_END());
    const auto function = in.is_null(2) ? std::vector<uint32_t>() : in.tokens(2, shader::token::end);
    return create_handle(in, Handle::VertexShader, 3, [&](Device& device, DWORD* handle) {
        return device.CreateVertexShader(declaration.data(), function.empty() ? nullptr : function.data(), handle,
                                         in.u32(4));
    });
}

HRESULT create_pixel_shader(Invocation& in) {
    return create_handle(in, Handle::PixelShader, 2, [&](Device& device, DWORD* handle) {
        return device.CreatePixelShader(in.tokens(1, shader::token::end).data(), handle);
    });
}

HRESULT create_state_block(Invocation& in) {
    return create_handle(in, Handle::StateBlock, 2, [&](Device& device, DWORD* handle) {
        return device.CreateStateBlock(decode<D3DSTATEBLOCKTYPE>(in, 1), handle);
    });
}

HRESULT end_state_block(Invocation& in) {
    return create_handle(in, Handle::StateBlock, 1,
                         [](Device& device, DWORD* handle) { return device.EndStateBlock(handle); });
}

HRESULT copy_rects(Invocation& in) {
    uint32_t count = in.u32(3);
    const bool only_first = !in.is_null(2) && in.call.argument(2)[1].kind() == trace::Kind::Missing;
    if (count > 1 && only_first) {
        in.session.notices.add(in.call, "copied only its first rectangle, as the tracer records no more");
        count = 1;
    }
    return in.self<Device>().CopyRects(in.object<IDirect3DSurface8>(1), optional_array<RECT>(in, 2, count), count,
                                       in.object<IDirect3DSurface8>(4), optional_array<POINT>(in, 5, count));
}

constexpr Method functions[] = {
    {"Direct3DCreate8", create_direct3d<Api, Direct3DCreate8>},
};

constexpr uint32_t constant_bytes = 4 * sizeof(float);

constexpr Method device[] = {
    REGLAZE_FORWARD(Device, CreateTexture),
    REGLAZE_FORWARD(Device, CreateRenderTarget),
    REGLAZE_FORWARD(Device, CreateDepthStencilSurface),
    REGLAZE_FORWARD(Device, CreateImageSurface),
    REGLAZE_FORWARD(Device, ResourceManagerDiscardBytes),
    REGLAZE_FORWARD(Device, GetFrontBuffer),
    {"CopyRects", copy_rects},

    {"CreateStateBlock", create_state_block},
    {"EndStateBlock", end_state_block},
    {"ApplyStateBlock", use_handle<Handle::StateBlock, &Device::ApplyStateBlock>},
    {"CaptureStateBlock", use_handle<Handle::StateBlock, &Device::CaptureStateBlock>},
    {"DeleteStateBlock", delete_handle<Handle::StateBlock, &Device::DeleteStateBlock>},

    {"CreateVertexShader", create_vertex_shader},
    {"SetVertexShader", use_handle<Handle::VertexShader, &Device::SetVertexShader>},
    {"DeleteVertexShader", delete_handle<Handle::VertexShader, &Device::DeleteVertexShader>},
    REGLAZE_FORWARD(Device, SetVertexShaderConstant, counted_by(3, constant_bytes)),

    {"CreatePixelShader", create_pixel_shader},
    {"SetPixelShader", use_handle<Handle::PixelShader, &Device::SetPixelShader>},
    {"DeletePixelShader", delete_handle<Handle::PixelShader, &Device::DeletePixelShader>},
    REGLAZE_FORWARD(Device, SetPixelShaderConstant, counted_by(3, constant_bytes)),
};

constexpr MethodTable tables[] = {
    {"", functions},
    {"IDirect3DDevice", device},
};

}  // namespace

ApiMethods d3d8_methods() { return {tables, SharedMethods<Api>::tables}; }

}  // namespace reglaze::replay
