// How a texture is sampled.
#pragma once

#include <array>
#include <cstdint>

namespace reglaze::gl {

enum class Filter : uint8_t { None, Nearest, Linear };  // None applies only to mipmaps.
enum class Address : uint8_t { Wrap, Mirror, Clamp, Border, MirrorOnce };

struct SamplerState {
    Filter minify = Filter::Nearest, magnify = Filter::Nearest, mip = Filter::None;
    std::array<Address, 3> address{};
    uint8_t anisotropy = 1;
    bool compare = false;  // The comparison passes where the coordinate is at most the depth.
    float lod_bias = 0;
    std::array<uint8_t, 4> border{};  // Red comes first.
    bool operator==(const SamplerState&) const = default;
};

}  // namespace reglaze::gl
