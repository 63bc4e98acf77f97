#include "gl_backend/host/process.h"
#include "gl_backend/host/platform/win32/loaded_modules.h"
#include "gl_backend/host/platform/win32/wide_text.h"

#include <windows.h>

#include <cstring>
#include <string_view>

extern "C" BOOLEAN WINAPI RtlDllShutdownInProgress();

namespace reglaze::platform {
namespace {

constexpr DWORD longest_text = 32768;  // No path or variable is longer.

}  // namespace

std::string executable_path() {
    std::wstring path(longest_text, L'\0');
    return narrow({path.data(), GetModuleFileNameW(nullptr, path.data(), longest_text)});
}

std::string environment(const char* name) {
    const std::wstring wide_name(name, name + std::strlen(name));
    std::wstring value(GetEnvironmentVariableW(wide_name.c_str(), nullptr, 0), L'\0');
    const DWORD length = GetEnvironmentVariableW(wide_name.c_str(), value.data(), static_cast<DWORD>(value.size()));
    return length < value.size() ? narrow({value.data(), length}) : "";
}

std::string user_cache_folder() { return environment("LOCALAPPDATA"); }

unsigned process_id() noexcept { return GetCurrentProcessId(); }

bool on_windows_itself() noexcept { return !under_wine(); }

bool process_is_exiting() noexcept { return RtlDllShutdownInProgress(); }

}  // namespace reglaze::platform
