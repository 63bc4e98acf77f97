// Lists every setting once. The reader, the example file and the test of the manual all use this list.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// Each of these is a kind of value, and points to the member that receives it.
namespace setting {

struct Switch {
    bool Settings::*member;
};

struct Integer {
    uint32_t Settings::*member;
    uint32_t min, max;
};

// An identifier is a PCI ID, written in hexadecimal with or without the 0x.
struct Identifier {
    uint32_t Settings::*member;
};

struct Number {
    float Settings::*member;
    float min, max;
};

struct Text {
    std::string Settings::*member;
};

// A relative folder in a settings file is resolved against that file's folder.
struct Folder : Text {};

struct Choice {
    std::string_view words;  // The words are separated by ", " and follow the order of the enumeration.
    int (*get)(const Settings&);
    void (*set)(Settings&, int);
};

}  // namespace setting

struct Setting {
    std::string_view key;
    std::variant<setting::Switch, setting::Integer, setting::Identifier, setting::Number, setting::Text,
                 setting::Folder, setting::Choice>
        kind;
    std::string_view help;
};

std::span<const Setting> setting_table();

}  // namespace reglaze::d3d9
