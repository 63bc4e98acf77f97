// COM references and results, the C++ way.
#pragma once

#include <d3d9.h>
#include <fmt/core.h>

#include <memory>
#include <stdexcept>

namespace demo {

struct Releaser {
    void operator()(IUnknown* object) const { object->Release(); }
};

template <class Interface>
using Owned = std::unique_ptr<Interface, Releaser>;

inline void check(HRESULT result, const char* what) {
    if (FAILED(result)) throw std::runtime_error(fmt::format("cannot {} (error {:#x})", what, DWORD(result)));
}

// Owns what `create` returns through its parameter.
template <class Interface, class Create>
Owned<Interface> make(const char* what, Create&& create) {
    Interface* object = nullptr;
    check(create(&object), what);
    return Owned<Interface>(object);
}

}  // namespace demo
