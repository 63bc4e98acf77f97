#include "gl_backend/host/before_exit.h"

#include <windows.h>

#include <atomic>

#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::platform {
namespace {

std::atomic<int> threads_in_driver = 0;
std::atomic<bool> exiting = false;
const void* next_exit = nullptr;

void WINAPI exit_when_idle(DWORD status) {
    // A thread in the driver may be waiting for this one.
    constexpr DWORD patience_ms = 2000;
    exiting = true;
    for (const DWORD start = GetTickCount(); threads_in_driver > 0 && GetTickCount() - start < patience_ms;) Sleep(1);
    reinterpret_cast<decltype(&exit_when_idle)>(const_cast<void*>(next_exit))(status);
}

// No DLL hears of the exit until the threads are gone, but ExitProcess does its work through this import.
bool intercept_exit() {
    if (under_wine())
        chain_import(L"kernel32.dll", "RtlExitUserProcess", reinterpret_cast<const void*>(exit_when_idle), next_exit);
    return next_exit != nullptr;
}

}  // namespace

void call_before_exit(void (*)(void*), void*) {}
void cancel_before_exit(void*) noexcept {}

DelayExit::DelayExit() noexcept {
    [[maybe_unused]] static const bool intercepted = intercept_exit();
    ++threads_in_driver;
    if (!exiting) return;
    --threads_in_driver;
    Sleep(INFINITE);
}

DelayExit::~DelayExit() { --threads_in_driver; }

}  // namespace reglaze::platform
