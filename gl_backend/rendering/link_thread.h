// Keeps the jobs that wait to be linked in the background, and the thread that links them in a context of its own.
#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "gl_backend/driver/context.h"
#include "gl_backend/host/threading.h"
#include "gl_backend/rendering/link_job.h"

namespace reglaze::gl {

// The render thread calls the methods. Jobs can be added before the thread has started, and if it never does.
class LinkThread {
public:
    explicit LinkThread(std::optional<DiskCache> disk) : disk_(std::move(disk)) {}
    // Waits for the job in hand, and drops the others.
    ~LinkThread();

    // Threads must be able to start. Returns false if there is no thread or no shared context to be had.
    bool start(Context& context);
    // Returns false if nobody takes the jobs.
    bool is_working();

    // An urgent job goes before all that are not.
    void add(SharedJob job, bool urgent);
    // Afterwards the thread has either finished the job or will not touch it.
    void take_back(const LinkJob& job);
    // Does not wait if the thread is working on the job.
    void cancel(const LinkJob& job);
    // Returns null if no job waits.
    SharedJob take_next();
    size_t waiting();

    // Waits for the job in hand, and takes no other until resume(). Any thread may call this.
    void pause() noexcept;
    void resume();

private:
    enum class Phase { None, Running, Working, Failed };

    void run() noexcept;
    SharedJob wait_for_job();
    SharedJob pop();
    void set_phase(Phase phase);

    std::optional<DiskCache> disk_;

    platform::Monitor monitor_;  // It guards the members below.
    std::unique_ptr<Context> context_;
    std::deque<SharedJob> urgent_, others_;
    const LinkJob* in_hand_ = nullptr;
    Phase phase_ = Phase::None;
    bool paused_ = false, closing_ = false;

    std::optional<platform::Thread> thread_;
};

}  // namespace reglaze::gl
