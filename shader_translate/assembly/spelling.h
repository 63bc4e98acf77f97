// Lists the words of the assembly language that are not in the opcode and register tables.
#pragma once

#include <string_view>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader::spelling {

// Each of these four is indexed by its enumeration; an empty word is a value that has no spelling.
inline constexpr std::string_view comparisons[] = {"", "gt", "eq", "ge", "lt", "ne", "le"};
inline constexpr std::string_view load_modes[] = {"texld", "texldp", "texldb"};
inline constexpr std::string_view texture_types[] = {"", "", "2d", "cube", "volume"};
inline constexpr std::string_view usages[] = {"position", "blendweight", "blendindices", "normal",     "psize",
                                              "texcoord", "tangent",     "binormal",     "tessfactor", "positiont",
                                              "color",    "fog",         "depth",        "sample"};

static_assert(comparisons[static_cast<size_t>(Comparison::LessEqual)] == "le");
static_assert(load_modes[static_cast<size_t>(LoadMode::Bias)] == "texldb");
static_assert(texture_types[static_cast<size_t>(TextureType::Volume)] == "volume");
static_assert(usages[static_cast<size_t>(Usage::Sample)] == "sample");

inline constexpr std::string_view components = "xyzw", color_components = "rgba";

struct Modifier {
    SourceModifier modifier;
    std::string_view prefix, suffix;
};

// This is indexed by SourceModifier. Alternative spellings come at the end.
inline constexpr Modifier modifiers[] = {
    {SourceModifier::None, "", ""},
    {SourceModifier::Negate, "-", ""},
    {SourceModifier::Bias, "", "bias"},
    {SourceModifier::NegateBias, "-", "bias"},
    {SourceModifier::SignedScale, "", "bx2"},
    {SourceModifier::NegateSignedScale, "-", "bx2"},
    {SourceModifier::Complement, "1-", ""},
    {SourceModifier::Double, "", "x2"},
    {SourceModifier::NegateDouble, "-", "x2"},
    {SourceModifier::DivideByZ, "", "dz"},
    {SourceModifier::DivideByW, "", "dw"},
    {SourceModifier::Abs, "", "abs"},
    {SourceModifier::NegateAbs, "-", "abs"},
    {SourceModifier::Not, "!", ""},
    {SourceModifier::DivideByZ, "", "db"},
    {SourceModifier::DivideByW, "", "da"},
};
static_assert(
    [] {
        for (size_t i = 0; i < static_cast<size_t>(SourceModifier::Not) + 1; ++i)
            if (static_cast<size_t>(modifiers[i].modifier) != i) return false;
        return true;
    }(),
    "The rows must follow the order of the enumeration");

// The shifts are indexed by Destination::shift - lowest_shift.
inline constexpr int lowest_shift = -8;
inline constexpr std::string_view shifts[] = {"d256", "d128", "d64", "d32", "d16", "d8",  "d4",  "d2",
                                              "",     "x2",   "x4",  "x8",  "x16", "x32", "x64", "x128"};

// Assembly ignores the case of letters, whatever locale the game has set.
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

struct Flag {
    bool Destination::*member;
    std::string_view suffix;
};

inline constexpr Flag flags[] = {
    {&Destination::saturate, "sat"}, {&Destination::partial_precision, "pp"}, {&Destination::centroid, "centroid"}};

}  // namespace reglaze::shader::spelling
