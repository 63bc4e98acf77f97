// Implements a scene's shaders, constants and vertex formats.
#include <algorithm>
#include <cstring>

#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

bool same_shader(const VertexShader8& a, const VertexShader8& b) {
    const auto same = [](const D3DVERTEXELEMENT9& x, const D3DVERTEXELEMENT9& y) {
        return std::memcmp(&x, &y, sizeof x) == 0;
    };
    return a.code == b.code && a.fvf == b.fvf && std::ranges::equal(a.elements, b.elements, same);
}

}  // namespace

void Scene::Parts::bind_vertex_shader8() {
    if (current_shader8.code.empty() && current_shader8.fvf) {
        return require_success(device.v8->SetVertexShader(current_shader8.fvf));
    }
    auto known = std::ranges::find_if(vertex_shaders8,
                                      [&](const VertexShader8& other) { return same_shader(other, current_shader8); });
    if (known == vertex_shaders8.end()) {
        current_shader8.handle = create_shader8(*device.v8, current_shader8);
        known = vertex_shaders8.insert(known, current_shader8);
    }
    require_success(device.v8->SetVertexShader(known->handle));
}

void Scene::Parts::sync_vertex_shader8() {
    DWORD handle = 0;
    require_success(device.v8->GetVertexShader(&handle));
    const auto known = std::ranges::find(vertex_shaders8, handle, &VertexShader8::handle);
    current_shader8 = known != vertex_shaders8.end() ? *known : VertexShader8{.fvf = handle ? handle : quad_fvf};
}

Scene& Scene::fvf(DWORD fvf) {
    parts_->current_shader8.fvf = fvf;
    parts_->current_shader8.elements.clear();
    if (api() == Api::D3D8) {
        parts_->bind_vertex_shader8();
    } else {
        require_success(device9().SetFVF(fvf));
    }
    return *this;
}

Scene& Scene::declaration(const std::vector<D3DVERTEXELEMENT9>& elements) {
    parts_->current_shader8.fvf = 0;
    parts_->current_shader8.elements = elements;
    if (api() == Api::D3D8) {
        parts_->bind_vertex_shader8();
        return *this;
    }
    auto ended = elements;
    ended.push_back(D3DDECL_END());
    require_success(device9().SetVertexDeclaration(parts_->own<IDirect3DVertexDeclaration9>(
        [&](auto out) { return device9().CreateVertexDeclaration(ended.data(), out); })));
    return *this;
}

Scene& Scene::vertex_shader(std::string_view text) {
    std::vector<DWORD>& code = parts_->current_shader8.code;
    code = text.empty() ? std::vector<DWORD>() : assemble(text);
    if (api() == Api::D3D8) {
        parts_->bind_vertex_shader8();
        return *this;
    }
    const auto create = [&](auto out) { return device9().CreateVertexShader(code.data(), out); };
    require_success(device9().SetVertexShader(text.empty() ? nullptr : parts_->own<IDirect3DVertexShader9>(create)));
    return *this;
}

Scene& Scene::pixel_shader(std::string_view text) {
    if (api() == Api::D3D8) {
        DWORD handle = 0;
        if (!text.empty()) {
            require_success(device8().CreatePixelShader(assemble(text).data(), &handle));
            parts_->pixel_shaders8.push_back(handle);
        }
        require_success(device8().SetPixelShader(handle));
        return *this;
    }
    const auto create = [&](auto out) { return device9().CreatePixelShader(assemble(text).data(), out); };
    require_success(device9().SetPixelShader(text.empty() ? nullptr : parts_->own<IDirect3DPixelShader9>(create)));
    return *this;
}

Scene& Scene::vertex_constants(UINT first, const std::vector<Vec4>& values) {
    const auto count = static_cast<UINT>(values.size());
    require_success(api() == Api::D3D8 ? device8().SetVertexShaderConstant(first, values.data(), count)
                                       : device9().SetVertexShaderConstantF(first, values.at(0).data(), count));
    return *this;
}

Scene& Scene::pixel_constants(UINT first, const std::vector<Vec4>& values) {
    const auto count = static_cast<UINT>(values.size());
    require_success(api() == Api::D3D8 ? device8().SetPixelShaderConstant(first, values.data(), count)
                                       : device9().SetPixelShaderConstantF(first, values.at(0).data(), count));
    return *this;
}

}  // namespace reglaze::test
