// Declares what the files that implement Scene share.
#pragma once

#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/library_log.h"
#include "tests/rendering/harness/versions.h"

namespace reglaze::test {

inline constexpr DWORD quad_fvf = [] {
    DWORD fvf = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX8;
    for (DWORD set = 0; set < 8; ++set) fvf |= D3DFVF_TEXCOORDSIZE4(set);
    return fvf;
}();

// In Direct3D 8 one handle stands for both a shader and a vertex format.
struct VertexShader8 {
    std::vector<DWORD> code;
    DWORD fvf = quad_fvf;  // This is 0 if `elements` applies.
    std::vector<D3DVERTEXELEMENT9> elements;
    DWORD handle = 0;
};

DWORD create_shader8(IDirect3DDevice8& device, const VertexShader8& shader8);

struct Scene::Parts {
    Parts(Api api, const SceneOptions& options) : log(api), device(borrow_device(api, options)) {}

    template <class Call>
    void call(Call&& body, const char* name = __builtin_FUNCTION()) const {
        require_success(device.visit(body), name);
    }

    // Runs `create(&object)` and keeps the object until the scene ends.
    template <class Interface, class Create>
    Interface* own(Create&& create, const char* name = __builtin_FUNCTION()) {
        Interface* object = nullptr;
        require_success(create(&object), name);
        objects.emplace_back(object);
        return object;
    }

    void bind_vertex_shader8();
    // Call this after a state block has changed the device's shader, or recorded a change instead of making it.
    void sync_vertex_shader8();
    void release_objects();

    LibraryLog log;
    AnyDevice device;
    bool reusable = true;
    std::vector<ComPtr<IUnknown>> objects;
    UINT base_vertex = 0;

    VertexShader8 current_shader8;
    std::vector<VertexShader8> vertex_shaders8;
    std::vector<DWORD> pixel_shaders8, state_blocks8;

    Catch::ScopedMessage api_note{Catch::MessageBuilder("Scene", CATCH_INTERNAL_LINEINFO, Catch::ResultWas::Info)
                                  << (device.v8 ? "through Direct3D 8" : "through Direct3D 9")};
};

}  // namespace reglaze::test
