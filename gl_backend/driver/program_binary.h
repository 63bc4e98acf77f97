// A linked program in the driver's own format.
#pragma once

#include <vector>

namespace reglaze::gl {

struct ProgramBinary {
    unsigned format = 0;
    std::vector<char> bytes;
};

}  // namespace reglaze::gl
