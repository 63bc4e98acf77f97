// The text of one GL program on its way to being linked, or loaded from the disk cache.
#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gl_backend/driver/programs.h"
#include "gl_backend/rendering/disk_cache.h"
#include "gl_backend/rendering/program_history.h"

namespace reglaze::gl {

// One thread at a time works on a job. Any thread may ask whether it is done.
class LinkJob {
public:
    explicit LinkJob(ProgramText text, std::vector<std::string> captured = {})
        : text_(std::move(text)), captured_(std::move(captured)) {}

    // These take the cache, or null if there is none.

    // Returns whether the job is done. Only the first call looks in the cache.
    bool load(const DiskCache* disk);
    // Hands the text to the driver, unless the cache has the program.
    void start(const DiskCache* disk);
    // Starts the job if need be, and waits for the driver. With `for_other_context`, it also waits until the other
    // contexts can use the program.
    void finish(DiskCache* disk, bool for_other_context = false);

    // This needs Feature::ParallelShaderCompile. It returns whether finish() would not wait.
    bool driver_has_finished() const { return done() || link_->is_complete(); }
    bool done() const { return done_.load(std::memory_order_acquire); }
    // Once the job is done, this is zero if the driver refused the text.
    GLuint program() const { return *program_; }

private:
    std::string joined_text() const { return text_.vertex + text_.pixel; }
    void read(const DiskCache* disk);
    void link(const DiskCache* disk);
    void set_done();

    ProgramText text_;
    std::vector<std::string> captured_;
    std::optional<ProgramLink> link_;
    ProgramName program_;
    bool looked_on_disk_ = false;
    std::atomic<bool> done_ = false;
};

using SharedJob = std::shared_ptr<LinkJob>;

}  // namespace reglaze::gl
