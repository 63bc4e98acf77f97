#include "gl_backend/rendering/linker.h"

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_jobs_ahead = 32;
// Each one is written to the disk cache by the render thread.
constexpr unsigned max_collected_at_once = 4;

std::optional<DiskCache> open_cache(const std::string& folder) {
    if (!driver_keeps_binaries() || folder.empty()) return std::nullopt;
    const DriverInfo& driver = *driver_info();
    return DiskCache(folder, fmt::format("{} {} {} {}", driver.vendor, driver.renderer, driver.version, sizeof(void*)));
}

}  // namespace

Linker::Linker(const std::string& cache_folder)
    : disk_(open_cache(cache_folder)),
      driver_has_threads_(driver_info()->has(Feature::ParallelShaderCompile)),
      thread_(disk_) {}

void Linker::allow_thread(Context& context) {
    const DriverInfo& driver = *driver_info();
    if (!driver.uses_general_programs() || (driver_has_threads_ && !driver.needs(Workaround::CompileOnOwnThread)))
        return;
    if (thread_.start(context))
        driver_has_threads_ = false;
    else if (!driver_has_threads_)
        log::info("The driver gives no second context, so one shader is compiled at the end of each frame");
}

void Linker::start_in_background(const SharedJob& job, bool urgent) {
    if (!driver_has_threads_) return thread_.add(job, urgent);
    job->start(disk());
    if (!job->done()) in_driver_.push_back(job);
}

void Linker::start_ahead(const SharedJob& job) {
    if (driver_info()->uses_general_programs())
        start_in_background(job, false);
    else
        job->finish(disk());
}

void Linker::wait(LinkJob& job) {
    if (job.done()) return;
    thread_.take_back(job);
    job.finish(disk());
}

// What the driver has begun is left to finish, for the disk cache.
void Linker::cancel(const LinkJob& job) {
    if (!job.done()) thread_.cancel(job);
}

void Linker::collect() {
    unsigned collected = 0;
    for (const SharedJob& job : in_driver_) {
        if (job->done() || !job->driver_has_finished()) continue;
        job->finish(disk());
        if (++collected == max_collected_at_once) break;
    }
    std::erase_if(in_driver_, [](const SharedJob& job) { return job->done(); });
}

void Linker::end_frame() {
    collect();
    thread_.resume();
    if (const SharedJob job = thread_.is_working() ? nullptr : thread_.take_next()) job->finish(disk());
}

bool Linker::has_room_ahead() {
    if (in_driver_.size() >= max_jobs_ahead) collect();
    return in_driver_.size() + thread_.waiting() < max_jobs_ahead;
}

}  // namespace reglaze::gl
