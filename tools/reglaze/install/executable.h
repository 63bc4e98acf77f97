// What a Windows executable or DLL (a PE file) says about itself.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace reglaze::cli {

struct Executable {
    unsigned bits = 0;
    bool is_dll = false;
    std::vector<std::string> imports;  // names of DLLs in lower case, the delay-loaded ones included
};

// Throws the reason, to follow the file's name, if the bytes are no x86 Windows program.
Executable parse_executable(std::string_view bytes);

}  // namespace reglaze::cli
