#include "d3d8/adapter/caps.h"

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace reglaze::d3d8 {
namespace {

constexpr DWORD blend_factors_of_d3d9 =
    D3DPBLENDCAPS_BLENDFACTOR | D3DPBLENDCAPS_SRCCOLOR2 | D3DPBLENDCAPS_INVSRCCOLOR2;
constexpr DWORD filters_of_d3d9 = D3DPTFILTERCAPS_MINFPYRAMIDALQUAD | D3DPTFILTERCAPS_MINFGAUSSIANQUAD |
                                  D3DPTFILTERCAPS_MAGFPYRAMIDALQUAD | D3DPTFILTERCAPS_MAGFGAUSSIANQUAD |
                                  D3DPTFILTERCAPS_CONVOLUTIONMONO;

struct Difference {
    DWORD D3DCAPS8::*field;
    DWORD removed, added = 0;
};

constexpr Difference differences[] = {
    {&D3DCAPS8::Caps, ~DWORD{D3DCAPS_READ_SCANLINE}},
    {&D3DCAPS8::Caps2, D3DCAPS2_CANAUTOGENMIPMAP | D3DCAPS2_CANSHARERESOURCE, D3DCAPS2_CANRENDERWINDOWED},
    {&D3DCAPS8::Caps3, ~DWORD{D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD}},
    {&D3DCAPS8::PrimitiveMiscCaps, ~DWORD{D3DPMISCCAPS_INDEPENDENTWRITEMASKS - 1}},
    {&D3DCAPS8::RasterCaps,
     D3DPRASTERCAPS_SCISSORTEST | D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS | D3DPRASTERCAPS_DEPTHBIAS |
         D3DPRASTERCAPS_MULTISAMPLE_TOGGLE,
     D3DPRASTERCAPS_ZBIAS},
    {&D3DCAPS8::SrcBlendCaps, blend_factors_of_d3d9},
    {&D3DCAPS8::DestBlendCaps, blend_factors_of_d3d9},
    {&D3DCAPS8::TextureCaps, D3DPTEXTURECAPS_NOPROJECTEDBUMPENV},
    {&D3DCAPS8::TextureFilterCaps, filters_of_d3d9},
    {&D3DCAPS8::CubeTextureFilterCaps, filters_of_d3d9},
    {&D3DCAPS8::VolumeTextureFilterCaps, filters_of_d3d9},
    {&D3DCAPS8::LineCaps, D3DLINECAPS_ANTIALIAS},
    {&D3DCAPS8::StencilCaps, D3DSTENCILCAPS_TWOSIDED},
    {&D3DCAPS8::VertexProcessingCaps, D3DVTXPCAPS_TEXGEN_SPHEREMAP | D3DVTXPCAPS_NO_TEXGEN_NONLOCALVIEWER},
};

}  // namespace

D3DCAPS8 to_d3d8(const D3DCAPS9& caps) {
    static_assert(offsetof(D3DCAPS8, MaxPixelShaderValue) == offsetof(D3DCAPS9, PixelShader1xMaxValue),
                  "Direct3D 9 only appended to the structure");
    D3DCAPS8 result;
    std::memcpy(&result, &caps, sizeof result);
    for (const Difference& difference : differences) {
        result.*difference.field = (result.*difference.field & ~difference.removed) | difference.added;
    }
    result.VertexShaderVersion = std::min<DWORD>(result.VertexShaderVersion, D3DVS_VERSION(1, 1));
    result.PixelShaderVersion = std::min<DWORD>(result.PixelShaderVersion, D3DPS_VERSION(1, 4));
    return result;
}

}  // namespace reglaze::d3d8
