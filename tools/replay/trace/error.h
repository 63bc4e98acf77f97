#pragma once

#include <stdexcept>

namespace reglaze::trace {

// The file is not a recording, is corrupt, or exceeds a limit. The text says which, without the file's name.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace reglaze::trace
