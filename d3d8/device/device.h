// Implements IDirect3DDevice8.
#pragma once

#include "d3d8/com/handle_table.h"
#include "d3d8/com/private_ref.h"
#include "d3d8/shaders/shaders.h"
#include "d3d9/device/device.h"

namespace reglaze::d3d8 {

class Device final : public IDirect3DDevice8, public d3d9::Facade {
public:
    Device(d3d9::Device& inner, IDirect3D8& parent) : inner_(inner), parent_(parent) {}

    // These methods are defined in device.cpp.
    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override;
    COM_METHOD(HRESULT) Reset(D3DPRESENT_PARAMETERS8* parameters) noexcept override;
    COM_METHOD(HRESULT) GetDirect3D(IDirect3D8** d3d8) noexcept override;
    COM_METHOD(HRESULT) GetDeviceCaps(D3DCAPS8* caps) noexcept override;
    COM_METHOD(HRESULT) GetInfo(DWORD id, void* info, DWORD size) noexcept override;
    COM_METHOD(HRESULT) CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS8* parameters,
                                                  IDirect3DSwapChain8** swap_chain) noexcept override;
    COM_METHOD(HRESULT) GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type,
                                      IDirect3DSurface8** surface) noexcept override;
    COM_METHOD(HRESULT) GetFrontBuffer(IDirect3DSurface8* dst_surface) noexcept override;
    COM_METHOD(HRESULT) GetDisplayMode(D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) GetRasterStatus(D3DRASTER_STATUS* status) noexcept override;
    COM_METHOD(void) SetGammaRamp(DWORD flags, const D3DGAMMARAMP* ramp) noexcept override;
    COM_METHOD(void) GetGammaRamp(D3DGAMMARAMP* ramp) noexcept override;
    COM_METHOD(HRESULT) SetCursorProperties(UINT hotspot_x, UINT hotspot_y,
                                            IDirect3DSurface8* bitmap) noexcept override;
    COM_METHOD(void) SetCursorPosition(UINT x, UINT y, DWORD flags) noexcept override;

    // These methods are defined in device_resources.cpp.
    COM_METHOD(HRESULT) ResourceManagerDiscardBytes(DWORD bytes) noexcept override;
    COM_METHOD(HRESULT) CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                      IDirect3DTexture8** texture) noexcept override;
    COM_METHOD(HRESULT) CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                            D3DFORMAT format, D3DPOOL pool,
                                            IDirect3DVolumeTexture8** texture) noexcept override;
    COM_METHOD(HRESULT) CreateCubeTexture(UINT edge_length, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                          IDirect3DCubeTexture8** texture) noexcept override;
    COM_METHOD(HRESULT) CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                           IDirect3DVertexBuffer8** buffer) noexcept override;
    COM_METHOD(HRESULT) CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                          IDirect3DIndexBuffer8** buffer) noexcept override;
    COM_METHOD(HRESULT) CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                           D3DMULTISAMPLE_TYPE multisample_type, BOOL lockable,
                                           IDirect3DSurface8** surface) noexcept override;
    COM_METHOD(HRESULT) CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                                  D3DMULTISAMPLE_TYPE multisample_type,
                                                  IDirect3DSurface8** surface) noexcept override;
    COM_METHOD(HRESULT) CreateImageSurface(UINT width, UINT height, D3DFORMAT format,
                                           IDirect3DSurface8** surface) noexcept override;
    COM_METHOD(HRESULT) CopyRects(IDirect3DSurface8* src_surface, const RECT* src_rects, UINT rect_count,
                                  IDirect3DSurface8* dst_surface, const POINT* dst_points) noexcept override;
    COM_METHOD(HRESULT) UpdateTexture(IDirect3DBaseTexture8* src_texture,
                                      IDirect3DBaseTexture8* dst_texture) noexcept override;

    // These methods are defined in device_state.cpp.
    COM_METHOD(HRESULT) SetRenderState(D3DRENDERSTATETYPE state, DWORD value) noexcept override;
    COM_METHOD(HRESULT) SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                             DWORD value) noexcept override;
    COM_METHOD(HRESULT) GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                             DWORD* value) noexcept override;
    COM_METHOD(HRESULT) SetTexture(DWORD stage, IDirect3DBaseTexture8* texture) noexcept override;
    COM_METHOD(HRESULT) GetTexture(DWORD stage, IDirect3DBaseTexture8** texture) noexcept override;
    COM_METHOD(HRESULT) SetViewport(const D3DVIEWPORT8* viewport) noexcept override;
    COM_METHOD(HRESULT) EndStateBlock(DWORD* token) noexcept override;
    COM_METHOD(HRESULT) CreateStateBlock(D3DSTATEBLOCKTYPE type, DWORD* token) noexcept override;
    COM_METHOD(HRESULT) CaptureStateBlock(DWORD token) noexcept override;
    COM_METHOD(HRESULT) ApplyStateBlock(DWORD token) noexcept override;
    COM_METHOD(HRESULT) DeleteStateBlock(DWORD token) noexcept override;

    // These methods are defined in device_shaders.cpp.
    COM_METHOD(HRESULT) CreateVertexShader(const DWORD* declaration, const DWORD* function, DWORD* handle,
                                           DWORD usage) noexcept override;
    COM_METHOD(HRESULT) SetVertexShader(DWORD handle) noexcept override;
    COM_METHOD(HRESULT) GetVertexShader(DWORD* handle) noexcept override;
    COM_METHOD(HRESULT) DeleteVertexShader(DWORD handle) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderDeclaration(DWORD handle, void* data, DWORD* size) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderFunction(DWORD handle, void* data, DWORD* size) noexcept override;
    COM_METHOD(HRESULT) SetVertexShaderConstant(DWORD first, const void* data, DWORD count) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderConstant(DWORD first, void* data, DWORD count) noexcept override;
    COM_METHOD(HRESULT) CreatePixelShader(const DWORD* function, DWORD* handle) noexcept override;
    COM_METHOD(HRESULT) SetPixelShader(DWORD handle) noexcept override;
    COM_METHOD(HRESULT) GetPixelShader(DWORD* handle) noexcept override;
    COM_METHOD(HRESULT) DeletePixelShader(DWORD handle) noexcept override;
    COM_METHOD(HRESULT) GetPixelShaderFunction(DWORD handle, void* data, DWORD* size) noexcept override;
    COM_METHOD(HRESULT) SetPixelShaderConstant(DWORD first, const void* data, DWORD count) noexcept override;
    COM_METHOD(HRESULT) GetPixelShaderConstant(DWORD first, void* data, DWORD count) noexcept override;

    // These methods are defined in device_drawing.cpp.
    COM_METHOD(HRESULT) SetRenderTarget(IDirect3DSurface8* target, IDirect3DSurface8* depth_stencil) noexcept override;
    COM_METHOD(HRESULT) GetRenderTarget(IDirect3DSurface8** target) noexcept override;
    COM_METHOD(HRESULT) GetDepthStencilSurface(IDirect3DSurface8** depth_stencil) noexcept override;
    COM_METHOD(HRESULT) SetStreamSource(UINT stream, IDirect3DVertexBuffer8* buffer, UINT stride) noexcept override;
    COM_METHOD(HRESULT) GetStreamSource(UINT stream, IDirect3DVertexBuffer8** buffer, UINT* stride) noexcept override;
    COM_METHOD(HRESULT) SetIndices(IDirect3DIndexBuffer8* buffer, UINT base_vertex) noexcept override;
    COM_METHOD(HRESULT) GetIndices(IDirect3DIndexBuffer8** buffer, UINT* base_vertex) noexcept override;
    COM_METHOD(HRESULT) DrawIndexedPrimitive(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count,
                                             UINT start_index, UINT primitive_count) noexcept override;
    COM_METHOD(HRESULT) DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitive_count, const void* data,
                                        UINT stride) noexcept override;
    COM_METHOD(HRESULT) DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count,
                                               UINT primitive_count, const void* index_data, D3DFORMAT index_format,
                                               const void* data, UINT stride) noexcept override;
    COM_METHOD(HRESULT) ProcessVertices(UINT src_start, UINT dst_start, UINT vertex_count,
                                        IDirect3DVertexBuffer8* dst_buffer, DWORD flags) noexcept override;

    // These methods are the same as in Direct3D 9.
    COM_METHOD(ULONG) AddRef() noexcept override { return inner_.AddRef(); }
    COM_METHOD(ULONG) Release() noexcept override { return inner_.Release(); }
    COM_METHOD(HRESULT) TestCooperativeLevel() noexcept override { return inner_.TestCooperativeLevel(); }
    COM_METHOD(HRESULT) GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS* parameters) noexcept override {
        return inner_.GetCreationParameters(parameters);
    }
    COM_METHOD(HRESULT) Present(const RECT* src_rect, const RECT* dst_rect, HWND window,
                                const RGNDATA* dirty_region) noexcept override {
        return inner_.Present(src_rect, dst_rect, window, dirty_region);
    }
    COM_METHOD(BOOL) ShowCursor(BOOL show) noexcept override { return inner_.ShowCursor(show); }
    COM_METHOD(UINT) GetAvailableTextureMem() noexcept override { return inner_.GetAvailableTextureMem(); }
    COM_METHOD(HRESULT) SetPaletteEntries(UINT palette, const PALETTEENTRY* entries) noexcept override {
        return inner_.SetPaletteEntries(palette, entries);
    }
    COM_METHOD(HRESULT) GetPaletteEntries(UINT palette, PALETTEENTRY* entries) noexcept override {
        return inner_.GetPaletteEntries(palette, entries);
    }
    COM_METHOD(HRESULT) SetCurrentTexturePalette(UINT palette) noexcept override {
        return inner_.SetCurrentTexturePalette(palette);
    }
    COM_METHOD(HRESULT) GetCurrentTexturePalette(UINT* palette) noexcept override {
        return inner_.GetCurrentTexturePalette(palette);
    }
    COM_METHOD(HRESULT) GetRenderState(D3DRENDERSTATETYPE state, DWORD* value) noexcept override {
        return inner_.GetRenderState(state, value);
    }
    COM_METHOD(HRESULT) SetTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept override {
        return inner_.SetTransform(state, matrix);
    }
    COM_METHOD(HRESULT) GetTransform(D3DTRANSFORMSTATETYPE state, D3DMATRIX* matrix) noexcept override {
        return inner_.GetTransform(state, matrix);
    }
    COM_METHOD(HRESULT) MultiplyTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept override {
        return inner_.MultiplyTransform(state, matrix);
    }
    COM_METHOD(HRESULT) SetMaterial(const D3DMATERIAL8* material) noexcept override {
        return inner_.SetMaterial(material);
    }
    COM_METHOD(HRESULT) GetMaterial(D3DMATERIAL8* material) noexcept override { return inner_.GetMaterial(material); }
    COM_METHOD(HRESULT) SetLight(DWORD index, const D3DLIGHT8* light) noexcept override {
        return inner_.SetLight(index, light);
    }
    COM_METHOD(HRESULT) GetLight(DWORD index, D3DLIGHT8* light) noexcept override {
        return inner_.GetLight(index, light);
    }
    COM_METHOD(HRESULT) LightEnable(DWORD index, BOOL enable) noexcept override {
        return inner_.LightEnable(index, enable);
    }
    COM_METHOD(HRESULT) GetLightEnable(DWORD index, BOOL* enable) noexcept override {
        return inner_.GetLightEnable(index, enable);
    }
    COM_METHOD(HRESULT) SetClipPlane(DWORD index, const float* plane) noexcept override {
        return inner_.SetClipPlane(index, plane);
    }
    COM_METHOD(HRESULT) GetClipPlane(DWORD index, float* plane) noexcept override {
        return inner_.GetClipPlane(index, plane);
    }
    COM_METHOD(HRESULT) SetClipStatus(const D3DCLIPSTATUS8* status) noexcept override {
        return inner_.SetClipStatus(status);
    }
    COM_METHOD(HRESULT) GetClipStatus(D3DCLIPSTATUS8* status) noexcept override { return inner_.GetClipStatus(status); }
    COM_METHOD(HRESULT) GetViewport(D3DVIEWPORT8* viewport) noexcept override { return inner_.GetViewport(viewport); }
    COM_METHOD(HRESULT) BeginStateBlock() noexcept override { return inner_.BeginStateBlock(); }
    COM_METHOD(HRESULT) BeginScene() noexcept override { return inner_.BeginScene(); }
    COM_METHOD(HRESULT) EndScene() noexcept override { return inner_.EndScene(); }
    COM_METHOD(HRESULT) Clear(DWORD rect_count, const D3DRECT* rects, DWORD flags, D3DCOLOR color, float z,
                              DWORD stencil) noexcept override {
        return inner_.Clear(rect_count, rects, flags, color, z, stencil);
    }
    COM_METHOD(HRESULT) ValidateDevice(DWORD* pass_count) noexcept override {
        return inner_.ValidateDevice(pass_count);
    }
    COM_METHOD(HRESULT) DrawPrimitive(D3DPRIMITIVETYPE type, UINT start_vertex,
                                      UINT primitive_count) noexcept override {
        return inner_.DrawPrimitive(type, start_vertex, primitive_count);
    }
    COM_METHOD(HRESULT) DrawRectPatch(UINT handle, const float* segment_counts,
                                      const D3DRECTPATCH_INFO* info) noexcept override {
        return inner_.DrawRectPatch(handle, segment_counts, info);
    }
    COM_METHOD(HRESULT) DrawTriPatch(UINT handle, const float* segment_counts,
                                     const D3DTRIPATCH_INFO* info) noexcept override {
        return inner_.DrawTriPatch(handle, segment_counts, info);
    }
    COM_METHOD(HRESULT) DeletePatch(UINT handle) noexcept override { return inner_.DeletePatch(handle); }

private:
    auto lock() const { return inner_.core().lock.acquire(); }
    template <class Create>
    HRESULT add_state_block(DWORD* token, Create&& create) noexcept;
    template <class Shader, class Create>
    HRESULT add_shader(HandleTable<Shader>& table, DWORD& handle, Create&& create) noexcept;

    d3d9::Device& inner_;
    IDirect3D8& parent_;
    HandleNumbers handle_numbers_;
    HandleTable<VertexShader> vertex_shaders_{handle_numbers_, shader_handle_base};
    HandleTable<PixelShader> pixel_shaders_{handle_numbers_, shader_handle_base};
    HandleTable<PrivateRef<IDirect3DStateBlock9>> state_blocks_{handle_numbers_, 0};
};

}  // namespace reglaze::d3d8
