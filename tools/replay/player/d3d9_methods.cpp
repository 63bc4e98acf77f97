// Replays the methods of Direct3D 9 and 9Ex that Direct3D 8 lacks or defines differently.
#include <d3d9.h>

#include <algorithm>
#include <chrono>
#include <span>
#include <thread>
#include <type_traits>

#include "shader_translate/bytecode/tokens.h"
#include "tools/replay/player/shared_methods.h"

namespace reglaze::replay {

REGLAZE_INTERFACE_ID(IDirect3D9)
REGLAZE_INTERFACE_ID(IDirect3DDevice9)
REGLAZE_INTERFACE_ID(IDirect3DSwapChain9)
REGLAZE_INTERFACE_ID(IDirect3DBaseTexture9)
REGLAZE_INTERFACE_ID(IDirect3DTexture9)
REGLAZE_INTERFACE_ID(IDirect3DCubeTexture9)
REGLAZE_INTERFACE_ID(IDirect3DVolumeTexture9)
REGLAZE_INTERFACE_ID(IDirect3DSurface9)
REGLAZE_INTERFACE_ID(IDirect3DVolume9)
REGLAZE_INTERFACE_ID(IDirect3DVertexBuffer9)
REGLAZE_INTERFACE_ID(IDirect3DIndexBuffer9)
REGLAZE_INTERFACE_ID(IDirect3D9Ex)
REGLAZE_INTERFACE_ID(IDirect3DDevice9Ex)
REGLAZE_INTERFACE_ID(IDirect3DVertexDeclaration9)
REGLAZE_INTERFACE_ID(IDirect3DVertexShader9)
REGLAZE_INTERFACE_ID(IDirect3DPixelShader9)
REGLAZE_INTERFACE_ID(IDirect3DStateBlock9)
REGLAZE_INTERFACE_ID(IDirect3DQuery9)

template <>
inline constexpr uint8_t field_widths<D3DVERTEXELEMENT9>[] = {2, 2, 1};

namespace {

struct Api {
    using Direct3D = IDirect3D9;
    using Device = IDirect3DDevice9;
    using SwapChain = IDirect3DSwapChain9;
    using BaseTexture = IDirect3DBaseTexture9;
    using Texture = IDirect3DTexture9;
    using CubeTexture = IDirect3DCubeTexture9;
    using VolumeTexture = IDirect3DVolumeTexture9;
    using Surface = IDirect3DSurface9;
    using Volume = IDirect3DVolume9;
    using VertexBuffer = IDirect3DVertexBuffer9;
    using IndexBuffer = IDirect3DIndexBuffer9;
    using PresentParameters = D3DPRESENT_PARAMETERS;
    using SurfaceDescription = D3DSURFACE_DESC;
    using VolumeDescription = D3DVOLUME_DESC;
    using BufferByte = void;
    static constexpr UINT sdk_version = D3D_SDK_VERSION;

    static void disable_vsync(PresentParameters& parameters) {
        parameters.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
    }

    static bool can_multisample(Direct3D& direct3d, D3DMULTISAMPLE_TYPE type) {
        return SUCCEEDED(direct3d.CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, TRUE, type, nullptr));
    }

    static HRESULT present(Device& device) { return device.Present(nullptr, nullptr, nullptr, nullptr); }
    static HRESULT present(SwapChain& chain) { return chain.Present(nullptr, nullptr, nullptr, nullptr, 0); }

    static ComPtr<Surface> back_buffer(Device& device) {
        ComPtr<Surface> surface;
        device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, surface.put());
        return surface;
    }

    static ComPtr<Surface> back_buffer(SwapChain& chain) {
        ComPtr<Surface> surface;
        chain.GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, surface.put());
        return surface;
    }

    // StretchRect also resolves multisampling.
    static ComPtr<Surface> lockable_copy(Device& device, Surface& source, const SurfaceDescription& description) {
        ComPtr<Surface> copy;
        device.CreateRenderTarget(description.Width, description.Height, description.Format, D3DMULTISAMPLE_NONE, 0,
                                  TRUE, copy.put(), nullptr);
        if (copy && FAILED(device.StretchRect(&source, nullptr, copy.get(), nullptr, D3DTEXF_NONE))) copy.reset();
        return copy;
    }
};

using Device = IDirect3DDevice9;
using DeviceEx = IDirect3DDevice9Ex;

HRESULT create_direct3d_ex(Invocation& in) {
    IDirect3D9Ex* direct3d = nullptr;
    const uint64_t address = in.pointee(1);
    if (FAILED(Direct3DCreate9Ex(D3D_SDK_VERSION, &direct3d))) direct3d = nullptr;
    return adopt_direct3d(in, address, direct3d);
}

