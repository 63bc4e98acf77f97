// Choices that hold for the life of a recorder.
#pragma once

#include <string>

namespace reglaze::gl {

struct RecorderOptions {
    bool debug = false;  // Every message of the driver is logged.
    bool merge_draws = true;
    bool persistent_mapping = true;  // It is used only where the driver has it.
    std::string cache_folder;        // Compiled programs are kept here, unless it is empty.
};

}  // namespace reglaze::gl
