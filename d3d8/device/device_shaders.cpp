// Implements the device's methods for shaders, which Direct3D 8 names by handles.
#include <cstring>

#include "d3d8/device/device.h"
#include "d3d9/draw/pipeline.h"

namespace reglaze::d3d8 {
namespace {

// If `data` is null, only the size is returned.
HRESULT copy_tokens(const std::vector<DWORD>& tokens, void* data, DWORD* size) {
    const auto needed = static_cast<DWORD>(tokens.size() * sizeof(DWORD));
    if (!size || (data && *size < needed)) return D3DERR_INVALIDCALL;
    if (data && needed != 0) std::memcpy(data, tokens.data(), needed);
    *size = needed;
    return D3D_OK;
}

}  // namespace

template <class Shader, class Create>
HRESULT Device::add_shader(HandleTable<Shader>& table, DWORD& handle, Create&& create) noexcept {
    const auto guard = lock();
    handle = 0;
    return d3d9::catch_out_of_memory([&] {
        Shader shader;
        const HRESULT result = create(shader);
        if (SUCCEEDED(result)) handle = table.add(std::move(shader));
        return result;
    });
}

COM_METHOD(HRESULT) Device::CreateVertexShader(const DWORD* declaration, const DWORD* function, DWORD* handle,
                                               DWORD /*usage*/) noexcept {
    if (!declaration || !handle) return D3DERR_INVALIDCALL;
    return add_shader(vertex_shaders_, *handle,
                      [&](VertexShader& shader) { return shader.create(inner_, declaration, function); });
}

COM_METHOD(HRESULT) Device::SetVertexShader(DWORD handle) noexcept {
    const auto guard = lock();
    if (is_handle(handle)) {
        const VertexShader* shader = vertex_shaders_.find(handle);
        if (!shader) return D3DERR_INVALIDCALL;
        shader->bind(inner_);
    } else {
        bind_fvf(inner_, handle);
    }
    return inner_.pipeline().tracker.set<d3d9::field::VertexShaderHandle>(handle);
}

COM_METHOD(HRESULT) Device::GetVertexShader(DWORD* handle) noexcept {
    const auto guard = lock();
    return d3d9::return_value(handle, inner_.pipeline().state().vertex_shader_handle);
}

COM_METHOD(HRESULT) Device::DeleteVertexShader(DWORD handle) noexcept {
    const auto guard = lock();
    if (!vertex_shaders_.erase(handle)) return D3DERR_INVALIDCALL;
    return handle == inner_.pipeline().state().vertex_shader_handle ? SetVertexShader(0) : D3D_OK;
}

COM_METHOD(HRESULT) Device::GetVertexShaderDeclaration(DWORD handle, void* data, DWORD* size) noexcept {
    const auto guard = lock();
    const VertexShader* shader = vertex_shaders_.find(handle);
    return shader ? copy_tokens(shader->declaration(), data, size) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetVertexShaderFunction(DWORD handle, void* data, DWORD* size) noexcept {
    const auto guard = lock();
    const VertexShader* shader = vertex_shaders_.find(handle);
    return shader ? copy_tokens(shader->function(), data, size) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetVertexShaderConstant(DWORD first, const void* data, DWORD count) noexcept {
    return inner_.SetVertexShaderConstantF(first, static_cast<const float*>(data), count);
}

COM_METHOD(HRESULT) Device::GetVertexShaderConstant(DWORD first, void* data, DWORD count) noexcept {
    return inner_.GetVertexShaderConstantF(first, static_cast<float*>(data), count);
}

COM_METHOD(HRESULT) Device::CreatePixelShader(const DWORD* function, DWORD* handle) noexcept {
    if (!function || !handle) return D3DERR_INVALIDCALL;
    return add_shader(pixel_shaders_, *handle, [&](PixelShader& shader) { return shader.create(inner_, function); });
}

COM_METHOD(HRESULT) Device::SetPixelShader(DWORD handle) noexcept {
    const auto guard = lock();
    if (handle != 0) {
        const PixelShader* shader = pixel_shaders_.find(handle);
        if (!shader) return D3DERR_INVALIDCALL;
        shader->bind(inner_);
    } else {
        inner_.SetPixelShader(nullptr);
    }
    return inner_.pipeline().tracker.set<d3d9::field::PixelShaderHandle>(handle);
}

COM_METHOD(HRESULT) Device::GetPixelShader(DWORD* handle) noexcept {
    const auto guard = lock();
    return d3d9::return_value(handle, inner_.pipeline().state().pixel_shader_handle);
}

COM_METHOD(HRESULT) Device::DeletePixelShader(DWORD handle) noexcept {
    const auto guard = lock();
    if (!pixel_shaders_.erase(handle)) return D3DERR_INVALIDCALL;
    return handle == inner_.pipeline().state().pixel_shader_handle ? SetPixelShader(0) : D3D_OK;
}

COM_METHOD(HRESULT) Device::GetPixelShaderFunction(DWORD handle, void* data, DWORD* size) noexcept {
    const auto guard = lock();
    const PixelShader* shader = pixel_shaders_.find(handle);
    return shader ? copy_tokens(shader->function(), data, size) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::SetPixelShaderConstant(DWORD first, const void* data, DWORD count) noexcept {
    return inner_.SetPixelShaderConstantF(first, static_cast<const float*>(data), count);
}

COM_METHOD(HRESULT) Device::GetPixelShaderConstant(DWORD first, void* data, DWORD count) noexcept {
    return inner_.GetPixelShaderConstantF(first, static_cast<float*>(data), count);
}

}  // namespace reglaze::d3d8
