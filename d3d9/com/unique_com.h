// Owns one public reference to any COM object. It needs neither version's header, so programs can use it too.
#pragma once

#include <memory>

namespace reglaze {

struct ComReleaser {
    template <class Interface>
    void operator()(Interface* object) const {
        object->Release();
    }
};

template <class Interface>
using UniqueCom = std::unique_ptr<Interface, ComReleaser>;

}  // namespace reglaze
