#include "d3d9/resources/shared_handles.h"

#include <map>

#include "d3d9/resources/storage.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

struct Registry {
    struct Entry {
        const DeviceCore* owner;
        std::weak_ptr<Storage> storage;
    };

    platform::RecursiveMutex mutex;
    std::map<HANDLE, Entry> entries;
    uintptr_t handle_count = 0;
};

Registry& registry() {
    static Registry instance;
    return instance;
}

}  // namespace

HANDLE share(const std::shared_ptr<Storage>& storage) {
    Registry& known = registry();
    const platform::Guard guard(&known.mutex);
    std::erase_if(known.entries, [](const auto& entry) { return entry.second.storage.expired(); });
    auto* const handle = reinterpret_cast<HANDLE>(++known.handle_count);
    known.entries[handle] = {&storage->core(), storage};
    return handle;
}

std::shared_ptr<Storage> open_shared(DeviceCore& core, const ImageDesc& desc, HANDLE handle) {
    Registry& known = registry();
    const platform::Guard guard(&known.mutex);
    const auto found = known.entries.find(handle);
    if (found == known.entries.end() || found->second.owner != &core) {
        log::unsupported("A shared resource can be opened only on the device that created it");
        return nullptr;
    }
    std::shared_ptr<Storage> storage = found->second.storage.lock();
    return storage && storage->desc() == desc ? storage : nullptr;
}

}  // namespace reglaze::d3d9
