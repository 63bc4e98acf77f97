// Threads on the system's own primitives. MinGW's std::condition_variable goes through kernel objects, which under
// Wine cost a round trip to another process for every wake-up.
#pragma once

#include <memory>

namespace reglaze::platform {

// A monitor is a mutex with one condition.
class Monitor {
public:
    Monitor();
    ~Monitor();
    void lock() noexcept;
    void unlock() noexcept;
    // These are called while locked, and may wake for no reason. The second returns false if the time ran out.
    void wait() noexcept;
    bool wait_for(unsigned milliseconds) noexcept;
    void notify_all() noexcept;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

class RecursiveMutex {
public:
    // The owner of a device's lock may be waiting for a swap, and the swap for the window of the thread that wants the
    // lock. Such a thread must answer sent messages once it has waited long.
    enum class SentMessages : bool { Ignored, Answered };

    explicit RecursiveMutex(SentMessages messages = SentMessages::Ignored);
    ~RecursiveMutex();
    void lock() noexcept;
    void unlock() noexcept;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

// The thread is joined when this is destroyed.
class Thread {
public:
    Thread(void (*run)(void*), void* argument);  // Throws if no thread can be created.
    ~Thread();

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

// A new thread cannot run while this one is in DllMain, or in a static constructor of a DLL.
bool threads_can_start() noexcept;

// Runs this thread's window procedures for the messages that other threads have sent. Returns whether there were any.
bool answer_sent_messages() noexcept;

// Lets another thread have this processor.
void yield() noexcept;

// This does what std::scoped_lock does without <mutex>, which is slow to compile. It locks nothing if given null.
template <class Mutex>
class [[nodiscard]] Guard {
public:
    explicit Guard(Mutex* mutex) noexcept : mutex_(mutex) {
        if (mutex_) mutex_->lock();
    }
    Guard(const Guard&) = delete;
    Guard& operator=(const Guard&) = delete;
    ~Guard() {
        if (mutex_) mutex_->unlock();
    }

private:
    Mutex* mutex_;
};

}  // namespace reglaze::platform
