// What the objects of a device need from it, without the weight of the device's own header.
#pragma once

#include <cstdint>
#include <memory>
#include <unordered_set>

#include "d3d9/com/api.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct Palette;
class Storage;

// Taken by every COM method, and free unless the device was created with D3DCREATE_MULTITHREADED.
class DeviceLock {
public:
    explicit DeviceLock(bool multithreaded)
        : mutex_(multithreaded ? std::make_unique<platform::RecursiveMutex>() : nullptr) {}
    platform::Guard<platform::RecursiveMutex> acquire() const noexcept {
        return platform::Guard<platform::RecursiveMutex>(mutex_.get());
    }

private:
    std::unique_ptr<platform::RecursiveMutex> mutex_;
};

struct DeviceCore {
    IDirect3DDevice9Ex& device;
    const Api api;
    const D3DDEVICE_CREATION_PARAMETERS creation;
    gl::Recorder& recorder;
    DeviceLock lock{(creation.BehaviorFlags & D3DCREATE_MULTITHREADED) != 0};

    bool lost = false;
    // Counts the driver's contexts. What was uploaded to an earlier one is gone.
    uint32_t context_number = 0;
    // Objects that the program must release before Reset, counted while it holds them.
    uint32_t reset_blockers = 0;
    uint64_t video_memory_used = 0;
    uint32_t screen_width = 0, screen_height = 0;  // of the device's own back buffer
    uint32_t oversampling = 1;  // samples that draws really cover, for each that the program knows of
    // Set by a texture whose next sampling needs work first, so that other draws need not ask each bound texture.
    bool textures_stale = false;
    // Set by a surface that needs prepare_drawing() again before it is next drawn to.
    bool targets_stale = false;
    const Palette* palette = nullptr;  // the current texture palette
    std::unordered_set<Storage*> managed_textures;
};

}  // namespace reglaze::d3d9
