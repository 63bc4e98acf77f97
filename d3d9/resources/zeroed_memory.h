// Owns aligned system memory that starts as zero. Unlike new and memset, it leaves fresh pages untouched.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

namespace reglaze::d3d9 {

class ZeroedMemory {
public:
    ZeroedMemory() = default;
    // `alignment` is a power of two. Throws std::bad_alloc.
    ZeroedMemory(size_t bytes, size_t alignment) : allocation_(std::calloc(bytes + alignment, 1)), size_(bytes) {
        if (!allocation_) throw std::bad_alloc();
        data_ =
            static_cast<std::byte*>(allocation_.get()) + -reinterpret_cast<uintptr_t>(allocation_.get()) % alignment;
    }

    std::byte* data() const { return data_; }
    size_t size() const { return size_; }

private:
    struct Free {
        void operator()(void* memory) const { std::free(memory); }
    };

    std::unique_ptr<void, Free> allocation_;
    std::byte* data_ = nullptr;
    size_t size_ = 0;
};

}  // namespace reglaze::d3d9
