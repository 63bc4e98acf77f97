// Implements IDirect3DDevice9Ex. Each method validates its arguments and delegates to one of the members at the end of
// the class.
#pragma once

#include <atomic>
#include <memory>

#include "d3d9/com/object.h"

namespace reglaze::d3d9 {

class Direct3D;
class Pipeline;
class Presentation;
struct ResourceManager;

class Device final : public IDirect3DDevice9Ex {
public:
    // Throws std::bad_alloc. The device is usable once its presentation has been configured.
    Device(Direct3D& parent, Api api, const D3DDEVICE_CREATION_PARAMETERS& creation,
           std::unique_ptr<gl::Recorder> recorder);
    ~Device();

    DeviceCore& core() { return core_; }
    Pipeline& pipeline() { return *pipeline_; }
    Presentation& presentation() { return *presentation_; }

    // These methods are defined in device.cpp.
    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override;
    COM_METHOD(ULONG) AddRef() noexcept override;
    COM_METHOD(ULONG) Release() noexcept override;
    COM_METHOD(HRESULT) TestCooperativeLevel() noexcept override;
    COM_METHOD(HRESULT) CheckDeviceState(HWND dst_window) noexcept override;
    COM_METHOD(HRESULT) Reset(D3DPRESENT_PARAMETERS* parameters) noexcept override;
    COM_METHOD(HRESULT) ResetEx(D3DPRESENT_PARAMETERS* parameters, D3DDISPLAYMODEEX* mode) noexcept override;
    COM_METHOD(HRESULT) GetDirect3D(IDirect3D9** d3d9) noexcept override;
    COM_METHOD(HRESULT) GetDeviceCaps(D3DCAPS9* caps) noexcept override;
    COM_METHOD(HRESULT) GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS* parameters) noexcept override;
    COM_METHOD(HRESULT) GetGPUThreadPriority(INT* priority) noexcept override;
    COM_METHOD(HRESULT) SetGPUThreadPriority(INT priority) noexcept override;

