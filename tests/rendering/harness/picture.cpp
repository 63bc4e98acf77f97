#include "tests/rendering/harness/picture.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <sstream>

namespace reglaze::test {
namespace {

struct Channel {
    unsigned shift = 0, bits = 0;
};

struct Layout {
    D3DFORMAT format;
    unsigned bytes;
    bool floating;
    std::array<Channel, 4> rgba;
};

constexpr Layout layouts[] = {
    {D3DFMT_A8R8G8B8, 4, false, {{{16, 8}, {8, 8}, {0, 8}, {24, 8}}}},
    {D3DFMT_X8R8G8B8, 4, false, {{{16, 8}, {8, 8}, {0, 8}}}},
    {D3DFMT_A8B8G8R8, 4, false, {{{0, 8}, {8, 8}, {16, 8}, {24, 8}}}},
    {D3DFMT_X8B8G8R8, 4, false, {{{0, 8}, {8, 8}, {16, 8}}}},
    {D3DFMT_R5G6B5, 2, false, {{{11, 5}, {5, 6}, {0, 5}}}},
    {D3DFMT_X1R5G5B5, 2, false, {{{10, 5}, {5, 5}, {0, 5}}}},
    {D3DFMT_A1R5G5B5, 2, false, {{{10, 5}, {5, 5}, {0, 5}, {15, 1}}}},
    {D3DFMT_A4R4G4B4, 2, false, {{{8, 4}, {4, 4}, {0, 4}, {12, 4}}}},
    {D3DFMT_A2R10G10B10, 4, false, {{{20, 10}, {10, 10}, {0, 10}, {30, 2}}}},
    {D3DFMT_A2B10G10R10, 4, false, {{{0, 10}, {10, 10}, {20, 10}, {30, 2}}}},
    {D3DFMT_G16R16, 4, false, {{{0, 16}, {16, 16}}}},
    {D3DFMT_A16B16G16R16, 8, false, {{{0, 16}, {16, 16}, {32, 16}, {48, 16}}}},
    {D3DFMT_R16F, 2, true, {{{0, 16}}}},
    {D3DFMT_G16R16F, 4, true, {{{0, 16}, {16, 16}}}},
    {D3DFMT_A16B16G16R16F, 8, true, {{{0, 16}, {16, 16}, {32, 16}, {48, 16}}}},
    {D3DFMT_R32F, 4, true, {{{0, 32}}}},
    {D3DFMT_G32R32F, 8, true, {{{0, 32}, {32, 32}}}},
    {D3DFMT_A32B32G32R32F, 16, true, {{{0, 32}, {32, 32}, {64, 32}, {96, 32}}}},
};

float from_half(uint32_t bits) {
    const int exponent = static_cast<int>(bits >> 10 & 31);
    const auto fraction = static_cast<float>(bits & 1023);
    const float size = exponent == 31  ? (fraction == 0 ? INFINITY : NAN)
                       : exponent == 0 ? std::ldexp(fraction, -24)
                                       : std::ldexp(fraction + 1024, exponent - 25);
    return bits & 0x8000 ? -size : size;
}

float read_channel(const BYTE* pixel, Channel channel, bool floating) {
    if (channel.bits == 0) return 1;
    if (channel.bits == 32) {
        float value = 0;
        std::memcpy(&value, pixel + channel.shift / 8, sizeof value);
        return value;
    }
    uint32_t bits = 0;
    std::memcpy(&bits, pixel + channel.shift / 8, (channel.shift % 8 + channel.bits + 7) / 8);
    const uint32_t maximum = (1u << channel.bits) - 1;
    const uint32_t value = bits >> channel.shift % 8 & maximum;
    return floating ? from_half(value) : static_cast<float>(value) / static_cast<float>(maximum);
}

Color read_pixel(const BYTE* pixel, const Layout& layout) {
    const auto channel = [&](int index) { return read_channel(pixel, layout.rgba[index], layout.floating); };
    return {channel(0), channel(1), channel(2), channel(3)};
}

}  // namespace

Color Color::from(D3DCOLOR argb) { return read_pixel(reinterpret_cast<const BYTE*>(&argb), layouts[0]); }

D3DCOLOR Color::packed() const {
    const auto byte = [](float value) { return static_cast<DWORD>(std::lround(std::clamp(value, 0.0f, 1.0f) * 255)); };
    return D3DCOLOR_ARGB(byte(a), byte(r), byte(g), byte(b));
}

std::ostream& operator<<(std::ostream& stream, const Color& color) {
    return stream << "rgba(" << color.r << ", " << color.g << ", " << color.b << ", " << color.a << ")";
}

Picture::Picture(D3DFORMAT format, UINT width, UINT height, const D3DLOCKED_RECT& memory)
    : width_(width), height_(height), pixels_(size_t{width} * height) {
    const Layout* layout = std::ranges::find(layouts, format, &Layout::format);
    if (layout == std::end(layouts)) FAIL("The harness cannot read format " << format);
    for (UINT y = 0; y < height; ++y) {
        const BYTE* row = static_cast<const BYTE*>(memory.pBits) + y * memory.Pitch;
        for (UINT x = 0; x < width; ++x) pixels_[y * width + x] = read_pixel(row + x * layout->bytes, *layout);
    }
}

Color Picture::at(UINT x, UINT y) const {
    if (x >= width_ || y >= height_) FAIL("Pixel " << x << ", " << y << " is outside the picture");
    return pixels_[y * width_ + x];
}

UINT Picture::count(const Color& color) const {
    const IsColor wanted(color);
    return static_cast<UINT>(std::ranges::count_if(pixels_, [&](const Color& pixel) { return wanted.match(pixel); }));
}

IsColor IsColor::within(float tolerance) const {
    IsColor matcher = *this;
    matcher.tolerance_ = tolerance;
    return matcher;
}

bool IsColor::match(const Color& actual) const {
    const auto close = [&](float a, float b) { return a == b || std::abs(a - b) <= tolerance_; };
    return close(actual.r, expected_.r) && close(actual.g, expected_.g) && close(actual.b, expected_.b) &&
           (!checks_alpha_ || close(actual.a, expected_.a));
}

std::string IsColor::describe() const {
    std::ostringstream text;
    text << "is " << expected_ << " within " << tolerance_ << (checks_alpha_ ? "" : ", whatever its alpha");
    return text.str();
}

}  // namespace reglaze::test
