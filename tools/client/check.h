// Turns a failed call into an exception.
#pragma once

#include <fmt/core.h>
#include <windows.h>

#include <stdexcept>

namespace reglaze::client {

// `what` completes "cannot ...".
inline void check(HRESULT result, const char* what) {
    if (FAILED(result)) throw std::runtime_error(fmt::format("cannot {} (error {:#x})", what, DWORD(result)));
}

}  // namespace reglaze::client
