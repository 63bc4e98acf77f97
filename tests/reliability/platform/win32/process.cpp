#include "tests/reliability/process.h"

// clang-format off
#include <windows.h>
#include <psapi.h>
#include <tlhelp32.h>
// clang-format on

#include "tools/client/window.h"

namespace reglaze::test {
namespace {

int count_threads() {
    HANDLE snapshot = CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0);
    THREADENTRY32 thread{.dwSize = sizeof thread};
    int count = 0;
    for (BOOL found = Thread32First(snapshot, &thread); found; found = Thread32Next(snapshot, &thread))
        count += thread.th32OwnerProcessID == GetCurrentProcessId();
    CloseHandle(snapshot);
    return count;
}

// Wine's GetProcessHandleCount always returns zero, so this probes the handles, which are small multiples of four.
int count_handles() {
    int count = 0;
    DWORD flags = 0;
    for (uintptr_t handle = 4; handle <= 4096; handle += 4)
        count += GetHandleInformation(reinterpret_cast<HANDLE>(handle), &flags) != FALSE;
    return count;
}

// Sets variables for a child to inherit, and returns the values that they had.
Variables exchange(const Variables& variables) {
    Variables previous;
    for (const auto& [name, value] : variables) {
        char text[MAX_PATH] = "";
        GetEnvironmentVariableA(name.c_str(), text, sizeof text);
        previous[name] = text;
        SetEnvironmentVariableA(name.c_str(), value.empty() ? nullptr : value.c_str());
    }
    return previous;
}

}  // namespace

ResourceUsage resource_usage() {
    PROCESS_MEMORY_COUNTERS memory{};
    GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory);
    return {static_cast<int64_t>(memory.WorkingSetSize), count_threads(), count_handles(), 24 << 20};
}

int run_this_executable(const std::string& test_spec, const std::filesystem::path& output, const Variables& variables) {
    wchar_t executable[MAX_PATH] = L"";
    GetModuleFileNameW(nullptr, executable, MAX_PATH);
    std::wstring command =
        L"child \"" + std::wstring(test_spec.begin(), test_spec.end()) + L"\" --out \"" + output.wstring() + L"\"";
    // The child gets no standard handles.
    STARTUPINFOW startup{.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION child{};
    const Variables previous = exchange(variables);
    const BOOL started =
        CreateProcessW(executable, command.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup, &child);
    exchange(previous);
    if (!started) return -1;
    DWORD status = 0;
    while (MsgWaitForMultipleObjects(1, &child.hProcess, FALSE, INFINITE, QS_ALLINPUT) == WAIT_OBJECT_0 + 1)
        client::read_messages();
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return static_cast<int>(status);
}

}  // namespace reglaze::test
