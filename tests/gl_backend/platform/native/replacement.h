// Makes the driver behave otherwise, by changing one of the loader's function pointers.
#pragma once

#include <glad/gl.h>

#include <type_traits>
#include <utility>

namespace reglaze::test {

// The render thread must be idle when this begins and ends, as it is after a picture has been read.
template <auto& function>
class Replacement {
public:
    using Pointer = std::remove_reference_t<decltype(function)>;
    static inline Pointer original = nullptr;

    explicit Replacement(Pointer replacement) { original = std::exchange(function, replacement); }
    Replacement(const Replacement&) = delete;
    ~Replacement() { function = original; }
};

}  // namespace reglaze::test
