#include "tools/replay/player/objects.h"

#include <algorithm>
#include <utility>

namespace reglaze::replay {
namespace {

constexpr size_t kept_released_objects = 8;

}  // namespace

void* Object::as(const IID& iid) {
    if (last_iid != &iid) {
        void* found = nullptr;
        if (FAILED(reference->QueryInterface(iid, &found))) return nullptr;
        static_cast<IUnknown*>(found)->Release();
        last_iid = &iid;
        last_interface = found;
    }
    return last_interface;
}

Object* Objects::use(uint64_t address) {
    Object* object = find(address);
    if (object && object->released) std::erase(recently_released_, address);
    return object;
}

void Objects::add(uint64_t address, ComPtr<IUnknown> reference, Origin origin, uint64_t source, uint64_t known_since) {
    if (const Object* known = find(address)) {
        // If a getter names a live object that the game created, the table is right, even if our device has another one
        // bound.
        const bool own = origin == Origin::Borrowed && known->origin != Origin::Borrowed && !known->released;
        if (own || known->reference.get() == reference.get()) {
            revive(address);
            return;
        }
        drop(address);
    }
    if (origin == Origin::Part) source = owner_of(source);
    Object* parent = find(source);
    if (!reference || (origin == Origin::Part && !parent)) return;

    const uint64_t device = origin == Origin::Device ? address : parent ? parent->device : 0;
    if (parent && origin != Origin::Created && origin != Origin::Device && parent->origin != Origin::Device &&
        std::find(parent->children.begin(), parent->children.end(), address) == parent->children.end()) {
        parent->children.push_back(address);
    }
    objects_.emplace(address, Object{std::move(reference), origin, device, source, known_since});
}

bool Objects::revive(uint64_t address) {
    Object* whole = use(owner_of(address));
    if (whole) whole->released = false;
    return whole != nullptr;
}

void Objects::release_last(uint64_t address, uint64_t call_number) {
    // Before a Release returns, another thread may already have made a new object at its address.
    const Object* named = find(address);
    if (!named || call_number < named->known_since) return;

    address = owner_of(address);
    Object* whole = find(address);
    if (!whole || whole->released) return;
    if (whole->origin == Origin::Device) return drop(address);
    whole->released = true;
    if (whole->origin == Origin::Borrowed) return;
    recently_released_.push_back(address);
    if (recently_released_.size() > kept_released_objects) drop(recently_released_.front());
}

void Objects::drop_released(uint64_t device) { drop_of_device(device, true); }

Object* Objects::find(uint64_t address) {
    const auto found = objects_.find(address);
    return found == objects_.end() ? nullptr : &found->second;
}

uint64_t Objects::owner_of(uint64_t address) {
    const Object* object = find(address);
    return object && object->origin == Origin::Part ? object->source : address;
}

void Objects::drop(uint64_t address) {
    std::vector<uint64_t> to_drop{address};
    while (!to_drop.empty()) {
        const auto node = objects_.extract(to_drop.back());
        to_drop.pop_back();
        if (!node) continue;
        const Object& object = node.mapped();
        std::erase(recently_released_, node.key());
        regions_.forget(object.reference.get());
        if (object.origin == Origin::Device) drop_of_device(node.key(), false);
        for (const uint64_t child : object.children) {
            const Object* other = find(child);
            const bool dropped_too =
                other && other->source == node.key() && (other->origin == Origin::Part || other->released);
            if (dropped_too) to_drop.push_back(child);
        }
    }
}

void Objects::drop_of_device(uint64_t device, bool only_released) {
    std::vector<uint64_t> to_drop;
    for (const auto& [address, object] : objects_) {
        if (object.device == device && (object.released || !only_released)) to_drop.push_back(address);
    }
    for (const uint64_t address : to_drop) drop(address);
}

}  // namespace reglaze::replay
