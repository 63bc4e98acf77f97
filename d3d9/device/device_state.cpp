// Implements the device's methods for fixed-function state, textures and state blocks.
#include <algorithm>
#include <cstring>

#include "d3d9/device/device.h"
#include "d3d9/device/state_block.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/state/matrix.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

// Windows does not validate stages or samplers. Setting one that is out of range does nothing, and getting one returns
// zero.
std::optional<unsigned> stage_index(DWORD stage, DWORD type) {
    if (stage >= shader::texture_stages || type >= stage_state_count) return std::nullopt;
    return field::pair(stage, type);
}

std::optional<unsigned> sampler_index(DWORD sampler, DWORD type) {
    const std::optional<unsigned> slot = sampler_slot(sampler);
    if (!slot || type >= sampler_state_count) return std::nullopt;
    return field::pair(*slot, type);
}

// An index beyond the last plane refers to the last plane.
unsigned plane_index(DWORD index) { return std::min<DWORD>(index, shader::max_clip_planes - 1); }

bool is_valid(const D3DLIGHT9& light) {
    if (light.Type != D3DLIGHT_POINT && light.Type != D3DLIGHT_SPOT) return true;
    return light.Attenuation0 >= 0 && light.Attenuation1 >= 0 && light.Attenuation2 >= 0;
}

}  // namespace

COM_METHOD(HRESULT) Device::SetRenderState(D3DRENDERSTATETYPE state, DWORD value) noexcept {
    const auto index = static_cast<DWORD>(state);
    if (index >= render_state_count) return D3D_OK;
    const auto guard = core_.lock.acquire();
    const HRESULT result = pipeline_->tracker.set<field::RenderState>(index, value);
    if (index == D3DRS_POINTSIZE) pipeline_->run_driver_commands();
    return result;
}

COM_METHOD(HRESULT) Device::GetRenderState(D3DRENDERSTATETYPE state, DWORD* value) noexcept {
    const auto index = static_cast<DWORD>(state);
    const auto guard = core_.lock.acquire();
    return index < render_state_count ? return_value(value, pipeline_->state().render[index]) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value) noexcept {
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> index = stage_index(stage, state);
    return index ? pipeline_->tracker.set<field::StageState>(*index, value) : D3D_OK;
}

COM_METHOD(HRESULT) Device::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD* value) noexcept {
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> index = stage_index(stage, state);
    return return_value(value, index ? field::StageState::get(pipeline_->state(), *index) : 0);
}

COM_METHOD(HRESULT) Device::SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD value) noexcept {
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> index = sampler_index(sampler, state);
    return index ? pipeline_->tracker.set<field::SamplerState>(*index, value) : D3D_OK;
}

COM_METHOD(HRESULT) Device::GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD* value) noexcept {
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> index = sampler_index(sampler, state);
    return return_value(value, index ? field::SamplerState::get(pipeline_->state(), *index) : 0);
}

COM_METHOD(HRESULT) Device::SetTexture(DWORD stage, IDirect3DBaseTexture9* texture) noexcept {
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> slot = sampler_slot(stage);
    if (is_foreign(core_, BaseTexture::from(texture))) return D3DERR_INVALIDCALL;
    return slot ? pipeline_->tracker.set<field::Texture>(*slot, BaseTexture::from(texture)) : D3D_OK;
}

