// Hashing, and hash tables whose keys are compared as bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <unordered_map>

namespace reglaze {

uint64_t hash_bytes(const void* data, size_t size, uint64_t seed = 0) noexcept;

// `Key` must have no padding.
template <class Key>
struct AsBytes {
    size_t operator()(const Key& key) const noexcept { return static_cast<size_t>(hash_bytes(&key, sizeof key)); }
    bool operator()(const Key& a, const Key& b) const noexcept {
        return std::memcmp(&a, &b, sizeof a) == 0;  // NOLINT(bugprone-suspicious-memory-comparison)
    }
};

template <class Key, class Value>
using ByteMap = std::unordered_map<Key, Value, AsBytes<Key>, AsBytes<Key>>;

}  // namespace reglaze
