#include "gl_backend/resources/byte_key.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace reglaze::gl {

uint64_t hash_bytes(const void* data, size_t size, uint64_t seed) noexcept {
    return XXH3_64bits_withSeed(data, size, seed);
}

}  // namespace reglaze::gl
