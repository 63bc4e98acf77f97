#include "gl_backend/resources/buffer.h"

#include <algorithm>
#include <cstring>

#include "gl_backend/commands/recorder.h"
#include "gl_backend/pipeline/renderer.h"

namespace reglaze::gl {

Owned<Buffer> create_buffer(Recorder& recorder, uint32_t size, bool dynamic) {
    Owned<Buffer> owned(new Buffer(size, dynamic ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW), {&recorder});
    recorder.inventory().buffers.insert(owned.get());
    recorder.submit([buffer = owned.get()](Renderer&) { buffer->allocate(); });
    return owned;
}

void destroy(Recorder& recorder, Buffer* buffer) noexcept {
    recorder.inventory().buffers.erase(buffer);
    recorder.forget(buffer);
    recorder.submit([buffer](Renderer& renderer) {
        renderer.state.forget(buffer);
        delete buffer;
    });
}

void upload(Recorder& recorder, Buffer& buffer, uint32_t offset, std::span<const std::byte> data) noexcept {
    while (!data.empty()) {
        const auto size = static_cast<uint32_t>(std::min<size_t>(data.size(), Recorder::max_staged_bytes));
        std::byte* staged = recorder.stage(size);
        std::memcpy(staged, data.data(), size);
        recorder.submit([&buffer, offset, staged, size](Renderer& renderer) {
            StreamBuffer& stream = renderer.stream;
            if (stream.holds(staged))
                glCopyNamedBufferSubData(*stream.buffer().name, *buffer.name, staged - stream.memory(), offset, size);
            else
                glNamedBufferSubData(*buffer.name, offset, size, staged);
        });
        offset += size;
        data = data.subspan(size);
    }
}

void discard(Recorder& recorder, Buffer& buffer) noexcept {
    recorder.submit([&buffer](Renderer&) { glInvalidateBufferData(*buffer.name); });
}

}  // namespace reglaze::gl
