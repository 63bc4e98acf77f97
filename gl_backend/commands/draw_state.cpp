#include "gl_backend/commands/draw_state.h"

namespace reglaze::gl {

void DrawState::forget(const Texture* texture) {
    for (Image& image : targets.color)
        if (image.texture == texture) image = {};
    if (targets.depth.texture == texture) targets.depth = {};
    for (TextureBinding& binding : textures)
        if (binding.texture == texture) binding = {};
}

void DrawState::forget(const Buffer* buffer) {
    for (VertexStream& stream : streams)
        if (stream.buffer == buffer) stream.buffer = nullptr;
    if (indices == buffer) indices = nullptr;
}

void DrawState::forget(const Program* program) {
    if (vertex_program == program) vertex_program = nullptr;
    if (pixel_program == program) pixel_program = nullptr;
}

}  // namespace reglaze::gl
