// Packs small buffers that seldom change into a few large ones. A draw with another mesh then needs only other offsets,
// and no call to bind a buffer.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "gl_backend/recording/buffers.h"

namespace reglaze::gl {

// A place in a buffer.
struct BufferSlice {
    Buffer* buffer = nullptr;
    uint32_t offset = 0;
};

class BufferPool {
public:
    static constexpr uint32_t max_slot_bytes = 64 << 10;

    // Owns a part of the pool, which must outlive it.
    class Slot {
    public:
        Slot() = default;
        Slot(Slot&& other) noexcept { *this = std::move(other); }
        Slot& operator=(Slot&& other) noexcept;
        ~Slot();

        explicit operator bool() const { return pool_ != nullptr; }
        BufferSlice start() const { return start_; }

    private:
        friend BufferPool;
        BufferPool* pool_ = nullptr;
        BufferSlice start_;
        unsigned size_class_ = 0;
    };

    explicit BufferPool(Recorder& recorder) : recorder_(recorder) {}

    // The slot is empty if `size` is too large or the pool is full. Its contents start undefined. Throws
    // std::bad_alloc.
    Slot allocate(uint32_t size);

private:
    static constexpr uint32_t min_slot_bytes = 512;
    static constexpr unsigned size_classes = 8;
    static_assert(min_slot_bytes << (size_classes - 1) == max_slot_bytes);

    struct SizeClass {
        std::vector<BufferSlice> free;  // It has room for every slot, so that freeing one cannot fail.
        size_t slots = 0;
    };

    bool add_slot(unsigned size_class);
    void release(const Slot& slot) noexcept;

    Recorder& recorder_;
    std::vector<Owned<Buffer>> blocks_;
    uint32_t block_room_ = 0;  // This much of the last block has never been given out.
    std::array<SizeClass, size_classes> classes_;
    size_t live_slots_ = 0;
};

}  // namespace reglaze::gl
