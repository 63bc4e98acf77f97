#include "tools/probe/platform/host.h"

#include <cstdlib>

namespace reglaze::probe {

std::string describe_system() { return "Linux"; }

bool system_has_direct3d8() { return true; }
IDirect3D8* load_direct3d8() { return Direct3DCreate8(v8::sdk_version); }
IDirect3D9* load_direct3d9() { return Direct3DCreate9(D3D_SDK_VERSION); }

void set_variable(const char* name, const std::filesystem::path& value) { setenv(name, value.c_str(), 1); }

std::filesystem::path report_file() { return {}; }
void wait_for_reader() {}

}  // namespace reglaze::probe
