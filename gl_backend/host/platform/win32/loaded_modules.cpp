#include "gl_backend/host/platform/win32/loaded_modules.h"

#include <windows.h>
// This header needs the types of windows.h.
#include <tlhelp32.h>

#include <cstddef>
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
    // Two threads that load DLLs at once must not restore a page's protection under each other.
    static SRWLOCK lock = SRWLOCK_INIT;
    AcquireSRWLockExclusive(&lock);
    DWORD protection = 0;
    // Some games keep their imports on a page with code.
    if (VirtualProtect(&slot, sizeof slot, PAGE_EXECUTE_READWRITE, &protection)) {
        slot = value;
        VirtualProtect(&slot, sizeof slot, protection, &protection);
    }
    ReleaseSRWLockExclusive(&lock);
}

// Calls `visit` with the slot of each import, and with a function for its name, which is empty if it has none.
template <class Visit>
void for_each_import(HMODULE module, Visit visit) {
    auto* base = reinterpret_cast<BYTE*>(module);
    const auto* headers =
        reinterpret_cast<const IMAGE_NT_HEADERS*>(base + reinterpret_cast<const IMAGE_DOS_HEADER*>(base)->e_lfanew);
    const DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (!imports) return;
    for (auto* dll = reinterpret_cast<const IMAGE_IMPORT_DESCRIPTOR*>(base + imports); dll->Name && dll->FirstThunk;
         ++dll) {
        auto* slots = reinterpret_cast<const void**>(base + dll->FirstThunk);
        const auto* lookups = reinterpret_cast<const ULONG_PTR*>(base + dll->OriginalFirstThunk);
        for (size_t index = 0; slots[index]; ++index) {
            // The name is read only on request, since the tables of a packed executable may lead nowhere.
            const auto name = [&]() -> std::string_view {
                if (!dll->OriginalFirstThunk || IMAGE_SNAP_BY_ORDINAL(lookups[index])) return {};
                return reinterpret_cast<const char*>(base + lookups[index] + offsetof(IMAGE_IMPORT_BY_NAME, Name));
            };
            visit(slots[index], name);
        }
    }
}

// The DLL is never unloaded. Games free it while they still have a device, or a window procedure or an import that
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
        if (entry.hModule == ours || ships_with_windows(entry.szExePath)) continue;
        // The reference keeps another thread from unloading the module meanwhile.
        HMODULE module = nullptr;
        const auto* address = reinterpret_cast<LPCWSTR>(entry.hModule);
        if (!GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, address, &module)) continue;
        for_each_import(module, [&](const void*& slot, const auto&) {
            for (const Redirection& redirection : redirections)
                if (slot == redirection.from) overwrite(slot, redirection.to);
        });
        FreeLibrary(module);
    }
}

void chain_import(const wchar_t* module, std::string_view name, const void* to, const void*& previous) {
    for_each_import(GetModuleHandleW(module), [&](const void*& slot, const auto& name_of_slot) {
        if (name_of_slot() != name) return;
        previous = slot;
        overwrite(slot, to);
    });
}

bool under_wine() {
    static const bool found = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version") != nullptr;
    return found;
}

}  // namespace reglaze::platform
