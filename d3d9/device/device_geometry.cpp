// Implements the device's methods for vertex formats, streams and indices.
#include "d3d9/device/device.h"
#include "d3d9/draw/pipeline.h"

namespace reglaze::d3d9 {

COM_METHOD(HRESULT) Device::CreateVertexDeclaration(const D3DVERTEXELEMENT9* elements,
                                                    IDirect3DVertexDeclaration9** declaration) noexcept {
    const auto guard = core_.lock.acquire();
    return create_vertex_declaration(core_, elements, declaration);
}

COM_METHOD(HRESULT) Device::SetVertexDeclaration(IDirect3DVertexDeclaration9* declaration) noexcept {
    const auto guard = core_.lock.acquire();
    if (is_foreign(core_, VertexDeclaration::from(declaration))) return D3DERR_INVALIDCALL;
    return pipeline_->tracker.set<field::Declaration>(VertexDeclaration::from(declaration));
}

COM_METHOD(HRESULT) Device::GetVertexDeclaration(IDirect3DVertexDeclaration9** declaration) noexcept {
    const auto guard = core_.lock.acquire();
    return return_reference(pipeline_->state().declaration.get(), declaration);
}

COM_METHOD(HRESULT) Device::SetFVF(DWORD fvf) noexcept {
    if (fvf == 0) return D3D_OK;
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory(
        [&] { return pipeline_->tracker.set<field::Declaration>(&pipeline_->declaration_of(fvf)); });
}

COM_METHOD(HRESULT) Device::GetFVF(DWORD* fvf) noexcept {
    const auto guard = core_.lock.acquire();
    const Ref<VertexDeclaration>& declaration = pipeline_->state().declaration;
    return return_value(fvf, declaration ? declaration->fvf() : 0);
}

COM_METHOD(HRESULT) Device::SetStreamSource(UINT stream, IDirect3DVertexBuffer9* buffer, UINT offset,
                                            UINT stride) noexcept {
    const auto guard = core_.lock.acquire();
    if (stream >= max_streams || is_foreign(core_, VertexBuffer::from(buffer))) return D3DERR_INVALIDCALL;
    return pipeline_->tracker.set<field::Stream>(stream, {VertexBuffer::from(buffer), offset, stride});
}

COM_METHOD(HRESULT) Device::GetStreamSource(UINT stream, IDirect3DVertexBuffer9** buffer, UINT* offset,
                                            UINT* stride) noexcept {
    if (stream >= max_streams) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    const StreamSource& source = pipeline_->state().streams[stream];
    if (offset) *offset = source.offset;
    if (stride) *stride = source.stride;
    return return_reference(source.buffer.get(), buffer);
}

COM_METHOD(HRESULT) Device::SetStreamSourceFreq(UINT stream, UINT frequency) noexcept {
    const bool indexed = frequency & D3DSTREAMSOURCE_INDEXEDDATA,
               per_instance = frequency & D3DSTREAMSOURCE_INSTANCEDATA;
    if (stream >= max_streams || frequency == 0 || (per_instance && (indexed || stream == 0)))
        return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return pipeline_->tracker.set<field::Frequency>(stream, frequency);
}

COM_METHOD(HRESULT) Device::GetStreamSourceFreq(UINT stream, UINT* frequency) noexcept {
    const auto guard = core_.lock.acquire();
    return stream < max_streams ? return_value(frequency, pipeline_->state().frequencies[stream]) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetIndices(IDirect3DIndexBuffer9* buffer) noexcept {
    const auto guard = core_.lock.acquire();
    if (is_foreign(core_, IndexBuffer::from(buffer))) return D3DERR_INVALIDCALL;
    return pipeline_->tracker.set<field::Indices>(IndexBuffer::from(buffer));
}

COM_METHOD(HRESULT) Device::GetIndices(IDirect3DIndexBuffer9** buffer) noexcept {
    const auto guard = core_.lock.acquire();
    return return_reference(pipeline_->state().indices.get(), buffer);
}

COM_METHOD(HRESULT) Device::SetSoftwareVertexProcessing(BOOL software) noexcept {
    const auto guard = core_.lock.acquire();
    DeviceState& state = pipeline_->state();
    if (!state.mixed_processing) return state.software_only == (software != FALSE) ? D3D_OK : D3DERR_INVALIDCALL;
    // State blocks do not record this call.
    field::RenderState::set(state, software_processing_state, software != FALSE);
    return D3D_OK;
}

COM_METHOD(BOOL) Device::GetSoftwareVertexProcessing() noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->state().software_processing();
}

}  // namespace reglaze::d3d9
