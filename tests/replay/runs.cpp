// Tests whole runs, from a file to pictures and figures.
#include <sys/stat.h>
#include <catch2/catch.hpp>

#include <filesystem>
#include <fstream>
#include <set>
#include <stdexcept>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "tests/replay/recording.h"
#include "tests/temporary_folder.h"
#include "tools/replay/difference.h"
#include "tools/replay/pictures.h"
#include "tools/replay/replay.h"

using namespace reglaze::replay;
using namespace reglaze::test;
using Catch::Contains;
namespace fs = std::filesystem;

namespace {

class Folder {
public:
    std::string operator/(const std::string& name) const { return folder_ / name; }

    // Returns options that play the stream from a file in this folder.
    Options with(const std::string& stream) const {
        std::ofstream(*this / "game.trace", std::ios::binary) << compress(stream);
        return {.file = *this / "game.trace", .headless = true};
    }

private:
    TemporaryFolder folder_;
};

// Frame n is cleared to a blue of `first` + n.
Recording shades(uint32_t frames, uint32_t first = 10) {
    Recording recording;
    for (uint32_t frame = 0; frame < frames; ++frame) recording.clear(first + frame).present();
    return recording;
}

int blue_of(const std::string& png) { return read_png(png).rgb.at(2); }

std::set<std::string> names_in(const std::string& folder) {
    std::set<std::string> names;
    for (const auto& entry : fs::directory_iterator(folder)) names.insert(entry.path().filename());
    return names;
}

}  // namespace

TEST_CASE("real recordings give the picture that Wine's Direct3D gives", "[replay]") {
    const std::string fixture = REGLAZE_FIXTURES "/" + GENERATE(as<std::string>(), "d3d8-water", "d3d9-constants");
    CAPTURE(fixture);
    const Folder folder;
    const Outcome outcome = replay({.file = fixture + ".trace", .headless = true, .screenshot = folder / "last.png"});
    REQUIRE(outcome.error.empty());
    CHECK(outcome.warnings.empty());
    // The water's picture comes from wined3d, which rounds X8L8V8U8, so an exact implementation differs more there.
    const double allowed_percent = fixture.ends_with("water") ? 2 : 0.5;
    CHECK(compare(read_png(fixture + ".png"), read_png(folder / "last.png"), 4).percent < allowed_percent);
}

TEST_CASE("the screenshot is the last frame presented, whatever follows it", "[replay]") {
    const Folder folder;
    Recording recording = shades(3);
    recording.clear(white);
    Options options;
    SECTION("in a whole file") {
        options = folder.with(recording.on_device("Release", {}, 0).stream);
        options.screenshot = folder / "last.png";
        CHECK(replay(options).frames == 3);
    }
    SECTION("before a cut, with a warning") {
        options = folder.with(recording.stream.substr(0, recording.stream.size() - 8));
        options.screenshot = folder / "last.png";
        const Outcome outcome = replay(options);
        CHECK(outcome.error.empty());
        CHECK_THAT(outcome.warnings.at(0), Contains("cut off") && Contains("call 8 (IDirect3DDevice9::Clear)"));
    }
    SECTION("before corruption, with an error") {
        options = folder.with(recording.stream + "garbage");
        options.screenshot = folder / "last.png";
        CHECK_THAT(replay(options).error, Contains("game.trace: corrupt after 9 calls"));
    }
    SECTION("before a call that cannot be played, although more frames follow") {
        options = folder.with(recording.write(0x1000, {1}).present().stream);
        options.screenshot = folder / "last.png";
        CHECK_THAT(replay(options).error, Contains("call 9 (memcpy)"));
    }
    SECTION("from a pipe") {
        options = {.file = folder / "pipe", .headless = true, .screenshot = folder / "last.png"};
        REQUIRE(mkfifo(options.file.c_str(), 0600) == 0);
        const std::jthread writer([&] { std::ofstream(options.file, std::ios::binary) << compress(recording.stream); });
        CHECK(replay(options).error.empty());
    }
    CHECK(blue_of(options.screenshot) == 12);
}

