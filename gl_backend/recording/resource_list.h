// Every texture and buffer of a recorder, so that they can be allocated again after the GL context is lost.
#pragma once

#include <unordered_set>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/commands/texture.h"

namespace reglaze::gl {

struct ResourceList {
    std::unordered_set<Texture*> textures;
    std::unordered_set<Buffer*> buffers;
};

}  // namespace reglaze::gl
