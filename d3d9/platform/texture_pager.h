// Memory that takes none of a 32-bit process's address space.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

namespace reglaze::platform {

// A copy of some bytes that has no address.
struct PagedCopy {
    std::shared_ptr<void> section;
    size_t offset = 0;
    explicit operator bool() const { return section != nullptr; }
};

// The part of a section that has an address for the moment.
struct SectionView {
    std::shared_ptr<void> section;
    size_t start = 0;
    std::unique_ptr<void, void (*)(void*)> memory{nullptr, nullptr};
};

// Small copies that are parked together share a section and a view, since each costs system calls.
class TexturePager {
public:
    PagedCopy page_out(std::span<const std::byte> bytes);  // empty on failure; throws std::bad_alloc

private:
    PagedCopy next_;
    size_t size_ = 0;  // of next_'s section
    SectionView view_;
};

bool page_in(const PagedCopy& paged, std::span<std::byte> bytes) noexcept;

}  // namespace reglaze::platform
