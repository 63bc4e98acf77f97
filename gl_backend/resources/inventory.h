// Every texture and buffer of a recorder, so that they can move to another context. The program's thread keeps the
// lists, and waits while the render thread goes through them.
#pragma once

#include <unordered_set>

namespace reglaze::gl {

class Buffer;
class Texture;

struct Inventory {
    std::unordered_set<Texture*> textures;
    std::unordered_set<Buffer*> buffers;

    void deallocate() const noexcept;
    void allocate() const;
};

}  // namespace reglaze::gl
