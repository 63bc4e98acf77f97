// Chunks of commands on their way from the game's thread to the render thread. One thread at a time may write.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <type_traits>

#include "gl_backend/commands/stream_segment.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {

class Renderer;

class Queue {
    static constexpr size_t alignment = 8;
    static constexpr size_t chunk_bytes = 16 << 10;

public:
    static constexpr size_t chunk_count = 128;

    // A ticket is a count of chunks. Once it is reached, every command that was pushed before it has run.
    using Ticket = uint64_t;

    struct Chunk {
        std::byte* end;
        StreamPosition stream_position;
        alignas(alignment) std::array<std::byte, chunk_bytes> commands;
    };

    Queue();

    // These are for the game's thread.

    // Waits for the render thread to start, and says whether it could.
    bool wait_until_open() noexcept;

    // The render thread will call `command` with the Renderer.
    template <class Command>
    void push(const Command& command) noexcept {
        static_assert(std::is_trivially_copyable_v<Command> && alignof(Command) <= alignment);
        constexpr size_t size = alignment + (sizeof(Command) + alignment - 1) / alignment * alignment;
        static_assert(size <= chunk_bytes);
        if (static_cast<size_t>(end_ - cursor_) < size) flush();
        new (cursor_) Runner([](std::byte*& stored, Renderer& renderer) {
            const Command& own = *std::launder(reinterpret_cast<Command*>(stored + alignment));
            stored += size;
            own(renderer);
        });
        new (cursor_ + alignment) Command(command);
        cursor_ += size;
    }

    // Says how much of the stream ring must have reached the GPU before the commands pushed so far can run.
    void require_stream(const StreamPosition& position) noexcept { stream_position_ = position; }

    // Hands over what has been pushed. It waits only if every chunk is in use.
    Ticket flush() noexcept;
    void wait(Ticket ticket) noexcept;
    // Waits for everything that has been handed over. Any thread may call this.
    void drain() noexcept;

    // Lets the writer run the commands itself, while there is no render thread. `call` may be null.
    void call_after_each_flush(void (*call)(void*), void* argument) noexcept {
        after_flush_ = call;
        after_flush_argument_ = argument;
    }

    // These are for the render thread.

    void open() noexcept;
    // While this is set, a thread that has waited a long time answers the messages that are sent to its windows.
    void expect_window_messages(bool expected) noexcept { expects_window_messages_ = expected; }
    // Returns false once the queue is closed and empty.
    bool wait_for_chunk() noexcept;
    // Returns null if there is none.
    Chunk* next_chunk() noexcept;
    // Runs one command, and moves `command` on to the next even if this one throws.
    static void run(std::byte*& command, Renderer& renderer) {
        (*std::launder(reinterpret_cast<Runner*>(command)))(command, renderer);
    }
    void retire_chunk() noexcept;

    // Either thread closes the queue when it can go on no longer.
    void close() noexcept;

private:
    using Runner = void (*)(std::byte*& stored, Renderer& renderer);
    enum class Phase { Starting, Open, Closed };

    template <class Done>
    void wait_until(Done done) noexcept;
    void begin_chunk() noexcept;
    void set_phase(Phase phase) noexcept;

    std::byte* cursor_ = nullptr;
    std::byte* end_ = nullptr;
    StreamPosition stream_position_;
    std::unique_ptr<Chunk[]> chunks_;
    void (*after_flush_)(void*) = nullptr;
    void* after_flush_argument_ = nullptr;
    std::atomic<bool> expects_window_messages_ = false;

    platform::Monitor monitor_;  // It guards the members below.
    Phase phase_ = Phase::Starting;
    Ticket submitted_ = 0, executed_ = 0;
    unsigned patience_ms_ = 500;
};

}  // namespace reglaze::gl
