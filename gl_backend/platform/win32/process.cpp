#include "gl_backend/platform/process.h"

#include <windows.h>

#include <cstring>
#include <string_view>

extern "C" BOOLEAN WINAPI RtlDllShutdownInProgress();

namespace reglaze::platform {
namespace {

constexpr DWORD longest_text = 32768;  // of a path or a variable

std::string to_utf8(std::wstring_view text) {
    const int length = static_cast<int>(text.size());
    std::string result(WideCharToMultiByte(CP_UTF8, 0, text.data(), length, nullptr, 0, nullptr, nullptr), '\0');
    WideCharToMultiByte(CP_UTF8, 0, text.data(), length, result.data(), static_cast<int>(result.size()), nullptr, nullptr);
    return result;
}

}  // namespace

std::string program_path() {
    std::wstring path(longest_text, L'\0');
    return to_utf8({path.data(), GetModuleFileNameW(nullptr, path.data(), longest_text)});
}

std::string environment(const char* name) {
    const std::wstring wide_name(name, name + std::strlen(name));
    std::wstring value(GetEnvironmentVariableW(wide_name.c_str(), nullptr, 0), L'\0');
    const DWORD length = GetEnvironmentVariableW(wide_name.c_str(), value.data(), static_cast<DWORD>(value.size()));
    return length < value.size() ? to_utf8({value.data(), length}) : "";
}

std::string user_cache_folder() { return environment("LOCALAPPDATA"); }

unsigned process_id() noexcept { return GetCurrentProcessId(); }

bool process_is_exiting() noexcept { return RtlDllShutdownInProgress(); }

}  // namespace reglaze::platform
