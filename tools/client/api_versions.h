// Gives the types of Direct3D 8 and 9 one set of names, for code that serves both.
#pragma once

#include <type_traits>

#include "d3d8/com/api.h"
#include "d3d9/com/com_ptr.h"

namespace reglaze::client {

struct Api8 {
    static constexpr bool is_8 = true;
    using Device = IDirect3DDevice8;
    using BaseTexture = IDirect3DBaseTexture8;
    using Texture = IDirect3DTexture8;
    using CubeTexture = IDirect3DCubeTexture8;
    using VolumeTexture = IDirect3DVolumeTexture8;
    using Surface = IDirect3DSurface8;
    using VertexBuffer = IDirect3DVertexBuffer8;
    using IndexBuffer = IDirect3DIndexBuffer8;
    using SwapChain = IDirect3DSwapChain8;
    using VertexShader = DWORD;
    using PixelShader = DWORD;
    using StateBlock = DWORD;
    using Parameters = D3DPRESENT_PARAMETERS8;
    using SurfaceDesc = D3DSURFACE_DESC8;
    using VolumeDesc = D3DVOLUME_DESC8;
    using Caps = D3DCAPS8;
    using Locked = BYTE*;
};

struct Api9 {
    static constexpr bool is_8 = false;
    using Device = IDirect3DDevice9;
    using BaseTexture = IDirect3DBaseTexture9;
    using Texture = IDirect3DTexture9;
    using CubeTexture = IDirect3DCubeTexture9;
    using VolumeTexture = IDirect3DVolumeTexture9;
    using Surface = IDirect3DSurface9;
    using VertexBuffer = IDirect3DVertexBuffer9;
    using IndexBuffer = IDirect3DIndexBuffer9;
    using SwapChain = IDirect3DSwapChain9;
    using VertexShader = ComPtr<IDirect3DVertexShader9>;
    using PixelShader = ComPtr<IDirect3DPixelShader9>;
    using StateBlock = ComPtr<IDirect3DStateBlock9>;
    using Parameters = D3DPRESENT_PARAMETERS;
    using SurfaceDesc = D3DSURFACE_DESC;
    using VolumeDesc = D3DVOLUME_DESC;
    using Caps = D3DCAPS9;
    using Locked = void*;
};

template <class Device>
using InterfacesOf = std::conditional_t<std::is_same_v<std::remove_reference_t<Device>, IDirect3DDevice8>, Api8, Api9>;

// Creation methods take a shared handle only in Direct3D 9.
template <class Method, class... Arguments>
HRESULT create(IDirect3DDevice8& device, Method method, Arguments... arguments) {
    return (device.*method)(arguments...);
}
template <class Method, class... Arguments>
HRESULT create(IDirect3DDevice9& device, Method method, Arguments... arguments) {
    return (device.*method)(arguments..., nullptr);
}

}  // namespace reglaze::client
