// Defines colours, pictures that were read back, and the matcher that compares them.
#pragma once

#include <d3d9.h>

#include <catch2/catch.hpp>
#include <string>
#include <vector>

namespace reglaze::test {

struct Color {
    float r = 0, g = 0, b = 0, a = 1;

    static Color from(D3DCOLOR argb);
    D3DCOLOR packed() const;
};

inline constexpr Color black{0, 0, 0}, white{1, 1, 1}, red{1, 0, 0}, green{0, 1, 0}, blue{0, 0, 1};
inline constexpr Color yellow{1, 1, 0}, cyan{0, 1, 1}, magenta{1, 0, 1};

std::ostream& operator<<(std::ostream& stream, const Color& color);

class Picture {
public:
    Picture(D3DFORMAT format, UINT width, UINT height, const D3DLOCKED_RECT& memory);

    UINT width() const { return width_; }
    UINT height() const { return height_; }
    // Channels that the format lacks are 1.
    Color at(UINT x, UINT y) const;
    Color centre() const { return at(width_ / 2, height_ / 2); }
    // Returns the number of pixels that IsColor(color) accepts.
    UINT count(const Color& color) const;

private:
    UINT width_, height_;
    std::vector<Color> pixels_;
};

class IsColor : public Catch::MatcherBase<Color> {
public:
    explicit IsColor(const Color& expected) : expected_(expected) {}
    IsColor(float r, float g, float b, float a) : expected_{r, g, b, a} {}
    // Leaves alpha unchecked.
    IsColor(float r, float g, float b) : expected_{r, g, b}, checks_alpha_(false) {}

    IsColor within(float tolerance) const;

    bool match(const Color& actual) const override;
    std::string describe() const override;

private:
    Color expected_;
    bool checks_alpha_ = true;
    float tolerance_ = 2.01f / 255;
};

// This ignores alpha.
inline IsColor Shows(const Color& color) { return {color.r, color.g, color.b}; }

}  // namespace reglaze::test
