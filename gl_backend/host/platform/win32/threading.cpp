#include "gl_backend/host/threading.h"

#include <windows.h>

#include <atomic>
#include <new>

#include "gl_backend/host/process.h"

namespace reglaze::platform {

struct Monitor::Native {
    SRWLOCK lock = SRWLOCK_INIT;
    CONDITION_VARIABLE condition = CONDITION_VARIABLE_INIT;
};

Monitor::Monitor() : native_(std::make_unique<Native>()) {}
Monitor::~Monitor() = default;
void Monitor::lock() noexcept { AcquireSRWLockExclusive(&native_->lock); }
void Monitor::unlock() noexcept { ReleaseSRWLockExclusive(&native_->lock); }
void Monitor::wait() noexcept { SleepConditionVariableSRW(&native_->condition, &native_->lock, INFINITE, 0); }
void Monitor::notify_all() noexcept { WakeAllConditionVariable(&native_->condition); }

struct RecursiveMutex::Native {
    CRITICAL_SECTION section;
};

RecursiveMutex::RecursiveMutex() : native_(std::make_unique<Native>()) { InitializeCriticalSection(&native_->section); }
RecursiveMutex::~RecursiveMutex() { DeleteCriticalSection(&native_->section); }
void RecursiveMutex::lock() noexcept { EnterCriticalSection(&native_->section); }
void RecursiveMutex::unlock() noexcept { LeaveCriticalSection(&native_->section); }

struct Thread::Native {
    void (*run)(void*) = nullptr;
    void* argument = nullptr;
    HANDLE handle = nullptr;
    std::atomic<bool> returned = false;

    static DWORD WINAPI start(void* self) {
        auto& native = *static_cast<Native*>(self);
        native.run(native.argument);
        native.returned = true;
        return 0;
    }
};

Thread::Thread(void (*run)(void*), void* argument) : native_(std::make_unique<Native>()) {
    // The game's own default may be too small for a shader compiler.
    constexpr SIZE_T stack_bytes = 2 << 20;
    native_->run = run;
    native_->argument = argument;
    native_->handle =
        CreateThread(nullptr, stack_bytes, Native::start, native_.get(), STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
    if (!native_->handle) throw std::bad_alloc();
}

Thread::~Thread() {
    // A thread cannot end while another is in DllMain, where some games release their device.
    constexpr DWORD patience_ms = 250;
    while (!process_is_exiting() && WaitForSingleObject(native_->handle, patience_ms) == WAIT_TIMEOUT)
        if (native_->returned) break;
    CloseHandle(native_->handle);
}

void yield() noexcept { SwitchToThread(); }

}  // namespace reglaze::platform
