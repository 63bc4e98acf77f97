#include "gl_backend/resources/inventory.h"

#include "gl_backend/resources/buffer_object.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {

void Inventory::deallocate() const noexcept {
    for (Texture* texture : textures) texture->deallocate();
    for (Buffer* buffer : buffers) buffer->name = {};
}

void Inventory::allocate() const {
    for (Texture* texture : textures) texture->allocate_cleared();
    for (Buffer* buffer : buffers) buffer->allocate();
}

}  // namespace reglaze::gl
