// Keeps a thread that others wait for from waiting for them in turn.
#pragma once

namespace reglaze::platform {

// While this exists, its thread does not sleep on a RecursiveMutex or in a Queue, but calls `work` between attempts.
class WorkWhileBlocked {
public:
    WorkWhileBlocked(void (*work)(void*), void* argument) noexcept;
    WorkWhileBlocked(const WorkWhileBlocked&) = delete;
    WorkWhileBlocked& operator=(const WorkWhileBlocked&) = delete;
    ~WorkWhileBlocked();

    static bool applies_to_this_thread() noexcept;
    static void work() noexcept;

private:
    void (*work_)(void*);
    void* argument_;
    const WorkWhileBlocked* outer_;
};

}  // namespace reglaze::platform
