// The executable and the DLLs of this process.
#pragma once

#include <span>

namespace reglaze::platform {

// For when addresses of ours have been given away for good.
void keep_this_module_loaded();

struct Redirection {
    const void* from;
    const void* to;
};

// Rewrites the import tables of the program's own modules: all but this one and those in the Windows folder.
void redirect_imports(std::span<const Redirection> redirections);

}  // namespace reglaze::platform
