// Choices that hold for the life of a recorder.
#pragma once

#include <string>

namespace reglaze::gl {

struct RecorderOptions {
    bool debug = false;  // log what the driver reports
    bool merge_draws = true;
    bool persistent_mapping = true;  // where the driver has it
    std::string cache_folder;        // for compiled programs; empty for none
};

}  // namespace reglaze::gl
