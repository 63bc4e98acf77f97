#include "d3d9/state/lights.h"

#include <algorithm>

namespace reglaze::d3d9 {
namespace {

auto place_of(auto& lights, DWORD index) {
    return std::partition_point(lights.begin(), lights.end(),
                                [index](const auto& light) { return light.index < index; });
}

}  // namespace

const Lights::Light* Lights::find(DWORD index) const {
    const auto place = place_of(lights_, index);
    return place != lights_.end() && place->index == index ? &*place : nullptr;
}

Lights::Light& Lights::define(DWORD index) {
    const auto place = place_of(lights_, index);
    if (place != lights_.end() && place->index == index) return *place;
    const D3DLIGHT9 white{.Type = D3DLIGHT_DIRECTIONAL, .Diffuse = {1, 1, 1, 0}, .Direction = {0, 0, 1}};
    return *lights_.insert(place, {index, white, false});
}

void Lights::enable(Light& light, bool enabled) {
    if (enabled)
        enabled_.push_back(light.index);
    else
        std::erase(enabled_, light.index);
    light.enabled = enabled;
}

}  // namespace reglaze::d3d9