TEST_CASE("what cannot be read or written is named", "[replay]") {
    const Folder folder;
    CHECK_THAT(replay({.file = folder / "absent.trace"}).error, Contains("absent.trace: No such file"));
    CHECK_THAT(replay({.file = folder / "."}).error, Contains("Is a directory"));

    Options options = folder.with(shades(1).stream);
    options.screenshot = folder / "absent/last.png";
    CHECK_THAT(replay(options).error, Contains("cannot write") && Contains("absent/last.png"));
    options.screenshot = "/dev/full";
    CHECK_THAT(replay(options).error, Contains("cannot write /dev/full: No space left"));
    folder.with(shades(0).stream);
    CHECK_THAT(replay(options).error, Contains("no frame is presented"));
}

TEST_CASE("snapshots are taken of the chosen frames, and playing stops after the last", "[replay]") {
    const Folder folder;
    Options options = folder.with(shades(9).stream);
    options.snapshot_folder = folder / "new/shots";
    options.frames = FrameSet("0,2-6/2");
    CHECK(replay(options).frames == 7);
    CHECK(names_in(options.snapshot_folder) ==
          std::set<std::string>{"frame-000000.png", "frame-000002.png", "frame-000004.png", "frame-000006.png"});
    CHECK(blue_of(folder / "new/shots/frame-000004.png") == 14);

    options.frames = FrameSet("9");
    CHECK_THAT(replay(options).error, Contains("ended with frame 8"));
}

TEST_CASE("a comparison passes on the same frames, and otherwise leaves a picture of the difference", "[replay]") {
    const Folder folder;
    Options options = folder.with(shades(3).stream);
    options.snapshot_folder = folder / "good";
    replay(options);
    options.compare_folder = std::exchange(options.snapshot_folder, "");
    const Outcome same = replay(options);
    CHECK(same.compared == 3);
    CHECK(same.differences.empty());

    Recording changed = shades(2);
    changed.clear(12).on_device("Clear", {1, one(structure({0, 0, 2, 4})), D3DCLEAR_TARGET, 17, 1.0f, 0}).present();
    folder.with(changed.stream);
    CHECK_THAT(replay(options).differences.at(0), Contains("frame 2: 25% of pixels differ, by up to 5"));
    const Picture marked = read_png(folder / "good/frame-000002-diff.png");
    CHECK(std::vector(&marked.rgb[3], &marked.rgb[6]) == std::vector<uint8_t>{255, 0, 0});
    CHECK(marked.rgb[6] == marked.rgb[7]);

    SECTION("within the threshold") {
        options.threshold = 5;
        CHECK(replay(options).differences.empty());
    }
    SECTION("within the tolerance") {
        options.tolerance = 25;
        CHECK(replay(options).differences.empty());
    }
    SECTION("a recording that is too short does not pass") {
        folder.with(shades(2).stream);
        CHECK_THAT(replay(options).error, Contains("before a frame that was asked for"));
    }
    SECTION("nor does a folder without snapshots") {
        options.compare_folder = folder / ".";
        CHECK_THAT(replay(options).error, Contains("holds no snapshots"));
    }
}

TEST_CASE("malformed ranges of frames are refused", "[replay]") {
    CHECK_THROWS_AS(FrameSet(GENERATE("", "-3", "5-2", "1,", "1-4/0", "two", "1 2", "99999999999999999999999")),
                    std::invalid_argument);
}

TEST_CASE("the benchmark has a time for each frame, and percentiles that leave out loading", "[replay]") {
    const Folder folder;
    Options options = folder.with(shades(4).stream);
    options.benchmark = true;
    const Timing measured = replay(options).timing;
    CHECK(measured.frame_milliseconds.size() == 4);
    CHECK(measured.calls == 10);

    Timing timing{.calls = 7, .seconds = 0.5, .frame_milliseconds = {900}};
    for (int time = 100; time > 0; --time) timing.frame_milliseconds.push_back(time);
    CHECK(as_json(timing) ==
          R"({"frames": 101, "calls": 7, "seconds": 0.500000, "fps": 202.000, "first_frame_ms": 900.000, "frame_ms": )"
          R"({"min": 1.000, "p50": 50.000, "p90": 90.000, "p95": 95.000, "p99": 99.000, "max": 100.000}})"
          "\n");
}
