// Reads the log file of the library under test.
#pragma once

#include <cstddef>
#include <string>

#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

class LibraryLog {
public:
    // Directs the library's log to a temporary file. Each library has its own, as it would in a game.
    explicit LibraryLog(Api api);

    // Returns the lines written since construction.
    std::string text() const;

private:
    const std::string& path_;
    size_t start_;
};

}  // namespace reglaze::test
