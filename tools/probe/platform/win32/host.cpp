#include "tools/probe/platform/host.h"

#include <fmt/core.h>

#include <cstdio>
#include <fstream>
#include <stdexcept>

#include "gl_backend/host/path.h"
#include "gl_backend/host/process.h"

namespace reglaze::probe {
namespace {

namespace fs = std::filesystem;

constexpr unsigned bits = sizeof(void*) * 8;

fs::path own_path() { return platform::to_path(platform::executable_path()); }

// The DLL is in a folder of the zip, or beside a copy of the check in a game's folder.
template <class Direct3D>
Direct3D* create_through(const char* dll, const char* function, UINT version) {
    const fs::path folder = own_path().parent_path(), in_zip = folder / fmt::format("x{}", bits) / dll;
    const HMODULE module = LoadLibraryW((fs::exists(in_zip) ? in_zip : folder / dll).c_str());
    auto* const address = module ? reinterpret_cast<void*>(GetProcAddress(module, function)) : nullptr;
    if (!address) throw std::runtime_error(fmt::format("cannot load x{}\\{}; unpack the whole zip first", bits, dll));
    return reinterpret_cast<Direct3D*(WINAPI*)(UINT)>(address)(version);
}

}  // namespace

std::string describe_system() {
    return fmt::format("{}-bit games {}", bits, platform::on_windows_itself() ? "on Windows" : "under Wine");
}

bool system_has_direct3d8() { return bits == 32; }
IDirect3D8* load_direct3d8() { return create_through<IDirect3D8>("d3d8.dll", "Direct3DCreate8", v8::sdk_version); }
IDirect3D9* load_direct3d9() { return create_through<IDirect3D9>("d3d9.dll", "Direct3DCreate9", D3D_SDK_VERSION); }

void set_variable(const char* name, const fs::path& value) {
    SetEnvironmentVariableW(fs::path(name).c_str(), value.c_str());
}

fs::path report_file() {
    const fs::path beside = own_path().replace_extension(".txt");
    return std::ofstream(beside) ? beside : fs::temp_directory_path() / beside.filename();
}

// After a double click, no other process shares the console.
void wait_for_reader() {
    DWORD processes[2], mode = 0;
    if (GetConsoleProcessList(processes, 2) != 1 || !GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode)) return;
    std::puts("Press Enter to close this window.");
    std::getchar();
}

}  // namespace reglaze::probe
