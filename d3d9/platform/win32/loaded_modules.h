// The executable and the DLLs of this process.
#pragma once

#include <span>

namespace reglaze::platform {

struct Redirection {
    const void* from;
    const void* to;
};

// Rewrites the import tables of the program's own modules: all but this one and those in the Windows folder.
void redirect_imports(std::span<const Redirection> redirections);

}  // namespace reglaze::platform