HRESULT create_device_ex(Invocation& in) {
    constexpr size_t device = 7;
    return create_device_by<Api>(in, device, [&](DWORD flags, D3DPRESENT_PARAMETERS& parameters) {
        return in.self<IDirect3D9Ex>().CreateDeviceEx(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, parameters.hDeviceWindow,
                                                      flags, &parameters, nullptr, in.output<DeviceEx>(device));
    });
}

// A 9Ex game can create a texture or surface in its own memory, which is recorded in place of the shared handle.
void fill_from_user_memory(Invocation& in, size_t handle_index, IDirect3DSurface9& surface) {
    const auto bytes = in.call.argument(handle_index)[0].bytes();
    D3DSURFACE_DESC description;
    surface.GetDesc(&description);
    const Box whole{0, 0, description.Width, description.Height};
    const auto shape = shape_of(description.Format, whole, whole);
    D3DLOCKED_RECT locked;
    if (!shape || shape->contiguous || FAILED(surface.LockRect(&locked, nullptr, 0))) {
        throw Skip{"got none of the game's own memory that it was made on"};
    }
    const Region region{.shape = *shape,
                        .recorded = {shape->row_bytes, shape->row_bytes * shape->rows},
                        .memory = static_cast<uint8_t*>(locked.pBits),
                        .actual = {static_cast<uint64_t>(locked.Pitch)}};
    region.write(0, bytes.first(std::min<uint64_t>(bytes.size(), region.recorded_size())));
    surface.UnlockRect();
}

// The handle follows the new object among the arguments.
template <auto method, class Made, size_t output>
HRESULT create_on_user_memory(Invocation& in) {
    const HRESULT result = forward<method>(in);
    if (FAILED(result) || in.call.argument(output + 1)[0].kind() != trace::Kind::Blob) return result;
    Object* object = in.session.objects.use(in.pointee(output));
    auto* made = object ? static_cast<Made*>(object->as(interface_id<Made>())) : nullptr;
    if (!made) return result;
    if constexpr (std::is_same_v<Made, IDirect3DTexture9>) {
        IDirect3DSurface9* level = nullptr;
        if (SUCCEEDED(made->GetSurfaceLevel(0, &level))) {
            fill_from_user_memory(in, output + 1, *ComPtr<IDirect3DSurface9>(level));
        }
    } else {
        fill_from_user_memory(in, output + 1, *made);
    }
    return result;
}

template <class Shader, auto method>
HRESULT create_shader(Invocation& in) {
    return in.adopt((in.self<Device>().*method)(in.tokens(1, shader::token::end).data(), in.output<Shader>(2)),
                    Origin::Created);
}

HRESULT create_declaration(Invocation& in) {
    constexpr D3DVERTEXELEMENT9 end = D3DDECL_END();
    const auto bytes = in.memory(1, layout_of<D3DVERTEXELEMENT9>);
    const std::span elements(reinterpret_cast<const D3DVERTEXELEMENT9*>(bytes.data()), bytes.size() / sizeof end);
    if (elements.empty() || elements.back().Stream != end.Stream) in.refuse(1, "stops short of its end element");
    return in.adopt(
        in.self<Device>().CreateVertexDeclaration(elements.data(), in.output<IDirect3DVertexDeclaration9>(2)),
        Origin::Created);
}

HRESULT set_convolution_kernel(Invocation& in) {
    const auto weights = [&](size_t index, uint32_t count) {
        return const_cast<float*>(optional_array<float>(in, index, count));
    };
    const uint32_t width = in.u32(1), height = in.u32(2);
    return in.self<DeviceEx>().SetConvolutionMonoKernel(width, height, weights(3, width), weights(4, height));
}

// Once the game has seen a query finish, it may overwrite data that the earlier draws read.
HRESULT wait_for_query(Invocation& in) {
    if (in.recorded_result() != S_OK) return in.recorded_result();
    auto& query = in.self<IDirect3DQuery9>();
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(2);
    HRESULT result = S_FALSE;
    while ((result = query.GetData(nullptr, 0, D3DGETDATA_FLUSH)) == S_FALSE &&
           std::chrono::steady_clock::now() < deadline) {
        std::this_thread::sleep_for(std::chrono::microseconds(50));
    }
    return result;
}

HRESULT report_gdi(Invocation&) { throw Skip{"was skipped: what GDI draws is not in a recording"}; }

constexpr Method functions[] = {
    {"Direct3DCreate9", create_direct3d<Api, Direct3DCreate9>},
    {"Direct3DCreate9Ex", create_direct3d_ex},
};

