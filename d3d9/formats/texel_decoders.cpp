// Every loop here runs along one row without branches, so that the compiler can vectorise it.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "d3d9/formats/decoders.h"
#include "d3d9/formats/texels.h"

namespace reglaze::d3d9 {
namespace {

// Memory that the game supplies may have any alignment.
template <class Value>
Value load(const std::byte* array, size_t index) {
    Value value;
    std::memcpy(&value, array + index * sizeof value, sizeof value);
    return value;
}

// `make_row(y, z)` returns a function that maps x to a decoded texel.
template <class MakeRow>
void decode_rows(const gl::Box& box, const gl::Pixels& to, MakeRow make_row) {
    const size_t left = box.x, width = box.width;
    for (uint32_t slice = 0; slice < box.depth; ++slice) {
        for (uint32_t row = 0; row < box.height; ++row) {
            const auto texel_at = make_row(box.y + row, box.z + slice);
            std::byte* __restrict out = to.data + slice * to.slice_pitch + row * to.row_pitch;
            for (size_t x = 0; x < width; ++x) {
                const auto texel = texel_at(left + x);
                std::memcpy(out + x * sizeof texel, &texel, sizeof texel);
            }
        }
    }
}

template <class Texel, class Convert>
void decode_each(const Texels& from, const gl::Box& box, const gl::Pixels& to, Convert convert) {
    decode_rows(box, to, [&](uint32_t y, uint32_t z) {
        return [convert, row = from.planes[0].at(0, y, z)](size_t x) { return convert(load<Texel>(row, x)); };
    });
}

template <int Shift, int Bits, int32_t One>
int32_t unsigned_field(uint32_t texel) {
    constexpr int32_t largest = (1 << Bits) - 1;
    return (static_cast<int32_t>(texel >> Shift & largest) * One + largest / 2) / largest;
}

constexpr int32_t signed_one = 32767;

// Unlike in OpenGL's signed formats, only the lowest value is -1.
template <int Shift, int Bits>
int32_t signed_field(uint32_t texel) {
    constexpr int32_t half = 1 << (Bits - 1);
    const int32_t value = static_cast<int32_t>(texel << (32 - Shift - Bits)) >> (32 - Bits);
    return std::max(value, 0) * signed_one / (half - 1) + std::min(value, 0) * signed_one / half;
}

uint64_t rgba16(int32_t red, int32_t green, int32_t blue, int32_t alpha = signed_one) {
    const auto pair = [](uint32_t low, uint32_t high) { return uint64_t{(low & 0xffff) | high << 16}; };
    return pair(red, green) | pair(blue, alpha) << 32;
}

uint32_t argb(uint32_t alpha, uint32_t red, uint32_t green, uint32_t blue) {
    return alpha << 24 | red << 16 | green << 8 | blue;
}

// Converts by ITU-R BT.601, with luma from 16 to 235.
uint32_t from_yuv(int32_t y, int32_t u, int32_t v) {
    const int32_t luma = 298 * (y - 16) + 128;
    const auto channel = [luma](int32_t chroma) { return std::clamp((luma + chroma) >> 8, 0, 255); };
    return argb(255, channel(409 * (v - 128)), channel(-100 * (u - 128) - 208 * (v - 128)), channel(516 * (u - 128)));
}

// Locates a component: `offset` is its first byte in a row of its plane, and `step` is the distance to the next.
struct Component {
    size_t plane, offset, step;
};

template <Component Y, Component U, Component V>
void decode_yuv(const Texels& from, const gl::Box& box, const gl::Pixels& to) {
    decode_rows(box, to, [&](uint32_t y, uint32_t z) {
        const auto row = [&](Component component) {
            return from.planes[component.plane].at(0, y, z) + component.offset;
        };
        return [luma = row(Y), blue = row(U), red = row(V)](size_t x) {
            return from_yuv(load<uint8_t>(luma, x * Y.step), load<uint8_t>(blue, x / 2 * U.step),
                            load<uint8_t>(red, x / 2 * V.step));
        };
    });
}

}  // namespace

void decode_r8g8b8(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    using Bytes = std::array<uint8_t, 3>;
    decode_each<Bytes>(from, box, to, [](Bytes texel) { return argb(255, texel[2], texel[1], texel[0]); });
}

void decode_a8r3g3b2(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint16_t>(from, box, to, [](uint32_t texel) {
        return argb(texel >> 8, unsigned_field<5, 3, 255>(texel), unsigned_field<2, 3, 255>(texel),
                    unsigned_field<0, 2, 255>(texel));
    });
}

void decode_a4l4(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint8_t>(from, box, to,
                         [](uint32_t texel) { return static_cast<uint16_t>(((texel >> 4) << 8 | (texel & 15)) * 17); });
}

void decode_a1(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_rows(box, to, [&](uint32_t y, uint32_t z) {
        return [row = from.planes[0].at(0, y, z)](size_t x) {
            return static_cast<uint8_t>((load<uint8_t>(row, x / 8) >> (7 - x % 8) & 1) * 255);
        };
    });
}

void decode_p8(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR* palette) {
    decode_each<uint8_t>(from, box, to, [palette](uint8_t index) { return uint32_t{palette[index]}; });
}

void decode_a8p8(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR* palette) {
    decode_each<uint16_t>(from, box, to, [palette](uint32_t texel) -> uint32_t {
        return (palette[texel & 0xff] & 0xffffff) | (texel >> 8) << 24;
    });
}

void decode_l6v5u5(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint16_t>(from, box, to, [](uint32_t texel) {
        return rgba16(signed_field<0, 5>(texel), signed_field<5, 5>(texel), unsigned_field<10, 6, signed_one>(texel));
    });
}

void decode_x8l8v8u8(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint32_t>(from, box, to, [](uint32_t texel) {
        return rgba16(signed_field<0, 8>(texel), signed_field<8, 8>(texel), unsigned_field<16, 8, signed_one>(texel));
    });
}

void decode_a2w10v10u10(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint32_t>(from, box, to, [](uint32_t texel) {
        return rgba16(signed_field<0, 10>(texel), signed_field<10, 10>(texel), signed_field<20, 10>(texel),
                      unsigned_field<30, 2, signed_one>(texel));
    });
}

void decode_w11v11u10(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint32_t>(from, box, to, [](uint32_t texel) {
        return rgba16(signed_field<0, 10>(texel), signed_field<10, 11>(texel), signed_field<21, 11>(texel));
    });
}

void decode_cxv8u8(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_each<uint16_t>(from, box, to, [](uint32_t texel) {
        const int32_t u = signed_field<0, 8>(texel), v = signed_field<8, 8>(texel);
        const int32_t rest = std::max(signed_one * signed_one - u * u - v * v, 0);
        return rgba16(u, v, static_cast<int32_t>(std::sqrt(static_cast<float>(rest))));
    });
}

void decode_yuy2(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_yuv<Component{0, 0, 2}, Component{0, 1, 4}, Component{0, 3, 4}>(from, box, to);
}

void decode_uyvy(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_yuv<Component{0, 1, 2}, Component{0, 0, 4}, Component{0, 2, 4}>(from, box, to);
}

void decode_yv12(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_yuv<Component{0, 0, 1}, Component{2, 0, 1}, Component{1, 0, 1}>(from, box, to);
}

void decode_nv12(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_yuv<Component{0, 0, 1}, Component{1, 0, 2}, Component{1, 1, 2}>(from, box, to);
}

}  // namespace reglaze::d3d9
