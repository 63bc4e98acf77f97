#include "d3d9/platform/win32/loaded_modules.h"

#include <windows.h>
// After windows.h, whose types it uses.
#include <tlhelp32.h>

#include <memory>

namespace reglaze::platform {
namespace {

HMODULE this_module(DWORD flags) {
    HMODULE module = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | flags, reinterpret_cast<LPCWSTR>(this_module), &module);
    return module;
}

bool ships_with_windows(const wchar_t* path) {
    wchar_t folder[MAX_PATH];
    const UINT length = GetWindowsDirectoryW(folder, MAX_PATH);
    return length && length < MAX_PATH && _wcsnicmp(path, folder, length) == 0 && path[length] == L'\\';
}

void overwrite(const void*& slot, const void* value) {
    DWORD protection = 0;
    // Some programs keep their imports on a page with code.
    if (!VirtualProtect(&slot, sizeof slot, PAGE_EXECUTE_READWRITE, &protection)) return;
    slot = value;
    VirtualProtect(&slot, sizeof slot, protection, &protection);
}

void redirect_module(BYTE* base, std::span<const Redirection> redirections) {
    const auto* headers =
        reinterpret_cast<const IMAGE_NT_HEADERS*>(base + reinterpret_cast<const IMAGE_DOS_HEADER*>(base)->e_lfanew);
    const DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (!imports) return;
    for (auto* dll = reinterpret_cast<const IMAGE_IMPORT_DESCRIPTOR*>(base + imports); dll->Name && dll->FirstThunk;
         ++dll) {
        for (auto* slot = reinterpret_cast<const void**>(base + dll->FirstThunk); *slot; ++slot) {
            for (const Redirection& redirection : redirections) {
                if (*slot == redirection.from) overwrite(*slot, redirection.to);
            }
        }
    }
}

// The DLL is never unloaded. Programs free it while they still have a device, or a window procedure or an import that
// leads into it, and MinGW's runtime would leak four handles each time.
[[maybe_unused]] const HMODULE pinned = this_module(GET_MODULE_HANDLE_EX_FLAG_PIN);

}  // namespace

void redirect_imports(std::span<const Redirection> redirections) {
    const HANDLE handle = CreateToolhelp32Snapshot(TH32CS_SNAPMODULE, 0);
    if (handle == INVALID_HANDLE_VALUE) return;
    const std::unique_ptr<void, decltype(&CloseHandle)> snapshot(handle, CloseHandle);
    const HMODULE ours = this_module(GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT);
    MODULEENTRY32W entry{.dwSize = sizeof entry};
    for (BOOL more = Module32FirstW(handle, &entry); more; more = Module32NextW(handle, &entry)) {
        if (entry.hModule != ours && !ships_with_windows(entry.szExePath)) {
            redirect_module(entry.modBaseAddr, redirections);
        }
    }
}

}  // namespace reglaze::platform