    // These methods are defined in device_presentation.cpp.
    COM_METHOD(HRESULT) Present(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                const RGNDATA* dirty_region) noexcept override;
    COM_METHOD(HRESULT) PresentEx(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                  const RGNDATA* dirty_region, DWORD flags) noexcept override;
    COM_METHOD(HRESULT) CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS* parameters,
                                                  IDirect3DSwapChain9** swap_chain) noexcept override;
    COM_METHOD(HRESULT) GetSwapChain(UINT index, IDirect3DSwapChain9** swap_chain) noexcept override;
    COM_METHOD(UINT) GetNumberOfSwapChains() noexcept override;
    COM_METHOD(HRESULT) GetBackBuffer(UINT swap_chain, UINT index, D3DBACKBUFFER_TYPE type,
                                      IDirect3DSurface9** surface) noexcept override;
    COM_METHOD(HRESULT) GetFrontBufferData(UINT swap_chain, IDirect3DSurface9* dst_surface) noexcept override;
    COM_METHOD(HRESULT) GetDisplayMode(UINT swap_chain, D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) GetDisplayModeEx(UINT swap_chain, D3DDISPLAYMODEEX* mode,
                                         D3DDISPLAYROTATION* rotation) noexcept override;
    COM_METHOD(HRESULT) GetRasterStatus(UINT swap_chain, D3DRASTER_STATUS* raster_status) noexcept override;
    COM_METHOD(HRESULT) WaitForVBlank(UINT swap_chain) noexcept override;
    COM_METHOD(HRESULT) SetDialogBoxMode(BOOL enable) noexcept override;
    COM_METHOD(void) SetGammaRamp(UINT swap_chain, DWORD flags, const D3DGAMMARAMP* ramp) noexcept override;
    COM_METHOD(void) GetGammaRamp(UINT swap_chain, D3DGAMMARAMP* ramp) noexcept override;
    COM_METHOD(HRESULT) SetMaximumFrameLatency(UINT max_latency) noexcept override;
    COM_METHOD(HRESULT) GetMaximumFrameLatency(UINT* max_latency) noexcept override;
    COM_METHOD(HRESULT) SetCursorProperties(UINT hotspot_x, UINT hotspot_y,
                                            IDirect3DSurface9* bitmap) noexcept override;
    COM_METHOD(void) SetCursorPosition(int x, int y, DWORD flags) noexcept override;
    COM_METHOD(BOOL) ShowCursor(BOOL show) noexcept override;

    // These methods are defined in device_resources.cpp.
    COM_METHOD(UINT) GetAvailableTextureMem() noexcept override;
    COM_METHOD(HRESULT) EvictManagedResources() noexcept override;
    COM_METHOD(HRESULT) CheckResourceResidency(IDirect3DResource9** resources, UINT32 resource_count) noexcept override;
    COM_METHOD(HRESULT) CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                      IDirect3DTexture9** texture, HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                            D3DFORMAT format, D3DPOOL pool, IDirect3DVolumeTexture9** texture,
                                            HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateCubeTexture(UINT edge_length, UINT levels, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                          IDirect3DCubeTexture9** texture, HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                           IDirect3DVertexBuffer9** buffer, HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                          IDirect3DIndexBuffer9** buffer, HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                           D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                           BOOL lockable, IDirect3DSurface9** surface,
                                           HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateRenderTargetEx(UINT width, UINT height, D3DFORMAT format,
                                             D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                             BOOL lockable, IDirect3DSurface9** surface, HANDLE* shared_handle,
                                             DWORD usage) noexcept override;
    COM_METHOD(HRESULT) CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                                  D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                                  BOOL discard, IDirect3DSurface9** surface,
                                                  HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateDepthStencilSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                                    D3DMULTISAMPLE_TYPE multisample_type, DWORD multisample_quality,
                                                    BOOL discard, IDirect3DSurface9** surface, HANDLE* shared_handle,
                                                    DWORD usage) noexcept override;
    COM_METHOD(HRESULT) CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                                    IDirect3DSurface9** surface,
                                                    HANDLE* shared_handle) noexcept override;
    COM_METHOD(HRESULT) CreateOffscreenPlainSurfaceEx(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                                      IDirect3DSurface9** surface, HANDLE* shared_handle,
                                                      DWORD usage) noexcept override;
    COM_METHOD(HRESULT) UpdateSurface(IDirect3DSurface9* src_surface, const RECT* src_rect,
                                      IDirect3DSurface9* dst_surface, const POINT* dst_point) noexcept override;
    COM_METHOD(HRESULT) UpdateTexture(IDirect3DBaseTexture9* src_texture,
                                      IDirect3DBaseTexture9* dst_texture) noexcept override;
    COM_METHOD(HRESULT) GetRenderTargetData(IDirect3DSurface9* render_target,
                                            IDirect3DSurface9* dst_surface) noexcept override;
    COM_METHOD(HRESULT) StretchRect(IDirect3DSurface9* src_surface, const RECT* src_rect,
                                    IDirect3DSurface9* dst_surface, const RECT* dst_rect,
                                    D3DTEXTUREFILTERTYPE filter) noexcept override;
    COM_METHOD(HRESULT) ColorFill(IDirect3DSurface9* surface, const RECT* rect, D3DCOLOR color) noexcept override;
    COM_METHOD(HRESULT) ComposeRects(IDirect3DSurface9* src_surface, IDirect3DSurface9* dst_surface,
                                     IDirect3DVertexBuffer9* src_descs, UINT rect_count,
                                     IDirect3DVertexBuffer9* dst_descs, D3DCOMPOSERECTSOP operation, INT offset_x,
                                     INT offset_y) noexcept override;
    COM_METHOD(HRESULT) SetConvolutionMonoKernel(UINT width, UINT height, float* rows,
                                                 float* columns) noexcept override;
    COM_METHOD(HRESULT) SetPaletteEntries(UINT palette, const PALETTEENTRY* entries) noexcept override;
    COM_METHOD(HRESULT) GetPaletteEntries(UINT palette, PALETTEENTRY* entries) noexcept override;
    COM_METHOD(HRESULT) SetCurrentTexturePalette(UINT palette) noexcept override;
    COM_METHOD(HRESULT) GetCurrentTexturePalette(UINT* palette) noexcept override;

    // These methods are defined in device_state.cpp.
    COM_METHOD(HRESULT) SetRenderState(D3DRENDERSTATETYPE state, DWORD value) noexcept override;
    COM_METHOD(HRESULT) GetRenderState(D3DRENDERSTATETYPE state, DWORD* value) noexcept override;
    COM_METHOD(HRESULT) SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                             DWORD value) noexcept override;
    COM_METHOD(HRESULT) GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                             DWORD* value) noexcept override;
    COM_METHOD(HRESULT) SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD value) noexcept override;
    COM_METHOD(HRESULT) GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD* value) noexcept override;
    COM_METHOD(HRESULT) SetTexture(DWORD stage, IDirect3DBaseTexture9* texture) noexcept override;
    COM_METHOD(HRESULT) GetTexture(DWORD stage, IDirect3DBaseTexture9** texture) noexcept override;
    COM_METHOD(HRESULT) SetTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept override;
    COM_METHOD(HRESULT) GetTransform(D3DTRANSFORMSTATETYPE state, D3DMATRIX* matrix) noexcept override;
    COM_METHOD(HRESULT) SetMaterial(const D3DMATERIAL9* material) noexcept override;
    COM_METHOD(HRESULT) GetMaterial(D3DMATERIAL9* material) noexcept override;
    COM_METHOD(HRESULT) SetLight(DWORD index, const D3DLIGHT9* light) noexcept override;
    COM_METHOD(HRESULT) GetLight(DWORD index, D3DLIGHT9* light) noexcept override;
    COM_METHOD(HRESULT) SetClipPlane(DWORD index, const float* plane) noexcept override;
    COM_METHOD(HRESULT) GetClipPlane(DWORD index, float* plane) noexcept override;
    COM_METHOD(HRESULT) SetClipStatus(const D3DCLIPSTATUS9* clip_status) noexcept override;
    COM_METHOD(HRESULT) GetClipStatus(D3DCLIPSTATUS9* clip_status) noexcept override;
    COM_METHOD(HRESULT) SetViewport(const D3DVIEWPORT9* viewport) noexcept override;
    COM_METHOD(HRESULT) GetViewport(D3DVIEWPORT9* viewport) noexcept override;
    COM_METHOD(HRESULT) SetScissorRect(const RECT* rect) noexcept override;
    COM_METHOD(HRESULT) GetScissorRect(RECT* rect) noexcept override;
    COM_METHOD(HRESULT) SetNPatchMode(float segment_count) noexcept override;
    COM_METHOD(float) GetNPatchMode() noexcept override;
    COM_METHOD(HRESULT) MultiplyTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept override;
    COM_METHOD(HRESULT) LightEnable(DWORD index, BOOL enable) noexcept override;
    COM_METHOD(HRESULT) GetLightEnable(DWORD index, BOOL* enable) noexcept override;
    COM_METHOD(HRESULT) CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9** block) noexcept override;
    COM_METHOD(HRESULT) BeginStateBlock() noexcept override;
    COM_METHOD(HRESULT) EndStateBlock(IDirect3DStateBlock9** block) noexcept override;

    // These methods are defined in device_shaders.cpp.
    COM_METHOD(HRESULT) CreateVertexShader(const DWORD* byte_code, IDirect3DVertexShader9** shader) noexcept override;
    COM_METHOD(HRESULT) CreatePixelShader(const DWORD* byte_code, IDirect3DPixelShader9** shader) noexcept override;
    COM_METHOD(HRESULT) SetVertexShader(IDirect3DVertexShader9* shader) noexcept override;
    COM_METHOD(HRESULT) GetVertexShader(IDirect3DVertexShader9** shader) noexcept override;
    COM_METHOD(HRESULT) SetVertexShaderConstantF(UINT first, const float* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderConstantF(UINT first, float* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) SetVertexShaderConstantI(UINT first, const int* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderConstantI(UINT first, int* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) SetVertexShaderConstantB(UINT first, const BOOL* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetVertexShaderConstantB(UINT first, BOOL* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) SetPixelShader(IDirect3DPixelShader9* shader) noexcept override;
    COM_METHOD(HRESULT) GetPixelShader(IDirect3DPixelShader9** shader) noexcept override;
    COM_METHOD(HRESULT) SetPixelShaderConstantF(UINT first, const float* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetPixelShaderConstantF(UINT first, float* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) SetPixelShaderConstantI(UINT first, const int* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetPixelShaderConstantI(UINT first, int* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) SetPixelShaderConstantB(UINT first, const BOOL* data, UINT count) noexcept override;
    COM_METHOD(HRESULT) GetPixelShaderConstantB(UINT first, BOOL* data, UINT count) noexcept override;

    // These methods are defined in device_geometry.cpp.
    COM_METHOD(HRESULT) CreateVertexDeclaration(const D3DVERTEXELEMENT9* elements,
                                                IDirect3DVertexDeclaration9** declaration) noexcept override;
    COM_METHOD(HRESULT) SetVertexDeclaration(IDirect3DVertexDeclaration9* declaration) noexcept override;
    COM_METHOD(HRESULT) GetVertexDeclaration(IDirect3DVertexDeclaration9** declaration) noexcept override;
    COM_METHOD(HRESULT) SetFVF(DWORD fvf) noexcept override;
    COM_METHOD(HRESULT) GetFVF(DWORD* fvf) noexcept override;
    COM_METHOD(HRESULT) SetStreamSource(UINT stream, IDirect3DVertexBuffer9* buffer, UINT offset,
                                        UINT stride) noexcept override;
    COM_METHOD(HRESULT) GetStreamSource(UINT stream, IDirect3DVertexBuffer9** buffer, UINT* offset,
                                        UINT* stride) noexcept override;
    COM_METHOD(HRESULT) SetStreamSourceFreq(UINT stream, UINT frequency) noexcept override;
    COM_METHOD(HRESULT) GetStreamSourceFreq(UINT stream, UINT* frequency) noexcept override;
    COM_METHOD(HRESULT) SetIndices(IDirect3DIndexBuffer9* buffer) noexcept override;
    COM_METHOD(HRESULT) GetIndices(IDirect3DIndexBuffer9** buffer) noexcept override;
    COM_METHOD(HRESULT) SetSoftwareVertexProcessing(BOOL software) noexcept override;
    COM_METHOD(BOOL) GetSoftwareVertexProcessing() noexcept override;

    // These methods are defined in device_drawing.cpp.
    COM_METHOD(HRESULT) SetRenderTarget(DWORD index, IDirect3DSurface9* surface) noexcept override;
    COM_METHOD(HRESULT) GetRenderTarget(DWORD index, IDirect3DSurface9** surface) noexcept override;
    COM_METHOD(HRESULT) SetDepthStencilSurface(IDirect3DSurface9* depth_stencil) noexcept override;
    COM_METHOD(HRESULT) GetDepthStencilSurface(IDirect3DSurface9** depth_stencil) noexcept override;
    COM_METHOD(HRESULT) BeginScene() noexcept override;
    COM_METHOD(HRESULT) EndScene() noexcept override;
    COM_METHOD(HRESULT) Clear(DWORD rect_count, const D3DRECT* rects, DWORD flags, D3DCOLOR color, float z,
                              DWORD stencil) noexcept override;
    COM_METHOD(HRESULT) ValidateDevice(DWORD* pass_count) noexcept override;
    COM_METHOD(HRESULT) DrawPrimitive(D3DPRIMITIVETYPE primitive_type, UINT start_vertex,
                                      UINT primitive_count) noexcept override;
    COM_METHOD(HRESULT) DrawIndexedPrimitive(D3DPRIMITIVETYPE primitive_type, INT base_vertex, UINT min_vertex,
                                             UINT vertex_count, UINT start_index,
                                             UINT primitive_count) noexcept override;
    COM_METHOD(HRESULT) DrawPrimitiveUP(D3DPRIMITIVETYPE primitive_type, UINT primitive_count, const void* data,
                                        UINT stride) noexcept override;
    COM_METHOD(HRESULT) DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE primitive_type, UINT min_vertex, UINT vertex_count,
                                               UINT primitive_count, const void* index_data, D3DFORMAT index_format,
                                               const void* data, UINT stride) noexcept override;
    COM_METHOD(HRESULT) ProcessVertices(UINT src_start, UINT dst, UINT vertex_count, IDirect3DVertexBuffer9* dst_buffer,
                                        IDirect3DVertexDeclaration9* declaration, DWORD flags) noexcept override;
    COM_METHOD(HRESULT) DrawRectPatch(UINT handle, const float* segment_count,
                                      const D3DRECTPATCH_INFO* patch_info) noexcept override;
    COM_METHOD(HRESULT) DrawTriPatch(UINT handle, const float* segment_count,
                                     const D3DTRIPATCH_INFO* patch_info) noexcept override;
    COM_METHOD(HRESULT) DeletePatch(UINT handle) noexcept override;
    COM_METHOD(HRESULT) CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9** query) noexcept override;

    std::unique_ptr<Facade> facade;

private:
    std::atomic<ULONG> references_ = 1;
    Direct3D& parent_;
    std::unique_ptr<gl::Recorder> recorder_;
    DeviceCore core_;
    // This comes before the parts that hold resources, so that it is destroyed after them.
    std::unique_ptr<ResourceManager> resources_;
    std::unique_ptr<Pipeline> pipeline_;          // This holds the state and makes the draws.
    std::unique_ptr<Presentation> presentation_;  // This handles swap chains, the window, the cursor and device loss.
    INT gpu_thread_priority_ = 0;
};

// Implements CreateDeviceEx once the adapter and device type have been checked. Throws std::bad_alloc.
HRESULT create_device(Direct3D& parent, const D3DDEVICE_CREATION_PARAMETERS& creation,
                      D3DPRESENT_PARAMETERS& parameters, const D3DDISPLAYMODEEX* mode, IDirect3DDevice9Ex** out);

}  // namespace reglaze::d3d9
