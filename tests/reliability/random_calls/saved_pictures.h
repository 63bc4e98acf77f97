// The file in which a run of random calls leaves its pictures, for another process to compare.
#pragma once

#include <cstdlib>
#include <fstream>

#include "tests/reliability/random_calls/game.h"

namespace reglaze::test {

struct PictureHeader {
    D3DFORMAT format;
    UINT width, height, bytes;
};

// Appends it to the file that TEST_PIXELS names, if any.
inline void save_pixels(const RawPicture& picture) {
    static const char* const path = std::getenv("TEST_PIXELS");
    if (!path) return;
    const PictureHeader header{picture.format, picture.width, picture.height, static_cast<UINT>(picture.bytes.size())};
    std::ofstream(path, std::ios::binary | std::ios::app).write(reinterpret_cast<const char*>(&header), sizeof header)
        << picture.bytes;
}

}  // namespace reglaze::test
