#include "d3d9/presentation/hud_font.h"

#include <algorithm>

#include "gl_backend/host/ascii.h"

namespace reglaze::d3d9 {
namespace {

constexpr int32_t glyph_columns = 3, glyph_rows = 5, dot_size = 2;

struct Glyph {
    char letter;
    uint16_t dots;  // Each octal digit is a row, starting at the top.
};

// clang-format off
constexpr Glyph glyphs[] = {
    {'0', 075557}, {'1', 026227}, {'2', 071747}, {'3', 071317}, {'4', 055711}, {'5', 074717}, {'6', 074757},
    {'7', 071122}, {'8', 075757}, {'9', 075717}, {'A', 025755}, {'B', 065656}, {'C', 034443}, {'D', 065556},
    {'E', 074647}, {'F', 074644}, {'G', 034553}, {'H', 055755}, {'I', 072227}, {'J', 011152}, {'K', 055655},
    {'L', 044447}, {'M', 057755}, {'N', 065555}, {'O', 025552}, {'P', 065644}, {'Q', 025573}, {'R', 065655},
    {'S', 034216}, {'T', 072222}, {'U', 055557}, {'V', 055552}, {'W', 055775}, {'X', 055255}, {'Y', 055222},
    {'Z', 071247}, {'.', 000002}, {',', 000024}, {'-', 000700}, {'/', 011244}, {'(', 012221}, {')', 042224},
};
// clang-format on

uint16_t dots_of(char letter) {
    letter = ascii::to_upper(letter);
    const auto* glyph =
        std::find_if(std::begin(glyphs), std::end(glyphs), [&](const Glyph& known) { return known.letter == letter; });
    return glyph != std::end(glyphs) ? glyph->dots : 0;
}

}  // namespace

void draw_text(Picture& picture, int32_t left, int32_t top, std::string_view text, D3DCOLOR color) {
    for (const char letter : text) {
        const uint16_t dots = dots_of(letter);
        for (int32_t dot = 0; dot < glyph_columns * glyph_rows; ++dot) {
            if (!(dots >> (glyph_columns * glyph_rows - 1 - dot) & 1)) continue;
            picture.fill(
                {left + dot % glyph_columns * dot_size, top + dot / glyph_columns * dot_size, dot_size, dot_size},
                color);
        }
        left += letter_cell.width;
    }
}

}  // namespace reglaze::d3d9
