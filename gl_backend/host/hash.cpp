#include "gl_backend/host/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace reglaze {

uint64_t hash_bytes(const void* data, size_t size, uint64_t seed) noexcept {
    return XXH3_64bits_withSeed(data, size, seed);
}

}  // namespace reglaze
