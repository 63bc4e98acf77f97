// Tests loading and unloading the DLLs, and exiting without releasing anything.
#include "tests/reliability/process.h"
#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/versions.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

template <class Direct3D>
auto entry(HMODULE module, const char* name) {
    return reinterpret_cast<Direct3D*(WINAPI*)(UINT)>(reinterpret_cast<void*>(GetProcAddress(module, name)));
}

// The test executable imports the DLLs, so only a copy can be unloaded.
class CopiedDll {
public:
    explicit CopiedDll(Api api) : api_(api) {
        wchar_t original[MAX_PATH] = L"";
        GetModuleFileNameW(GetModuleHandleA(api == Api::D3D8 ? "d3d8.dll" : "d3d9.dll"), original, MAX_PATH);
        std::filesystem::copy_file(original, path_);
    }

    HMODULE load() const { return LoadLibraryW(path_.c_str()); }

    AnyDevice create_device(HMODULE module) const {
        AnyDevice device;
        if (api_ == Api::D3D8)
            device.v8 = test::create_device(entry<IDirect3D8>(module, "Direct3DCreate8")(v8::sdk_version), {});
        else
            device.v9 = test::create_device(entry<IDirect3D9>(module, "Direct3DCreate9")(D3D_SDK_VERSION), {});
        return device;
    }

private:
    Api api_;
    TemporaryFolder folder_;
    std::filesystem::path path_ = folder_ / "copy.dll";
};

void show_frame(const AnyDevice& device) {
    device.visit([](auto& either) {
        require_success(either.Clear(0, nullptr, D3DCLEAR_TARGET, 0, 1, 0));
        require_success(either.Present(nullptr, nullptr, nullptr, nullptr));
    });
}

void cycle_loads(unsigned cycles) {
    const CopiedDll dll(each_api());
    check_no_growth(cycles, [&](unsigned) {
        HMODULE module = dll.load();
        show_frame(dll.create_device(module));
        FreeLibrary(module);
    });
}

}  // namespace

TEST_CASE("LoadLibrary and FreeLibrary leave nothing behind", "[lifetime]") { cycle_loads(4); }
TEST_CASE("50 loads of the DLL leave nothing behind", "[.full]") { cycle_loads(50); }

TEST_CASE("A device outlives FreeLibrary", "[lifetime]") {
    const CopiedDll dll(Api::D3D9);
    HMODULE module = dll.load();
    AnyDevice device = dll.create_device(module);
    FreeLibrary(module);
    show_frame(device);
    CHECK(device.v9.reset() == 0);
}

// Whether the render thread holds a lock at that moment is a matter of chance.
TEST_CASE("ExitProcess ends a game whose device is busy", "[lifetime]") {
    for (int runs = 0; runs < 10; ++runs) CHECK(run_child("[exit_process]") == 0);
}

TEST_CASE("Call ExitProcess with draws still queued", "[.exit_process]") {
    Scene9 scene;
    for (int draws = 0; draws < 1000; ++draws)
        scene.state(D3DRS_TEXTUREFACTOR, draws).color_op(0, D3DTOP_ADD, D3DTA_TFACTOR).draw(Quad{});
    scene.present();
    ExitProcess(0);
}

}  // namespace reglaze::test
