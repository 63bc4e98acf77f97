// COM references and results, the C++ way.
#pragma once

#include <d3d9.h>
#include <fmt/core.h>

#include <stdexcept>

#include "d3d9/com/unique_com.h"

namespace demo {

using reglaze::UniqueCom;

inline void check(HRESULT result, const char* what) {
    if (FAILED(result)) throw std::runtime_error(fmt::format("cannot {} (error {:#x})", what, DWORD(result)));
}

// Owns what `create` returns through its parameter.
template <class Interface, class Create>
UniqueCom<Interface> make(const char* what, Create&& create) {
    Interface* object = nullptr;
    check(create(&object), what);
    return UniqueCom<Interface>(object);
}

}  // namespace demo
