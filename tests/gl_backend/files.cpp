// The shader cache on disk, and the bounds of the log.
#include <catch2/catch.hpp>
#include <thread>

#include "gl_backend/host/log_throttle.h"
#include "gl_backend/rendering/disk_cache.h"
#include "gl_backend/rendering/program_history.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

namespace fs = std::filesystem;
using gl::DiskCache;
using log::Throttle;

DiskCache::Binary binary(char fill, size_t size = 1000) { return {7, std::vector<char>(size, fill)}; }

bool holds(const DiskCache& cache, std::string_view source, const DiskCache::Binary& expected) {
    const auto found = cache.find(source);
    return found && found->format == expected.format && found->bytes == expected.bytes;
}

fs::path only_file(const TemporaryFolder& folder) {
    REQUIRE(std::distance(fs::directory_iterator(folder.path()), {}) == 1);
    return fs::directory_iterator(folder.path())->path();
}

}  // namespace

TEST_CASE("A later run finds a program by its source and its driver", "[cache]") {
    const TemporaryFolder folder;
    const std::string path = (folder / "not" / "there" / "yet").string();
    DiskCache(path, "driver 1").store("source", binary('a'));
    CHECK(holds(DiskCache(path, "driver 1"), "source", binary('a')));
    CHECK(!DiskCache(path, "driver 1").find("other source"));
    CHECK(!DiskCache(path, "driver 2").find("source"));
}

TEST_CASE("A damaged file is a miss, and is replaced", "[cache]") {
    const TemporaryFolder folder;
    DiskCache cache(folder.path().string(), "driver");
    cache.store("source", binary('a'));
    std::string bytes = contents_of(only_file(folder));
    SECTION("cut short") { bytes.resize(GENERATE(0, 5, 16, 500)); }
    SECTION("grown") { bytes += "more"; }
    SECTION("with a bit flipped") { bytes[GENERATE(0, 8, 12, 15, 600)] ^= 0x40; }
    SECTION("of another program") {
        const TemporaryFolder elsewhere;
        DiskCache(elsewhere.path().string(), "driver").store("other source", binary('b'));
        bytes = contents_of(only_file(elsewhere));
    }
    std::ofstream(only_file(folder), std::ios::binary) << bytes;
    CHECK(!cache.find("source"));
    cache.store("source", binary('c'));
    CHECK(holds(cache, "source", binary('c')));
}

TEST_CASE("A folder that cannot be written keeps nothing", "[cache]") {
    const TemporaryFolder folder;
    std::ofstream(folder / "file") << "in the way";
    DiskCache cache((folder / "file" / "cache").string() + GENERATE("", "\xFF not UTF-8"), "driver");
    cache.store("source", binary('a'));
    CHECK(!cache.find("source"));
    CHECK(contents_of(only_file(folder)) == "in the way");
}

TEST_CASE("Two caches in one folder never read half of a file", "[cache][threads]") {
    const TemporaryFolder folder;
    const DiskCache::Binary first = binary('a', 20'000), second = binary('b', 30'000);
    const auto store_and_find = [&](const DiskCache::Binary& own, int& strange) {
        DiskCache cache(folder.path().string(), "driver");
        for (int turn = 0; turn < 50; ++turn) {
            cache.store("source", own);
            const auto found = cache.find("source");
            strange += found && found->bytes != first.bytes && found->bytes != second.bytes;
        }
    };
    int strange_here = 0, strange_there = 0;
    std::thread other([&] { store_and_find(second, strange_there); });
    store_and_find(first, strange_here);
    other.join();
    CHECK(strange_here + strange_there == 0);
    CHECK(DiskCache(folder.path().string(), "driver").find("source"));
    only_file(folder);
}

