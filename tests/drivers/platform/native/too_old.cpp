// What the player learns when the driver is of no use.
#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "tests/rendering/harness/own_device.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {

TEST_CASE("The reason for having no device reaches standard error, and a log in the user's folder", "[.too_old]") {
    namespace fs = std::filesystem;
    // Not even an administrator can write a file where a folder has its name.
    const fs::path usual_log = fs::read_symlink("/proc/self/exe").replace_extension(".reglaze.log");
    fs::create_directory(usual_log);
    const TemporaryFolder home;
    setenv("XDG_CACHE_HOME", home.path().c_str(), 1);
    unsetenv("REGLAZE_LOG_FILE");
    const int saved_errors = dup(STDERR_FILENO), errors = creat((home / "errors").c_str(), 0600);
    dup2(errors, STDERR_FILENO);

    const ComPtr<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DPRESENT_PARAMETERS parameters = windowed();
    ComPtr<IDirect3DDevice9> device;
    const HRESULT result =
        direct3d->CreateDevice(0, D3DDEVTYPE_HAL, nullptr, OwnDevice::usual_flags, &parameters, device.put());
    dup2(saved_errors, STDERR_FILENO);
    fs::remove(usual_log);

    CHECK(result == D3DERR_NOTAVAILABLE);
    const fs::path log = home / "reglaze" / usual_log.filename();
    const auto gives_reason = Catch::Contains("OpenGL 3.3 is needed, but the 64-bit driver offers 2.1 Simulated");
    CHECK_THAT(contents_of(log), gives_reason);
    CHECK_THAT(contents_of(home / "errors"), gives_reason && Catch::Contains(log.string()));
}

}  // namespace reglaze::test
