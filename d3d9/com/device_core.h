// Holds what every object of a device needs, so that none has to include the device's header. Data that only resources
// need belongs in ResourceManager.
#pragma once

#include <cstdint>
#include <memory>

#include "d3d9/com/api_rules.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

// Every COM method takes this lock. It does nothing unless the device was created with D3DCREATE_MULTITHREADED.
class DeviceLock {
    using Mutex = platform::RecursiveMutex;

public:
    explicit DeviceLock(bool multithreaded)
        : mutex_(multithreaded ? std::make_unique<Mutex>(Mutex::SentMessages::Answered) : nullptr) {}
    platform::Guard<Mutex> acquire() const noexcept { return platform::Guard<Mutex>(mutex_.get()); }

private:
    std::unique_ptr<Mutex> mutex_;
};

struct DeviceCore {
    IDirect3DDevice9Ex& device;
    const Api api;
    const D3DDEVICE_CREATION_PARAMETERS creation;
    gl::Recorder& recorder;
    const ApiRules& rules = rules_of(api);
    DeviceLock lock{(creation.BehaviorFlags & D3DCREATE_MULTITHREADED) != 0};

    bool lost = false;
    // Counts the GL contexts that the device has had. Whatever was uploaded to an earlier one is gone.
    uint32_t context_number = 0;
    // Counts the objects that the game still holds and must release before Reset.
    uint32_t reset_blockers = 0;
};

}  // namespace reglaze::d3d9
