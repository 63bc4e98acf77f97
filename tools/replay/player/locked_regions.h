// A recording shows writes to locked memory as memcpy calls to the addresses of the recorded process. This finds the
// lock that such an address belongs to, and converts from the recorded pitches to ours.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

struct Pitches {
    uint64_t row = 0, slice = 0;
};

struct Region {
    const void* object = nullptr;  // The lock was called on this object.
    // This is the buffer, surface or volume, which may be unlocked directly or through its texture.
    const void* part = nullptr;
    Shape shape;  // Only this part may be written.
    uint64_t recorded_address = 0;
    Pitches recorded;
    uint8_t* memory = nullptr;
    Pitches actual;
    uint64_t locks = 0;  // LockedRegions counts these.

    // This includes the padding after rows and slices, which the tracer may copy too.
    uint64_t recorded_size() const { return recorded.row == 0 ? 0 : recorded.slice * shape.slices; }
    void write(uint64_t offset, std::span<const uint8_t> bytes) const;
};

class LockedRegions {
public:
    void lock(const Region& region);
    // A buffer can be locked several times over, and all its regions stay valid until the last unlock.
    void unlock(const void* part);
    void forget(const void* object);

    // Returns false and writes nothing unless one region holds all of the bytes.
    bool write(uint64_t recorded_address, std::span<const uint8_t> bytes) const;

private:
    std::vector<Region> regions_;
};

}  // namespace reglaze::replay
