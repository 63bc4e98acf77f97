#include "shader_translate/bytecode/registers.h"

#include <charconv>
#include <iterator>

#include "shader_translate/bytecode/tokens.h"

namespace reglaze::shader {
namespace {

constexpr std::string_view raster_names[] = {"oPos", "oFog", "oPts"};
constexpr std::string_view depth_names[] = {"oDepth"};
constexpr std::string_view loop_names[] = {"aL"};
constexpr std::string_view misc_names[] = {"vPos", "vFace"};

// clang-format off
constexpr FileInfo table[] = {
//   file                type  size  spelling
    {File::Temp,         0,    32,   "r"},
    {File::Input,        1,    16,   "v"},
    {File::Const,        2,    8192, "c"},
    {File::Address,      3,    1,    "a"},
    {File::Texture,      3,    8,    "t"},
    {File::RasterOut,    4,    3,    "", raster_names},
    {File::ColorVarying, 5,    2,    "oD"},
    {File::TexCoordOut,  6,    8,    "oT"},
    {File::Output,       6,    16,   "o"},
    {File::ConstInt,     7,    2048, "i"},
    {File::ColorOut,     8,    4,    "oC"},
    {File::DepthOut,     9,    1,    "", depth_names},
    {File::Sampler,      10,   16,   "s"},
    {File::ConstBool,    14,   2048, "b"},
    {File::LoopCounter,  15,   1,    "", loop_names},
    {File::Misc,         17,   2,    "", misc_names},
    {File::Label,        18,   2048, "l"},
    {File::Predicate,    19,   1,    "p"},
};
// clang-format on

static_assert(
    [] {
        for (size_t i = 0; i < std::size(table); ++i)
            if (static_cast<size_t>(table[i].file) != i) return false;
        return true;
    }(),
    "The rows must follow the order of the enumeration");
static_assert(std::size(table) == static_cast<size_t>(File::Predicate) + 1);

// A token holds 11 bits of register number, so constants from c2048 on take three further types.
constexpr unsigned bank_size = 2048;
constexpr unsigned second_bank_type = 11;
constexpr unsigned last_bank_type = 13;

}  // namespace

std::span<const FileInfo> file_table() { return table; }

const FileInfo& info_of(File file) { return table[static_cast<size_t>(file)]; }

std::optional<Register> register_from_token(unsigned type, unsigned number, Profile profile) {
    if (type >= second_bank_type && type <= last_bank_type) {
        return Register{File::Const, static_cast<uint16_t>((type - second_bank_type + 1) * bank_size + number)};
    }
    for (const FileInfo& info : table) {
        if (info.type != type) continue;
        if (info.file == File::Address && profile.is_pixel()) continue;
        if (info.file == File::TexCoordOut && profile.model() >= 3) continue;
        return Register{info.file, static_cast<uint16_t>(number)};
    }
    return std::nullopt;
}

uint32_t register_bits(Register reg) {
    const unsigned bank = reg.file == File::Const ? reg.index / bank_size : 0;
    const uint32_t type = bank == 0 ? info_of(reg.file).type : second_bank_type + bank - 1;
    return token::type_low.put(type) | token::type_high.put(type >> token::type_low.width) |
           token::number.put(reg.index);
}

void append_name(std::string& text, Register reg) {
    const FileInfo& info = info_of(reg.file);
    if (info.prefix.empty()) {
        text += info.names[reg.index];
        return;
    }
    char digits[8];
    text += info.prefix;
    text.append(digits, std::to_chars(std::begin(digits), std::end(digits), reg.index).ptr);
}

std::string name_of(Register reg) {
    std::string text;
    append_name(text, reg);
    return text;
}

}  // namespace reglaze::shader
