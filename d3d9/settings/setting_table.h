// The one list of settings, which the reader, the example file and the check of the manual all go by.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// The kinds of value, each with the member that receives it.
namespace setting {

struct Switch {
    bool Settings::*member;
};

struct Integer {
    uint32_t Settings::*member;
    uint32_t min, max;
};

// A PCI number, which people write in hexadecimal with or without the 0x.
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

// A relative one in a file starts at that file's folder.
struct Folder : Text {};

struct Choice {
    std::string_view words;  // separated by ", ", in the order of the enumeration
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
