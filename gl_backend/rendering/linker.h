// Decides where a job is linked: on the render thread, by the driver's own threads, or on the LinkThread.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gl_backend/rendering/link_thread.h"

namespace reglaze::gl {

class Linker {
public:
    explicit Linker(const std::string& cache_folder);

    // Until this is called, which has to wait until threads can start, only the driver links in the background.
    void allow_thread(Context& context);

    // These three are for a job that has not been given to the linker in another way. The first returns true if the
    // cache had the program. After the second, wait() must follow.
    bool load(LinkJob& job) { return job.load(disk()); }
    void start(LinkJob& job) { job.start(disk()); }
    void start_in_background(const SharedJob& job, bool urgent);
    // Starts a job that no draw needs yet. Where nothing is linked in the background, that finishes it.
    void start_ahead(const SharedJob& job);

    void wait(LinkJob& job);
    void cancel(const LinkJob& job);

    // Collects what has been linked in the background. Call this once in each frame.
    void end_frame();
    bool has_room_ahead();
    bool keeps_programs() const { return disk_.has_value(); }
    bool has_kept(std::string_view text) const { return disk_ && disk_->contains(text); }

    // See LinkThread::pause(). The next frame ends the pause.
    void pause() noexcept { thread_.pause(); }

private:
    DiskCache* disk() { return disk_ ? &*disk_ : nullptr; }
    void collect();

    std::optional<DiskCache> disk_;
    bool driver_has_threads_;
    std::vector<SharedJob> in_driver_;
    LinkThread thread_;
};

}  // namespace reglaze::gl
