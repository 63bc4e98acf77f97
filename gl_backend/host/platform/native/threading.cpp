#include "gl_backend/host/threading.h"

#include <condition_variable>
#include <mutex>
#include <thread>

#include "gl_backend/host/work_while_blocked.h"

namespace reglaze::platform {

struct Monitor::Native {
    std::mutex mutex;
    std::condition_variable condition;
};

Monitor::Monitor() : native_(std::make_unique<Native>()) {}
Monitor::~Monitor() = default;
void Monitor::lock() noexcept { native_->mutex.lock(); }
void Monitor::unlock() noexcept { native_->mutex.unlock(); }
void Monitor::notify_all() noexcept { native_->condition.notify_all(); }

void Monitor::wait() noexcept {
    std::unique_lock held(native_->mutex, std::adopt_lock);
    native_->condition.wait(held);  // NOLINT(bugprone-spuriously-wake-up-functions): the caller loops
    held.release();                 // NOLINT(bugprone-unused-return-value)
}

bool Monitor::wait_for(unsigned milliseconds) noexcept {
    std::unique_lock held(native_->mutex, std::adopt_lock);
    // NOLINTNEXTLINE(bugprone-spuriously-wake-up-functions): the caller loops
    const std::cv_status status = native_->condition.wait_for(held, std::chrono::milliseconds(milliseconds));
    held.release();  // NOLINT(bugprone-unused-return-value)
    return status == std::cv_status::no_timeout;
}

struct RecursiveMutex::Native {
    std::recursive_mutex mutex;
};

RecursiveMutex::RecursiveMutex(SentMessages) : native_(std::make_unique<Native>()) {}
RecursiveMutex::~RecursiveMutex() = default;

void RecursiveMutex::lock() noexcept {
    while (!native_->mutex.try_lock()) {
        if (!WorkWhileBlocked::applies_to_this_thread()) return native_->mutex.lock();
        WorkWhileBlocked::work();
    }
}

void RecursiveMutex::unlock() noexcept { native_->mutex.unlock(); }

struct Thread::Native {
    std::thread thread;
};

Thread::Thread(void (*run)(void*), void* argument) : native_(std::make_unique<Native>()) {
    native_->thread = std::thread(run, argument);
}

Thread::~Thread() { native_->thread.join(); }

bool threads_can_start() noexcept { return true; }

bool answer_sent_messages() noexcept { return false; }

void yield() noexcept { std::this_thread::yield(); }

}  // namespace reglaze::platform
