// Compares what the random calls draw on the driver's newest OpenGL with what they draw on plain 3.3.
#include <cmath>
#include <cstdlib>
#include <fstream>

#include "tests/reliability/process.h"
#include "tests/reliability/random_calls/saved_pictures.h"
#include "tests/rendering/harness/picture.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

struct SavedPicture {
    PictureHeader header{};
    std::string bytes;

    Picture decoded() {
        return {
            header.format, header.width, header.height, {static_cast<INT>(header.bytes / header.height), bytes.data()}};
    }
};

std::vector<SavedPicture> play_with(Variables variables) {
    const TemporaryFolder folder;
    variables["TEST_PIXELS"] = (folder / "pixels").string();
    REQUIRE(run_child("[play]", variables) == 0);
    std::ifstream file(folder / "pixels", std::ios::binary);
    std::vector<SavedPicture> pictures;
    for (PictureHeader header{}; file.read(reinterpret_cast<char*>(&header), sizeof header);) {
        pictures.push_back({header, std::string(header.bytes, '\0')});
        file.read(pictures.back().bytes.data(), header.bytes);
    }
    return pictures;
}

// This is two steps of 8 bits, or one of a coarser format.
float tolerance_of(D3DFORMAT format) {
    if (format == D3DFMT_A4R4G4B4) return 1.01f / 15;
    return format == D3DFMT_R5G6B5 || format == D3DFMT_X1R5G5B5 || format == D3DFMT_A1R5G5B5 ? 1.01f / 31 : 2.01f / 255;
}

UINT count_differences(const Picture& one, const Picture& other, float tolerance) {
    const auto differ = [&](float a, float b) { return std::abs(a - b) > tolerance * std::max(1.0f, std::abs(a)); };
    UINT count = 0;
    for (UINT y = 0; y < one.height(); ++y)
        for (UINT x = 0; x < one.width(); ++x) {
            const Color a = one.at(x, y), b = other.at(x, y);
            count += differ(a.r, b.r) || differ(a.g, b.g) || differ(a.b, b.b) || differ(a.a, b.a);
        }
    return count;
}

double share_of_different_pixels(std::vector<SavedPicture>& some, std::vector<SavedPicture>& others) {
    REQUIRE(some.size() == others.size());
    double different = 0, all = 0;
    for (size_t index = 0; index < some.size(); ++index) {
        const PictureHeader& header = some[index].header;
        REQUIRE(header.bytes == others[index].header.bytes);
        all += header.width * header.height;
        if (some[index].bytes == others[index].bytes) continue;
        different += count_differences(some[index].decoded(), others[index].decoded(), tolerance_of(header.format));
    }
    return different / all;
}

}  // namespace

TEST_CASE("Random calls draw the same pictures on plain OpenGL 3.3, within rounding", "[.versions]") {
    auto oldest = play_with(
        {{"REGLAZE_GL_VERSION", "3.3"}, {"MESA_GL_VERSION_OVERRIDE", "3.3"}, {"MESA_GLSL_VERSION_OVERRIDE", "330"}});
    REQUIRE(oldest.size() > 100);
    // On 3.3 the vertices make the half-pixel shift. If they do on both, every pixel must agree.
    auto with_moved_vertices = play_with({{"REGLAZE_GL_FEATURES", "-viewport_array"}});
    CHECK(share_of_different_pixels(oldest, with_moved_vertices) == 0);
    // If the viewport makes it, positions round otherwise, and geometry is clipped half a pixel further on.
    auto newest = play_with({});
    CHECK(share_of_different_pixels(oldest, newest) < 0.01);
}

}  // namespace reglaze::test
