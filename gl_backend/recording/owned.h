// Owns an object that queued commands may still use. It is destroyed by the render thread, after them.
#pragma once

#include <memory>

namespace reglaze::gl {

class Recorder;

struct QueuedDelete {
    Recorder* recorder = nullptr;
    template <class Object>
    void operator()(Object* object) const noexcept {
        destroy(*recorder, object);
    }
};

template <class Object>
using Owned = std::unique_ptr<Object, QueuedDelete>;

}  // namespace reglaze::gl
