// Maps the addresses in a recording to our objects.
//
// The table holds one reference to each, so no sequence of recorded AddRef and Release calls can leave it with a
// dangling pointer. It lets go once a recorded Release has returned zero.
#pragma once

#include <objbase.h>

#include <cstdint>
#include <deque>
#include <unordered_map>
#include <vector>

#include "d3d9/com/com_ptr.h"
#include "tools/replay/player/locked_regions.h"

namespace reglaze::replay {

// Says how the game got an object, which decides how long it lives.
enum class Origin {
    Created,
    Device,    // It was created, and everything made from it ends with it.
    Part,      // It is a texture's surface or another interface of an object, and lives as long as its owner.
    Borrowed,  // It came from a getter. Back buffers and the like stay usable with a count of zero.
};

struct Object {
    ComPtr<IUnknown> reference;
    Origin origin = Origin::Created;
    uint64_t device = 0, source = 0;  // These are recorded addresses. The source is the object that returned this one.
    uint64_t known_since = 0;         // No call before this number can refer to this object.
    bool released = false;
    std::vector<uint64_t> children;                  // These objects may have to be dropped with it.
    std::unordered_map<uint64_t, uint32_t> handles;  // These are a Direct3D 8 device's shaders and state blocks.

    const IID* last_iid = nullptr;  // These two cache the last QueryInterface.
    void* last_interface = nullptr;

    // Returns null if the object is of another type. It adds no reference.
    void* as(const IID& iid);
};

class Objects {
public:
    explicit Objects(LockedRegions& regions) : regions_(regions) {}

    // Returns null if there is no such object. A released object that is used again must be bound to its device, so it
    // is kept from then on.
    Object* use(uint64_t address);

    // `reference` is null if we failed to make what the recording made.
    void add(uint64_t address, ComPtr<IUnknown> reference, Origin origin, uint64_t source, uint64_t known_since);
    // Notes that the game got another reference to an object. Returns false if the table does not know it.
    bool revive(uint64_t address);
    void release_last(uint64_t address, uint64_t call_number);
    // Drops the objects that the game has released, which would otherwise make Reset fail.
    void drop_released(uint64_t device);

    size_t size() const { return objects_.size(); }

private:
    Object* find(uint64_t address);
    uint64_t owner_of(uint64_t address);
    void drop(uint64_t address);
    void drop_of_device(uint64_t device, bool only_released);

    LockedRegions& regions_;
    std::unordered_map<uint64_t, Object> objects_;
    std::deque<uint64_t> recently_released_;  // The objects released last are kept in case they are used again.
};

}  // namespace reglaze::replay
