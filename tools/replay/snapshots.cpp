#include "tools/replay/snapshots.h"

#include <fmt/core.h>

#include <charconv>
#include <filesystem>
#include <stdexcept>
#include <string_view>
#include <system_error>

#include "tools/replay/difference.h"
#include "tools/replay/pictures.h"

namespace reglaze::replay {
namespace {

namespace fs = std::filesystem;
constexpr std::string_view name_prefix = "frame-";

std::string file_name(uint64_t frame, std::string_view suffix = "") {
    return fmt::format("{}{:06}{}.png", name_prefix, frame, suffix);
}

FrameSet frames_in(const std::string& folder) {
    FrameSet frames;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        const std::string name = entry.path().filename();
        uint64_t frame = 0;
        if (name.starts_with(name_prefix)) std::from_chars(&name[name_prefix.size()], name.data() + name.size(), frame);
        if (name == file_name(frame)) frames.add(frame);
    }
    if (error) throw std::runtime_error(fmt::format("cannot read the folder {}: {}", folder, error.message()));
    if (frames.empty()) {
        throw std::runtime_error(fmt::format("{} holds no snapshots, such as {}", folder, file_name(0)));
    }
    return frames;
}

}  // namespace

void make_folder(const std::string& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) throw std::runtime_error(fmt::format("cannot make the folder {}: {}", path, error.message()));
}

Snapshots::Snapshots(const Options& options) : options_(options), frames_(options.frames) {
    if (!options.compare_folder.empty()) {
        const FrameSet earlier = frames_in(options.compare_folder);
        if (frames_.empty()) frames_ = earlier;
    }
    if (!options.snapshot_folder.empty()) {
        make_folder(options.snapshot_folder);
        if (frames_.empty()) frames_ = FrameSet("0-");
    }
}

void Snapshots::add(uint64_t frame, const Picture& picture) {
    if (!options_.compare_folder.empty()) compare_with_earlier(frame, picture);
    if (!options_.snapshot_folder.empty()) write_png(fs::path(options_.snapshot_folder) / file_name(frame), picture);
}

void Snapshots::compare_with_earlier(uint64_t frame, const Picture& picture) {
    const fs::path earlier = fs::path(options_.compare_folder) / file_name(frame);
    ++compared_;
    if (!fs::exists(earlier)) {
        return differences_.push_back(fmt::format("frame {}: {} is missing", frame, earlier.string()));
    }

    const Picture expected = read_png(earlier);
    const Difference difference = compare(expected, picture, options_.threshold);
    const bool same_size = expected.width == picture.width && expected.height == picture.height;
    if (same_size && difference.percent <= options_.tolerance) return;

    const fs::path folder = options_.snapshot_folder.empty() ? options_.compare_folder : options_.snapshot_folder;
    const std::string marked = folder / file_name(frame, "-diff");
    write_png(marked, difference.picture);
    const std::string what =
        same_size ? fmt::format("{:.3g}% of pixels differ, by up to {} of 255", difference.percent, difference.largest)
                  : fmt::format("{}x{} pixels where the snapshot has {}x{}", picture.width, picture.height,
                                expected.width, expected.height);
    differences_.push_back(fmt::format("frame {}: {}; see {}", frame, what, marked));
}

}  // namespace reglaze::replay
