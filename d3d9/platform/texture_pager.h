// Pages texture data out of a 32-bit process's address space, into file mapping sections.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

namespace reglaze::platform {

// Refers to bytes that are stored in a section and have no address.
struct PagedCopy {
    std::shared_ptr<void> section;
    size_t offset = 0;
    explicit operator bool() const { return section != nullptr; }
};

// Describes the part of a section that is currently mapped.
struct SectionView {
    std::shared_ptr<void> section;
    size_t start = 0;
    std::unique_ptr<void, void (*)(void*)> memory{nullptr, nullptr};
};

// Small copies that are paged out together share a section and a view, since each of those costs system calls.
class TexturePager {
public:
    // Returns an empty copy on failure. Throws std::bad_alloc.
    PagedCopy page_out(std::span<const std::byte> bytes);

private:
    PagedCopy next_;
    size_t size_ = 0;  // This is the size of next_'s section.
    SectionView view_;
};

bool page_in(const PagedCopy& paged, std::span<std::byte> bytes) noexcept;

}  // namespace reglaze::platform
