// Reads the headers of a Windows executable or DLL (a PE file).
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace reglaze::cli {

struct Executable {
    unsigned bits = 0;
    bool is_dll = false;
    std::vector<std::string> imports;  // These are DLL names in lower case, including the delay-loaded ones.
};

// If the bytes are not an x86 Windows executable, throws a reason that is worded to follow the file's name.
Executable parse_executable(std::string_view bytes);

}  // namespace reglaze::cli
