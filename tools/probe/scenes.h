// The scenes of the check. Each answer follows from Direct3D's documentation, unless its scene says otherwise.
#pragma once

#include <bit>
#include <span>
#include <string_view>

#include "tools/probe/canvas.h"

namespace reglaze::probe {

struct Scene {
    std::string_view name;
    // It throws std::runtime_error if the picture is wrong, and NotInCaps if a game would not draw it.
    void (*draw)(Canvas& canvas);
};

struct NotInCaps {};

std::span<const Scene> scenes_of_both_apis();
std::span<const Scene> scenes_of_direct3d9();

inline constexpr D3DCOLOR black = 0xff000000, white = 0xffffffff, grey = 0xff808080;
inline constexpr D3DCOLOR red = 0xffff0000, green = 0xff00ff00, blue = 0xff0000ff, yellow = 0xffffff00;

// Throws std::runtime_error unless red, green and blue are right, within rounding.
void expect(Canvas& canvas, D3DCOLOR expected, UINT x = canvas_size / 2, UINT y = canvas_size / 2);
void draw_and_expect(Canvas& canvas, D3DCOLOR expected, const Quad& quad = {});

inline DWORD bits_of(float value) { return std::bit_cast<DWORD>(value); }
inline Image one_texel(D3DCOLOR color) { return {.words = {color}}; }
// This has red and green above blue and white.
inline Image quarters() { return {.edge = 2, .words = {red, green, blue, white}}; }

}  // namespace reglaze::probe
