#include "gl_backend/rendering/stream_buffer.h"

#include <utility>

#include "gl_backend/driver/buffers.h"
#include "gl_backend/host/log.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::gl {
namespace {

// A block is bound at its declared size even when only its start is written.
constexpr uint32_t buffer_bytes = stream_segment_bytes + shader::max_block_bytes;
// This many segments are kept from the GPU, so that the game's thread can work ahead of the render thread.
constexpr size_t segments_for_the_game = 5;

}  // namespace

StreamBuffer::StreamBuffer(bool try_mapping) : mapped_(try_mapping), current_buffer_{buffer_bytes, true} {
    if (!mapped_ || !add_segment()) {
        log::info("Data is streamed through plain uploads, and not through mapped memory");
        mapped_ = false;
    }
    while (storage_.size() < segments_for_the_game && add_segment()) continue;
}

bool StreamBuffer::add_segment() {
    if (storage_.size() == max_stream_segments) return false;
    Storage added{{{buffer_bytes, true}}};
    if (mapped_) {
        MappedBuffer buffer = create_mapped_buffer(buffer_bytes);
        if (!buffer.memory) return false;
        added.name = std::move(buffer.name);
        added.segment.memory = buffer.memory;
    } else {
        added.name = create_gl_buffer(buffer_bytes, GL_STREAM_DRAW);
        added.unmapped = std::make_unique_for_overwrite<std::byte[]>(stream_segment_bytes);
        added.segment.memory = added.unmapped.get();
    }
    added.segment.buffer.name = *added.name;
    free_.push(&storage_.emplace_back(std::move(added)).segment);
    return true;
}

void StreamBuffer::commit(const StreamPosition& position) {
    if (!position.segment) return;
    if (std::exchange(current_, position.segment) != position.segment) {
        current_buffer_.name = current_->buffer.name;
        committed_ = 0;
        // With new storage, the driver can tell that no draw reads what is being written.
        if (!mapped_) orphan_buffer(current_buffer_.name, buffer_bytes, GL_STREAM_DRAW);
    }
    if (mapped_ || position.end <= committed_) return;
    write_buffer(current_buffer_.name, committed_, {current_->memory + committed_, position.end - committed_});
    committed_ = position.end;
}

void StreamBuffer::leave_segment() {
    StreamSegment* const left = std::exchange(current_, nullptr);
    if (!mapped_) return free_.push(left);
    // Looking comes before the new fence, which has no chance of having been passed.
    const auto free_oldest = [this] {
        free_.push(in_use_.front().segment);
        in_use_.pop_front();
    };
    while (!in_use_.empty() && in_use_.front().fence.passed()) free_oldest();
    in_use_.push_back({left, Fence::insert()});
    if (storage_.size() - in_use_.size() >= segments_for_the_game || add_segment()) return;
    in_use_.front().fence.wait();
    free_oldest();
}

}  // namespace reglaze::gl