TEST_CASE("The cache stays under its limit by deleting its own oldest files", "[cache]") {
    constexpr uint64_t limit = 20'000;
    const TemporaryFolder folder;
    std::ofstream(folder / "someone else's") << std::string(2 * limit, 'x');
    DiskCache cache(folder.path().string(), "driver", limit);
    for (int number = 0; number < 40; ++number) {
        cache.store(std::to_string(number), binary('a'));
        uint64_t total = 0;
        for (const fs::directory_entry& file : fs::directory_iterator(folder.path())) {
            total += file.file_size();
            fs::last_write_time(file, file.last_write_time() - std::chrono::minutes(1));
        }
        REQUIRE(total <= 3 * limit);
    }
    CHECK(!cache.find("0"));
    CHECK(holds(cache, "39", binary('a')));
    CHECK(fs::file_size(folder / "someone else's") == 2 * limit);

    cache.store("huge", binary('b', limit));
    CHECK(!cache.find("huge"));
}

TEST_CASE("A later run of the same game and version finds the programs that were drawn with", "[cache]") {
    const TemporaryFolder folder;
    const auto history_of = [&](std::string_view game, uint64_t generation) {
        return gl::ProgramHistory(folder.path().string(), game, generation);
    };
    history_of("game", 1).add({"vertex", "pixel"}, {3, 4});
    CHECK(history_of("other game", 1).read_entries().empty());

    gl::ProgramHistory later = history_of("game", 1);
    const auto entries = later.read_entries();
    REQUIRE(entries.size() == 1);
    CHECK(entries[0].shaders == gl::ShaderHashes{3, 4});
    const gl::ProgramText text = later.read_text(entries[0]).value_or(gl::ProgramText{});
    CHECK(text.vertex == "vertex");
    CHECK(text.pixel == "pixel");

    CHECK(history_of("game", 2).read_entries().empty());
    CHECK(fs::file_size(only_file(folder)) == 0);
}

TEST_CASE("A damaged history gives nothing wrong, and can be added to", "[cache]") {
    const TemporaryFolder folder;
    const auto open = [&] { return gl::ProgramHistory(folder.path().string(), "game", 1); };
    open().add({.vertex = "first"}, {});
    open().add({.pixel = "second"}, {});
    const std::string intact = contents_of(only_file(folder));
    for (size_t at = 0; at < 2 * intact.size(); ++at) {
        std::string damaged = intact;
        if (at < intact.size())
            damaged[at] ^= 0x40;
        else
            damaged.resize(at - intact.size());
        std::ofstream(only_file(folder), std::ios::binary) << damaged;
        {
            gl::ProgramHistory history = open();
            history.read_entries();
            history.add({.pixel = "third"}, {});
        }
        gl::ProgramHistory history = open();
        std::string texts;
        for (const auto& entry : history.read_entries())
            if (const auto text = history.read_text(entry)) texts += text->vertex + text->pixel + ' ';
        CHECK((texts == "third " || texts == "first third " || texts == "second third "));
    }
}

TEST_CASE("After a burst the log takes lines at a steady rate, and counts the rest", "[log]") {
    Throttle throttle;
    const auto admitted_of = [&](int lines, double seconds) {
        int admitted = 0;
        for (int line = 0; line < lines; ++line) admitted += throttle.admit(seconds, 10).admitted;
        return admitted;
    };
    CHECK(admitted_of(2500, 1000) == 2000);
    CHECK(throttle.admit(1001, 10).dropped_before == 500);
    CHECK(admitted_of(100, 1001) == 19);
    CHECK(admitted_of(2500, 1'000'000) == 2000);
}

TEST_CASE("The log ends at four megabytes, and says so once", "[log]") {
    constexpr size_t line_bytes = 1000;
    Throttle throttle;
    size_t written = 0, endings = 0;
    for (int second = 0; second < 10'000; ++second) {
        const Throttle::Verdict verdict = throttle.admit(second, line_bytes);
        written += verdict.admitted ? line_bytes : 0;
        endings += verdict.filled;
    }
    CHECK(written <= 4 << 20);
    CHECK(written > 3 << 20);
    CHECK(endings == 1);
}

}  // namespace reglaze::test
