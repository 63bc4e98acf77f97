// Stores the lights. A game may define any number under any indices, and enable more than can be active.
#pragma once

#include <span>
#include <vector>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class Lights {
public:
    struct Light {
        DWORD index;
        D3DLIGHT9 parameters;
        bool enabled;
    };

    const Light* find(DWORD index) const;
    // Defines a white directional light if there is none. Throws std::bad_alloc.
    Light& define(DWORD index);
    void enable(Light& light, bool enabled);

    std::span<const Light> all() const { return lights_; }

    // Calls `visit` with the parameters of each active light. These are the first `limit` valid lights that were
    // enabled.
    template <class Visit>
    void for_each_active(unsigned limit, Visit visit) const {
        for (const DWORD index : enabled_) {
            const D3DLIGHT9& light = find(index)->parameters;
            if (light.Type < D3DLIGHT_POINT || light.Type > D3DLIGHT_DIRECTIONAL) continue;
            if (limit-- == 0) return;
            visit(light);
        }
    }

private:
    std::vector<Light> lights_;  // These are sorted by index.
    std::vector<DWORD> enabled_;
};

}  // namespace reglaze::d3d9
