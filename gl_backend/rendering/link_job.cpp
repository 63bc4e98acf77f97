#include "gl_backend/rendering/link_job.h"

#include "gl_backend/host/log.h"

namespace reglaze::gl {

void LinkJob::read(const DiskCache* disk) {
    if (!disk || std::exchange(looked_on_disk_, true)) return;
    if (const std::optional<ProgramBinary> binary = disk->find(joined_text()))
        program_ = load_binary(*binary, ProgramSources{text_.vertex, text_.pixel}.separable());
}

void LinkJob::link(const DiskCache* disk) {
    if (!link_) link_.emplace(ProgramSources{text_.vertex, text_.pixel, captured_, disk != nullptr});
}

void LinkJob::set_done() {
    link_.reset();
    std::string().swap(text_.vertex);
    std::string().swap(text_.pixel);
    done_.store(true, std::memory_order_release);
}

bool LinkJob::load(const DiskCache* disk) {
    if (done()) return true;
    read(disk);
    if (program_) set_done();
    return done();
}

void LinkJob::start(const DiskCache* disk) {
    if (!load(disk)) link(disk);
}

void LinkJob::finish(DiskCache* disk, bool for_other_context) {
    if (done()) return;
    read(disk);
    if (!program_) {
        link(disk);
        if (link_->succeeded()) {
            program_ = link_->release_program();
            if (const std::optional<ProgramBinary> binary = disk ? binary_of(*program_) : std::nullopt)
                disk->store(joined_text(), *binary);
        } else {
            log::error("The driver refused a shader, so draws that depend on it are skipped:\n{}\n{}",
                       link_->messages(), joined_text());
        }
    }
    if (for_other_context) Fence::insert().wait();
    set_done();
}

}  // namespace reglaze::gl
