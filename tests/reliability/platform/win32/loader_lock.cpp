// Uses Direct3D as a DllMain or a DLL's static constructor does, while no new thread can run.
#include <xmmintrin.h>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/device_pool.h"

namespace reglaze::test {
namespace {

class LoaderLock {
public:
    LoaderLock() {
        REQUIRE(find<LONG WINAPI(ULONG, ULONG*, ULONG_PTR*)>("LdrLockLoaderLock")(0, nullptr, &cookie_) == 0);
    }
    LoaderLock(const LoaderLock&) = delete;
    ~LoaderLock() { find<LONG WINAPI(ULONG, ULONG_PTR)>("LdrUnlockLoaderLock")(0, cookie_); }

private:
    template <class Function>
    static Function* find(const char* name) {
        return reinterpret_cast<Function*>(
            reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA("ntdll.dll"), name)));
    }

    ULONG_PTR cookie_ = 0;
};

Color draw_green(Scene& scene) {
    return scene.state(D3DRS_LIGHTING, FALSE).clear().texture(0, green).draw_quad().centre();
}

}  // namespace

// The driver is examined once in a process, so each of these needs a new one.
TEST_CASE("Direct3D works under the loader lock", "[lifetime]") {
    CHECK(run_child(GENERATE("[caps_under_loader_lock]", "[device_under_loader_lock]")) == 0);
}

TEST_CASE("Ask for the adapter and its caps under the loader lock", "[.caps_under_loader_lock]") {
    const LoaderLock lock;
    const ComPtr<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DADAPTER_IDENTIFIER9 identity{};
    D3DCAPS9 caps{};
    // The driver must neither trap on these exceptions nor leave them masked.
    const unsigned usual = _mm_getcsr(), trapping = usual & ~(_MM_MASK_INVALID | _MM_MASK_DIV_ZERO | _MM_EXCEPT_MASK);
    _mm_setcsr(trapping);
    const HRESULT identified = direct3d->GetAdapterIdentifier(0, 0, &identity);
    const unsigned afterwards = _mm_getcsr();
    _mm_setcsr(usual);
    CHECK(identified == D3D_OK);
    CHECK((afterwards & _MM_MASK_MASK) == (trapping & _MM_MASK_MASK));
    CHECK(direct3d->GetDeviceCaps(0, D3DDEVTYPE_HAL, &caps) == D3D_OK);
    CHECK(caps.PixelShaderVersion == D3DPS_VERSION(3, 0));
}

TEST_CASE("Create a device under the loader lock", "[.device_under_loader_lock]") {
    std::optional<LoaderLock> lock(std::in_place);
    Scene9 scene({.fresh = true});
    REQUIRE(scene->BeginScene() == D3D_OK);
    const Texture kept = scene.create_texture(color_texels(1, 1, {red}));
    CHECK_THAT(draw_green(scene), IsColor(green));
    CHECK_THAT(scene.present().texture(0, kept).draw_quad().centre(), IsColor(red));
    SECTION("and release it there") {}
    SECTION("and go on using it afterwards") {
        lock.reset();
        CHECK_THAT(draw_green(scene), IsColor(green));
        CHECK_THAT(scene.present().texture(0, kept).draw_quad().centre(), IsColor(red));
    }
}

}  // namespace reglaze::test
