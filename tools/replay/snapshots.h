// Saves chosen frames in one folder, and compares them with those in another.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tools/replay/frame_set.h"
#include "tools/replay/options.h"
#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

// Creates a folder and its parents. Throws std::runtime_error.
void make_folder(const std::string& path);

class Snapshots {
public:
    // Throws std::runtime_error if a folder cannot be made or read.
    explicit Snapshots(const Options& options);

    // Returns the frames that the options name. The default is those that have a snapshot to compare with, or else all.
    const FrameSet& frames() const { return frames_; }
    void add(uint64_t frame, const Picture& picture);

    uint64_t compared() const { return compared_; }
    const std::vector<std::string>& differences() const { return differences_; }

private:
    void compare_with_earlier(uint64_t frame, const Picture& picture);

    const Options& options_;
    FrameSet frames_;
    uint64_t compared_ = 0;
    std::vector<std::string> differences_;
};

}  // namespace reglaze::replay
