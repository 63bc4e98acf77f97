// Our objects, by the addresses that they had in the recording.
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

// How the program came by an object, which decides how long it lives.
enum class Origin {
    Created,
    Device,    // created, and everything made from it ends with it
    Part,      // a texture's surface, or another interface of an object: lives and dies with the whole
    Borrowed,  // from a getter; back buffers and their like stay usable with a count of zero
};

struct Object {
    ComPtr<IUnknown> reference;
    Origin origin = Origin::Created;
    uint64_t device = 0, source = 0;  // recorded addresses; the source is the object that handed it out
    uint64_t known_since = 0;         // the first call that can have meant this object, and no earlier one
    bool released = false;
    std::vector<uint64_t> handed_out;                // what may have to go with it
    std::unordered_map<uint64_t, uint32_t> handles;  // a Direct3D 8 device's shaders and state blocks

    const IID* last_iid = nullptr;  // the last answer of QueryInterface
    void* last_interface = nullptr;

    // Null if the object is of another type. Adds no reference.
    void* as(const IID& iid);
};

class Objects {
public:
    explicit Objects(LockedRegions& regions) : regions_(regions) {}

    // Null if there is none. A released object that is used again was bound to its device, and is kept from then on.
    Object* use(uint64_t address);

    // `reference` is null if we failed to make what the recording made.
    void add(uint64_t address, ComPtr<IUnknown> reference, Origin origin, uint64_t source, uint64_t known_since);
    // The program has got another reference to an object that it knew. False if the table does not know it.
    bool revive(uint64_t address);
    void release_last(uint64_t address, uint64_t call_number);
    // Lets go of all that the program has released, which would make a Reset fail.
    void drop_released(uint64_t device);

    size_t size() const { return objects_.size(); }

private:
    Object* find(uint64_t address);
    uint64_t whole_of(uint64_t address);
    void drop(uint64_t address);
    void drop_of_device(uint64_t device, bool only_released);

    LockedRegions& regions_;
    std::unordered_map<uint64_t, Object> objects_;
    std::deque<uint64_t> lingering_;  // the objects released last, in case they are used again
};

}  // namespace reglaze::replay
