// Iterates over the bits that are set in a mask.
#pragma once

#include <bit>
#include <cstdint>

namespace reglaze {

// Use it as in `for (unsigned slot : SetBits(mask))`.
class SetBits {
public:
    explicit SetBits(uint32_t mask) : mask_(mask) {}
    SetBits begin() const { return *this; }
    static SetBits end() { return SetBits(0); }
    unsigned operator*() const { return std::countr_zero(mask_); }
    void operator++() { mask_ &= mask_ - 1; }
    bool operator==(const SetBits&) const = default;

private:
    uint32_t mask_;
};

}  // namespace reglaze
