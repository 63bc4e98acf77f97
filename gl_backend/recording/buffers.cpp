#include "gl_backend/recording/buffers.h"

#include <algorithm>
#include <cstring>

#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

Owned<Buffer> create_buffer(Recorder& recorder, uint32_t size, bool dynamic) {
    Owned<Buffer> owned(new Buffer{size, dynamic}, {&recorder});
    recorder.resources().buffers.insert(owned.get());
    recorder.submit([buffer = owned.get()](Renderer& renderer) { renderer.allocate(*buffer); });
    return owned;
}

void destroy(Recorder& recorder, Buffer* buffer) noexcept {
    recorder.resources().buffers.erase(buffer);
    recorder.forget(buffer);
    recorder.submit([buffer](Renderer& renderer) {
        renderer.deallocate(*buffer);
        delete buffer;
    });
}

void upload(Recorder& recorder, Buffer& buffer, uint32_t offset, std::span<const std::byte> data) noexcept {
    while (!data.empty()) {
        const auto size = static_cast<uint32_t>(std::min<size_t>(data.size(), Recorder::max_staged_bytes));
        std::byte* staged = recorder.stage(size);
        std::memcpy(staged, data.data(), size);
        recorder.submit([&buffer, offset, staged, size](Renderer& renderer) {
            renderer.upload(buffer, offset, {staged, size});
        });
        offset += size;
        data = data.subspan(size);
    }
}

void discard(Recorder& recorder, Buffer& buffer) noexcept {
    recorder.submit([&buffer](Renderer& renderer) { renderer.discard(buffer); });
}

}  // namespace reglaze::gl
