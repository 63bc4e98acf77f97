// Memory that takes none of a 32-bit process's address space.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

namespace reglaze::platform {

struct DiscardParked {
    void operator()(void* parked) const noexcept;
};
// A copy of some bytes that has no address.
using Parked = std::unique_ptr<void, DiscardParked>;

Parked park(std::span<const std::byte> bytes) noexcept;  // null on failure
bool unpark(const Parked& parked, std::span<std::byte> bytes) noexcept;

}  // namespace reglaze::platform
