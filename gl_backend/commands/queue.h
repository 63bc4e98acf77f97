// The render thread, and the chunks of commands that feed it. One thread at a time may write.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <type_traits>

#include "gl_backend/commands/options.h"
#include "gl_backend/platform/threading.h"

namespace reglaze::gl {

class Context;
class Renderer;

class Queue {
public:
    // Counts chunks. Reaching a ticket means that everything pushed before it was taken has run.
    using Ticket = uint64_t;

    Queue(std::unique_ptr<Context> context, RecorderOptions options);
    ~Queue();

    // Waits for the render thread to take up its context, and says whether it could.
    bool started() noexcept;
    const RecorderOptions& options() const { return options_; }

    // `command` is called with the Renderer.
    template <class Command>
    void push(const Command& command) noexcept {
        static_assert(std::is_trivially_copyable_v<Command> && alignof(Command) <= alignment);
        constexpr size_t size = alignment + (sizeof(Command) + alignment - 1) / alignment * alignment;
        static_assert(size <= chunk_bytes);
        if (static_cast<size_t>(end_ - cursor_) < size) flush();
        new (cursor_) Runner([](std::byte* stored, Renderer& renderer) noexcept {
            try {
                (*std::launder(reinterpret_cast<Command*>(stored + alignment)))(renderer);
            } catch (const std::exception& failure) {
                recover(renderer, failure);
            }
            return stored + size;
        });
        new (cursor_ + alignment) Command(command);
        cursor_ += size;
    }

    // Says how far the stream ring must have reached the GPU before the commands pushed so far can run.
    void require_stream(uint64_t position) noexcept { stream_position_ = position; }

    // Hands over what has been pushed. Waits only if every chunk is in use.
    Ticket flush() noexcept;
    void wait(Ticket ticket) noexcept;

private:
    using Runner = std::byte* (*)(std::byte* stored, Renderer& renderer) noexcept;  // returns the next command
    static constexpr size_t alignment = 8;
    static constexpr size_t chunk_bytes = 16 << 10;
    static constexpr size_t chunk_count = 128;
    struct Chunk;
    enum class Phase { Starting, Failed, Running, Stopping };

    static void recover(Renderer& renderer, const std::exception& failure) noexcept;
    void open_chunk() noexcept;
    void set_phase(Phase phase) noexcept;
    void run() noexcept;
    // Says that the chunks before `next` have run. False if no more will come.
    bool await_chunk(Ticket next) noexcept;
    void serve(Renderer& renderer) noexcept;

    std::byte* cursor_ = nullptr;
    std::byte* end_ = nullptr;
    uint64_t stream_position_ = 0;
    std::unique_ptr<Chunk[]> chunks_;
    std::unique_ptr<Context> context_;
    const RecorderOptions options_;

    platform::Monitor monitor_;  // guards the next three
    Phase phase_ = Phase::Starting;
    Ticket submitted_ = 0, executed_ = 0;

    platform::Thread thread_;
};

}  // namespace reglaze::gl
