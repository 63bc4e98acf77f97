// The executable and the DLLs of this process.
#pragma once

#include <span>
#include <string_view>

namespace reglaze::platform {

struct Redirection {
    const void* from;
    const void* to;
};

// Rewrites the import tables of the game's own modules: all but this one and those in the Windows folder.
void redirect_imports(std::span<const Redirection> redirections);

// Rewrites one import of a loaded module, after storing where it led.
void chain_import(const wchar_t* module, std::string_view name, const void* to, const void*& previous);

bool under_wine();

}  // namespace reglaze::platform
