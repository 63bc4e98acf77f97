#include "gl_backend/host/threading.h"

#include <windows.h>
// This header needs the types of windows.h.
#include <winternl.h>

#include <atomic>
#include <new>

#include "gl_backend/host/process.h"
#include "gl_backend/host/work_while_blocked.h"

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
bool Monitor::wait_for(unsigned milliseconds) noexcept {
    return SleepConditionVariableSRW(&native_->condition, &native_->lock, milliseconds, 0);
}
void Monitor::notify_all() noexcept { WakeAllConditionVariable(&native_->condition); }

struct RecursiveMutex::Native {
    CRITICAL_SECTION section{};
    SentMessages messages = SentMessages::Ignored;
    // A critical section has no timed wait, so a thread that answers messages sleeps on this instead.
    Monitor released;
    std::atomic<bool> has_sleepers = false;
    DWORD patience_ms = 500;

    void enter_answering_messages() noexcept {
        const Guard guard(&released);
        const DWORD start = GetTickCount();
        for (has_sleepers = true; !TryEnterCriticalSection(&section); has_sleepers = true) {
            // The wait is short because an owner that was just leaving has not seen `has_sleepers`.
            released.wait_for(1);
            if (GetTickCount() - start < patience_ms) continue;
            released.unlock();
            const bool was_asked = answer_sent_messages();
            released.lock();
            if (was_asked) patience_ms = 0;
        }
    }
};

RecursiveMutex::RecursiveMutex(SentMessages messages) : native_(std::make_unique<Native>()) {
    native_->messages = messages;
    InitializeCriticalSection(&native_->section);
}

RecursiveMutex::~RecursiveMutex() {
    // The owner before the last may still be in `unlock`.
    const Guard guard(&native_->released);
    DeleteCriticalSection(&native_->section);
}

void RecursiveMutex::lock() noexcept {
    while (!TryEnterCriticalSection(&native_->section)) {
        if (WorkWhileBlocked::applies_to_this_thread())
            WorkWhileBlocked::work();
        else if (native_->messages == SentMessages::Answered)
            return native_->enter_answering_messages();
        else
            return EnterCriticalSection(&native_->section);
    }
}

void RecursiveMutex::unlock() noexcept {
    if (!native_->has_sleepers) return LeaveCriticalSection(&native_->section);
    const Guard guard(&native_->released);
    native_->has_sleepers = false;
    native_->released.notify_all();
    LeaveCriticalSection(&native_->section);
}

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

bool threads_can_start() noexcept {
    // The process environment block has pointed to the loader's lock from here since Windows 2000, and does under Wine.
    constexpr size_t loader_lock_offset = sizeof(void*) == 4 ? 0xA0 : 0x110;
    PROCESS_BASIC_INFORMATION process{};
    if (NtQueryInformationProcess(GetCurrentProcess(), ProcessBasicInformation, &process, sizeof process, nullptr) < 0)
        return true;
    const auto* block = reinterpret_cast<const std::byte*>(process.PebBaseAddress);
    const CRITICAL_SECTION* lock = *reinterpret_cast<const CRITICAL_SECTION* const*>(block + loader_lock_offset);
    return !lock || reinterpret_cast<uintptr_t>(lock->OwningThread) != GetCurrentThreadId();
}

bool answer_sent_messages() noexcept {
    // If this thread is waiting inside a window procedure, the sender must be let go first.
    if (InSendMessage()) ReplyMessage(0);
    if (!HIWORD(GetQueueStatus(QS_SENDMESSAGE))) return false;
    MSG message;
    PeekMessageW(&message, nullptr, 0, 0, PM_NOREMOVE | PM_QS_SENDMESSAGE);
    return true;
}

void yield() noexcept { SwitchToThread(); }

}  // namespace reglaze::platform
