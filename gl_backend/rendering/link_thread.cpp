#include "gl_backend/rendering/link_thread.h"

#include <exception>

#include "gl_backend/host/before_exit.h"
#include "gl_backend/host/driver_call.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {

LinkThread::~LinkThread() {
    const platform::Guard guard(&monitor_);
    closing_ = true;
    monitor_.notify_all();
}

// The context is made only once there is a thread to detach it.
bool LinkThread::start(Context& context) try {
    thread_.emplace([](void* self) { static_cast<LinkThread*>(self)->run(); }, this);
    std::unique_ptr<Context> shared = context.create_shared();
    const platform::Guard guard(&monitor_);
    context_ = std::move(shared);
    phase_ = context_ ? Phase::Running : Phase::Failed;
    monitor_.notify_all();
    while (phase_ == Phase::Running) monitor_.wait();
    return phase_ == Phase::Working;
} catch (const std::exception&) {
    set_phase(Phase::Failed);
    return false;
}

void LinkThread::set_phase(Phase phase) {
    const platform::Guard guard(&monitor_);
    phase_ = phase;
    monitor_.notify_all();
}

bool LinkThread::is_working() {
    const platform::Guard guard(&monitor_);
    return phase_ == Phase::Working;
}

void LinkThread::run() noexcept {
    {
        const platform::Guard guard(&monitor_);
        while (phase_ == Phase::None) monitor_.wait();
        if (phase_ == Phase::Failed) return;
    }
    const platform::DriverCall driver_call;
    if (const platform::DelayExit delay_exit; !context_->attach()) {
        context_->detach();
        return set_phase(Phase::Failed);
    }
    set_phase(Phase::Working);
    while (SharedJob job = wait_for_job()) {
        const platform::DelayExit delay_exit;
        try {
            job->finish(disk_ ? &*disk_ : nullptr, true);
        } catch (const std::exception& failure) {
            log::warning("A shader could not be compiled in the background: {}", failure.what());
        }
        job.reset();
    }
    const platform::DelayExit delay_exit;
    context_->detach();
}

SharedJob LinkThread::wait_for_job() {
    const platform::Guard guard(&monitor_);
    in_hand_ = nullptr;
    monitor_.notify_all();
    while (!closing_ && (paused_ || (urgent_.empty() && others_.empty()))) monitor_.wait();
    SharedJob job = closing_ ? nullptr : pop();
    in_hand_ = job.get();
    return job;
}

SharedJob LinkThread::pop() {
    std::deque<SharedJob>& jobs = urgent_.empty() ? others_ : urgent_;
    if (jobs.empty()) return nullptr;
    SharedJob job = std::move(jobs.front());
    jobs.pop_front();
    return job;
}

void LinkThread::add(SharedJob job, bool urgent) {
    const platform::Guard guard(&monitor_);
    (urgent ? urgent_ : others_).push_back(std::move(job));
    monitor_.notify_all();
}

void LinkThread::cancel(const LinkJob& job) {
    const platform::Guard guard(&monitor_);
    for (std::deque<SharedJob>* jobs : {&urgent_, &others_})
        std::erase_if(*jobs, [&](const SharedJob& other) { return other.get() == &job; });
}

void LinkThread::take_back(const LinkJob& job) {
    cancel(job);
    const platform::Guard guard(&monitor_);
    while (in_hand_ == &job) monitor_.wait();
}

SharedJob LinkThread::take_next() {
    const platform::Guard guard(&monitor_);
    return pop();
}

size_t LinkThread::waiting() {
    const platform::Guard guard(&monitor_);
    return urgent_.size() + others_.size();
}

void LinkThread::pause() noexcept {
    const platform::Guard guard(&monitor_);
    paused_ = true;
    while (in_hand_) monitor_.wait();
}

void LinkThread::resume() {
    const platform::Guard guard(&monitor_);
    if (std::exchange(paused_, false)) monitor_.notify_all();
}

}  // namespace reglaze::gl