COM_METHOD(HRESULT) Device::GetTexture(DWORD stage, IDirect3DBaseTexture9** texture) noexcept {
    if (!texture) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    const std::optional<unsigned> slot = sampler_slot(stage);
    BaseTexture* bound = slot ? pipeline_->state().textures[*slot].get() : nullptr;
    if (bound) bound->add_public();
    *texture = bound ? bound->com() : nullptr;
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::SetTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept {
    const std::optional<unsigned> slot = transform_slot(state);
    if (!slot || !matrix) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return pipeline_->tracker.set<field::Transform>(*slot, *matrix);
}

COM_METHOD(HRESULT) Device::GetTransform(D3DTRANSFORMSTATETYPE state, D3DMATRIX* matrix) noexcept {
    const std::optional<unsigned> slot = transform_slot(state);
    const auto guard = core_.lock.acquire();
    return slot ? return_value(matrix, pipeline_->state().transforms[*slot]) : D3DERR_INVALIDCALL;
}

// State blocks do not record this call.
COM_METHOD(HRESULT) Device::MultiplyTransform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX* matrix) noexcept {
    const std::optional<unsigned> slot = transform_slot(state);
    if (!slot || !matrix) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    field::Transform::set(pipeline_->state(), *slot, *matrix * pipeline_->state().transforms[*slot]);
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::SetMaterial(const D3DMATERIAL9* material) noexcept {
    const auto guard = core_.lock.acquire();
    return material ? pipeline_->tracker.set<field::Material>(*material) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetMaterial(D3DMATERIAL9* material) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(material, pipeline_->state().material);
}

// Recording a light in a state block also creates it on the device, with default parameters.
COM_METHOD(HRESULT) Device::SetLight(DWORD index, const D3DLIGHT9* light) noexcept {
    if (!light || !is_valid(*light)) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory([&] {
        if (pipeline_->tracker.recording) pipeline_->state().lights.define(index);
        return pipeline_->tracker.set<field::Light>(index, *light);
    });
}

COM_METHOD(HRESULT) Device::GetLight(DWORD index, D3DLIGHT9* light) noexcept {
    const auto guard = core_.lock.acquire();
    const Lights::Light* found = pipeline_->state().lights.find(index);
    return found ? return_value(light, found->parameters) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::LightEnable(DWORD index, BOOL enable) noexcept {
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory([&] {
        if (pipeline_->tracker.recording) pipeline_->state().lights.define(index);
        return pipeline_->tracker.set<field::LightEnabled>(index, enable != FALSE);
    });
}

COM_METHOD(HRESULT) Device::GetLightEnable(DWORD index, BOOL* enable) noexcept {
    constexpr BOOL enabled_on_windows = 128;
    const auto guard = core_.lock.acquire();
    const Lights::Light* found = pipeline_->state().lights.find(index);
    return found ? return_value(enable, found->enabled ? enabled_on_windows : FALSE) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetClipPlane(DWORD index, const float* plane) noexcept {
    if (!plane) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return pipeline_->tracker.set<field::ClipPlane>(plane_index(index), {plane[0], plane[1], plane[2], plane[3]});
}

COM_METHOD(HRESULT) Device::GetClipPlane(DWORD index, float* plane) noexcept {
    if (!plane) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    std::memcpy(plane, &pipeline_->state().clip_planes[plane_index(index)], sizeof(shader::Vec4));
    return D3D_OK;
}

COM_METHOD(HRESULT) Device::SetClipStatus(const D3DCLIPSTATUS9* clip_status) noexcept {
    const auto guard = core_.lock.acquire();
    return clip_status ? return_value(&pipeline_->state().clip_status, *clip_status) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetClipStatus(D3DCLIPSTATUS9* clip_status) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(clip_status, pipeline_->state().clip_status);
}

COM_METHOD(HRESULT) Device::SetViewport(const D3DVIEWPORT9* viewport) noexcept {
    const auto guard = core_.lock.acquire();
    return viewport ? pipeline_->tracker.set<field::Viewport>(*viewport) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetViewport(D3DVIEWPORT9* viewport) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(viewport, pipeline_->state().viewport);
}

COM_METHOD(HRESULT) Device::SetScissorRect(const RECT* rect) noexcept {
    const auto guard = core_.lock.acquire();
    return rect ? pipeline_->tracker.set<field::Scissor>(*rect) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetScissorRect(RECT* rect) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(rect, pipeline_->state().scissor);
}

COM_METHOD(HRESULT) Device::SetNPatchMode(float segment_count) noexcept {
    if (segment_count > 1) log::unsupported("N-patches are drawn as plain triangles, as the caps say");
    const auto guard = core_.lock.acquire();
    return pipeline_->tracker.set<field::PatchSegments>(segment_count);
}

COM_METHOD(float) Device::GetNPatchMode() noexcept {
    const auto guard = core_.lock.acquire();
    return pipeline_->state().patch_segments;
}

COM_METHOD(HRESULT) Device::CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9** block) noexcept {
    const auto guard = core_.lock.acquire();
    if (!block || type < D3DSBT_ALL || type > D3DSBT_VERTEXSTATE || pipeline_->tracker.recording)
        return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        auto record = std::make_unique<StateRecord>(pipeline_->state(), type, core_.api);
        return return_reference(make_ref<StateBlock>(core_, *pipeline_, std::move(record)).get(), block);
    });
}

COM_METHOD(HRESULT) Device::BeginStateBlock() noexcept {
    const auto guard = core_.lock.acquire();
    if (pipeline_->tracker.recording) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        pipeline_->tracker.recording = std::make_unique<StateRecord>();
        return D3D_OK;
    });
}

COM_METHOD(HRESULT) Device::EndStateBlock(IDirect3DStateBlock9** block) noexcept {
    const auto guard = core_.lock.acquire();
    if (!block || !pipeline_->tracker.recording) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        return return_reference(make_ref<StateBlock>(core_, *pipeline_, std::move(pipeline_->tracker.recording)).get(),
                                block);
    });
}

}  // namespace reglaze::d3d9
