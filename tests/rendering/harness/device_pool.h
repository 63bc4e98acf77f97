// Devices are slow to create, so a test borrows one that an earlier test has used.
#pragma once

#include "d3d8/com/api.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

inline constexpr bool has_d3d8 = REGLAZE_HAS_D3D8;

// Fails the test at once, without counting as an assertion when all is well.
void require_success(HRESULT result, const char* call = __builtin_FUNCTION());

struct AnyDevice {
    ComPtr<IDirect3DDevice8> v8;
    ComPtr<IDirect3DDevice9> v9;
    DWORD flags = 0;

    Api api() const { return v8 ? Api::D3D8 : Api::D3D9; }
    // Use this for the many calls that are spelled alike in both APIs.
    template <class Call>
    auto visit(Call&& call) const {
        return v8 ? call(*v8) : call(*v9);
    }
};

// Runs the rest of the test once for each API that this platform has.
Api each_api();

// These adopt `direct3d`.
ComPtr<IDirect3DDevice8> create_device(IDirect3D8* direct3d, const SceneOptions& options);
ComPtr<IDirect3DDevice9> create_device(IDirect3D9* direct3d, const SceneOptions& options);

HRESULT reset_device(IDirect3DDevice8& device, const SceneOptions& options);
HRESULT reset_device(IDirect3DDevice9& device, const SceneOptions& options);

// Returns a device in its default state.
AnyDevice borrow_device(Api api, const SceneOptions& options);
void return_device(AnyDevice device);

}  // namespace reglaze::test