constexpr Method any_object[] = {
    {"CreateDeviceEx", create_device_ex},
    REGLAZE_FORWARD(IDirect3DBaseTexture9, SetAutoGenFilterType),
    REGLAZE_FORWARD(IDirect3DBaseTexture9, GenerateMipSubLevels),
    REGLAZE_FORWARD(IDirect3DStateBlock9, Capture),
    REGLAZE_FORWARD(IDirect3DStateBlock9, Apply),
    REGLAZE_FORWARD(IDirect3DQuery9, Issue),
    {"GetData", wait_for_query},
    {"ReleaseDC", report_gdi},
};

constexpr Method swap_chain[] = {
    REGLAZE_FORWARD(IDirect3DSwapChain9, GetFrontBufferData),
};

constexpr Method device[] = {
    {"ResetEx", reset<Api>},
    {"PresentEx", present<Api, Device>},
    REGLAZE_FORWARD(Device, GetSwapChain, borrowed),
    REGLAZE_FORWARD(DeviceEx, SetMaximumFrameLatency),

    {"CreateTexture", create_on_user_memory<&Device::CreateTexture, IDirect3DTexture9, 7>},
    {"CreateOffscreenPlainSurface", create_on_user_memory<&Device::CreateOffscreenPlainSurface, IDirect3DSurface9, 5>},
    {"CreateOffscreenPlainSurfaceEx",
     create_on_user_memory<&DeviceEx::CreateOffscreenPlainSurfaceEx, IDirect3DSurface9, 5>},
    REGLAZE_FORWARD(Device, CreateRenderTarget, quality_in(5)),
    REGLAZE_FORWARD(DeviceEx, CreateRenderTargetEx, quality_in(5)),
    REGLAZE_FORWARD(Device, CreateDepthStencilSurface, quality_in(5)),
    REGLAZE_FORWARD(DeviceEx, CreateDepthStencilSurfaceEx, quality_in(5)),
    REGLAZE_FORWARD(Device, CreateQuery),
    REGLAZE_FORWARD(Device, EvictManagedResources),

    REGLAZE_FORWARD(Device, UpdateSurface),
    REGLAZE_FORWARD(Device, GetRenderTargetData),
    REGLAZE_FORWARD(Device, GetFrontBufferData),
    REGLAZE_FORWARD(Device, StretchRect),
    REGLAZE_FORWARD(Device, ColorFill),
    REGLAZE_FORWARD(DeviceEx, ComposeRects),

    REGLAZE_FORWARD(Device, SetDepthStencilSurface),
    REGLAZE_FORWARD(Device, SetSamplerState),
    REGLAZE_FORWARD(Device, SetScissorRect),
    REGLAZE_FORWARD(Device, SetSoftwareVertexProcessing),
    REGLAZE_FORWARD(Device, SetNPatchMode),
    REGLAZE_FORWARD(Device, SetStreamSourceFreq),
    {"SetConvolutionMonoKernel", set_convolution_kernel},
    REGLAZE_FORWARD(Device, CreateStateBlock),
    REGLAZE_FORWARD(Device, EndStateBlock),

    {"CreateVertexDeclaration", create_declaration},
    REGLAZE_FORWARD(Device, SetVertexDeclaration),
    REGLAZE_FORWARD(Device, GetVertexDeclaration, borrowed),
    REGLAZE_FORWARD(Device, SetFVF),

    {"CreateVertexShader", create_shader<IDirect3DVertexShader9, &Device::CreateVertexShader>},
    REGLAZE_FORWARD(Device, SetVertexShader),
    REGLAZE_FORWARD(Device, GetVertexShader, borrowed),
    REGLAZE_FORWARD(Device, SetVertexShaderConstantF, counted_by(3, 4)),
    REGLAZE_FORWARD(Device, SetVertexShaderConstantI, counted_by(3, 4)),
    REGLAZE_FORWARD(Device, SetVertexShaderConstantB, counted_by(3)),

    {"CreatePixelShader", create_shader<IDirect3DPixelShader9, &Device::CreatePixelShader>},
    REGLAZE_FORWARD(Device, SetPixelShader),
    REGLAZE_FORWARD(Device, GetPixelShader, borrowed),
    REGLAZE_FORWARD(Device, SetPixelShaderConstantF, counted_by(3, 4)),
    REGLAZE_FORWARD(Device, SetPixelShaderConstantI, counted_by(3, 4)),
    REGLAZE_FORWARD(Device, SetPixelShaderConstantB, counted_by(3)),
};

constexpr MethodTable tables[] = {
    {"", functions},
    {"IDirect3D", any_object},
    {"IDirect3DSwapChain", swap_chain},
    {"IDirect3DDevice", device},
};

}  // namespace

ApiMethods d3d9_methods() { return {tables, SharedMethods<Api>::tables}; }

}  // namespace reglaze::replay
