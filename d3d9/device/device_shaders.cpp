// Implements the device's methods for shaders and their constants.
#include <cstring>

#include "d3d9/device/device.h"
#include "d3d9/draw/pipeline.h"
#include "shader_translate/bytecode/shader.h"

namespace reglaze::d3d9 {
namespace {

template <class Interface>
HRESULT create_shader(DeviceCore& core, Pipeline& pipeline, const DWORD* tokens, Interface** out) {
    constexpr bool vertex = std::is_same_v<Interface, IDirect3DVertexShader9>;
    if (!tokens || !out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    const auto guard = core.lock.acquire();
    return catch_out_of_memory([&] {
        auto code = accept_shader(core, tokens, vertex, static_cast<unsigned>(pipeline.state().vertex_floats.size()));
        if (!code) return D3DERR_INVALIDCALL;
        const auto shader = make_ref<ComShader<Interface>>(core, *code);
        if (vertex)
            pipeline.programs.precompile_vertex_shader(*shader);
        else
            pipeline.programs.precompile_pixel_shader(*shader);
        return return_reference(shader.get(), out);
    });
}

template <class Field>
bool in_file(const DeviceState& state, UINT first, const void* data, UINT count) {
    return uint64_t{first} + count <= Field::size(state) && (data || count == 0);
}

template <class Field>
HRESULT set_constants(DeviceCore& core, StateTracker& tracker, UINT first, const void* data, UINT count) {
    const auto guard = core.lock.acquire();
    if (!in_file<Field>(tracker.state, first, data, count)) return D3DERR_INVALIDCALL;
    if (!tracker.recording) [[likely]] {
        Field::set_run(tracker.state, first, data, count);
        return D3D_OK;
    }
    for (UINT i = 0; i < count; ++i) {
        typename Field::Value value;
        std::memcpy(&value, static_cast<const std::byte*>(data) + i * sizeof value, sizeof value);
        if (const HRESULT result = tracker.set<Field>(first + i, value); FAILED(result)) return result;
    }
    return D3D_OK;
}

template <class Field>
HRESULT get_constants(DeviceCore& core, const DeviceState& state, UINT first, void* data, UINT count) {
    const auto guard = core.lock.acquire();
    if (!in_file<Field>(state, first, data, count)) return D3DERR_INVALIDCALL;
    if (count) std::memcpy(data, &Field::get(state, first), count * sizeof(typename Field::Value));
    return D3D_OK;
}

}  // namespace

COM_METHOD(HRESULT) Device::CreateVertexShader(const DWORD* byte_code, IDirect3DVertexShader9** shader) noexcept {
    return create_shader(core_, *pipeline_, byte_code, shader);
}

COM_METHOD(HRESULT) Device::SetVertexShader(IDirect3DVertexShader9* shader) noexcept {
    const auto guard = core_.lock.acquire();
    if (is_foreign(core_, VertexShader::from(shader))) return D3DERR_INVALIDCALL;
    return pipeline_->tracker.set<field::CurrentVertexShader>(VertexShader::from(shader));
}

COM_METHOD(HRESULT) Device::GetVertexShader(IDirect3DVertexShader9** shader) noexcept {
    const auto guard = core_.lock.acquire();
    return return_reference(pipeline_->state().vertex_shader.get(), shader);
}

COM_METHOD(HRESULT) Device::SetVertexShaderConstantF(UINT first, const float* data, UINT count) noexcept {
    return set_constants<field::VertexFloat>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetVertexShaderConstantF(UINT first, float* data, UINT count) noexcept {
    return get_constants<field::VertexFloat>(core_, pipeline_->state(), first, data, count);
}

COM_METHOD(HRESULT) Device::SetVertexShaderConstantI(UINT first, const int* data, UINT count) noexcept {
    return set_constants<field::VertexInteger>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetVertexShaderConstantI(UINT first, int* data, UINT count) noexcept {
    return get_constants<field::VertexInteger>(core_, pipeline_->state(), first, data, count);
}

COM_METHOD(HRESULT) Device::SetVertexShaderConstantB(UINT first, const BOOL* data, UINT count) noexcept {
    return set_constants<field::VertexBoolean>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetVertexShaderConstantB(UINT first, BOOL* data, UINT count) noexcept {
    return get_constants<field::VertexBoolean>(core_, pipeline_->state(), first, data, count);
}

COM_METHOD(HRESULT) Device::CreatePixelShader(const DWORD* byte_code, IDirect3DPixelShader9** shader) noexcept {
    return create_shader(core_, *pipeline_, byte_code, shader);
}

COM_METHOD(HRESULT) Device::SetPixelShader(IDirect3DPixelShader9* shader) noexcept {
    const auto guard = core_.lock.acquire();
    if (is_foreign(core_, PixelShader::from(shader))) return D3DERR_INVALIDCALL;
    return pipeline_->tracker.set<field::CurrentPixelShader>(PixelShader::from(shader));
}

COM_METHOD(HRESULT) Device::GetPixelShader(IDirect3DPixelShader9** shader) noexcept {
    const auto guard = core_.lock.acquire();
    return return_reference(pipeline_->state().pixel_shader.get(), shader);
}

COM_METHOD(HRESULT) Device::SetPixelShaderConstantF(UINT first, const float* data, UINT count) noexcept {
    return set_constants<field::PixelFloat>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetPixelShaderConstantF(UINT first, float* data, UINT count) noexcept {
    return get_constants<field::PixelFloat>(core_, pipeline_->state(), first, data, count);
}

COM_METHOD(HRESULT) Device::SetPixelShaderConstantI(UINT first, const int* data, UINT count) noexcept {
    return set_constants<field::PixelInteger>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetPixelShaderConstantI(UINT first, int* data, UINT count) noexcept {
    return get_constants<field::PixelInteger>(core_, pipeline_->state(), first, data, count);
}

COM_METHOD(HRESULT) Device::SetPixelShaderConstantB(UINT first, const BOOL* data, UINT count) noexcept {
    return set_constants<field::PixelBoolean>(core_, pipeline_->tracker, first, data, count);
}

COM_METHOD(HRESULT) Device::GetPixelShaderConstantB(UINT first, BOOL* data, UINT count) noexcept {
    return get_constants<field::PixelBoolean>(core_, pipeline_->state(), first, data, count);
}

}  // namespace reglaze::d3d9
