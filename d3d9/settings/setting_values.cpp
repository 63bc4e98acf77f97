#include "d3d9/settings/setting_values.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <vector>

#include "d3d9/settings/nearest_word.h"
#include "d3d9/settings/platform/unicode.h"
#include "gl_backend/host/ascii.h"

namespace reglaze::d3d9 {
namespace {

using namespace setting;

std::vector<std::string_view> split_words(std::string_view list) {
    std::vector<std::string_view> words;
    for (size_t start = 0; start < list.size();) {
        const size_t end = std::min(list.find(',', start), list.size());
        words.push_back(ascii::trim(list.substr(start, end - start)));
        start = end + 1;
    }
    return words;
}

std::optional<int> index_in(std::string_view list, std::string_view text) {
    const auto words = split_words(list);
    const auto found = std::find(words.begin(), words.end(), lower_case(text));
    if (found == words.end()) return std::nullopt;
    return static_cast<int>(found - words.begin());
}

std::optional<bool> parse_switch(std::string_view text) {
    if (index_in("on, true, yes, enabled, 1", text)) return true;
    if (index_in("off, false, no, disabled, 0", text)) return false;
    return std::nullopt;
}

template <class Value, class... Base>
std::optional<Value> parse_all(std::string_view text, Base... base) {
    Value value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base...);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return value;
}

// "4.0" and "4x" count as whole numbers. "1.024" and "1,000" do not, since they may contain a thousands separator.
std::optional<uint32_t> parse_integer(std::string_view text) {
    for (const std::string_view suffix : {"x", "X", ".0", ",0", ".00", ",00"}) {
        if (text.ends_with(suffix)) text.remove_suffix(suffix.size());
    }
    return parse_all<uint32_t>(text);
}

std::optional<uint32_t> parse_hexadecimal(std::string_view text) {
    if (text.starts_with("0x") || text.starts_with("0X")) text.remove_prefix(2);
    return parse_all<uint32_t>(text, 16);
}

std::optional<float> parse_number(std::string text) {
    std::replace(text.begin(), text.end(), ',', '.');
    return parse_all<float>(text);
}

template <class Value>
bool store_within(Value& target, std::optional<Value> value, Value min, Value max) {
    const bool valid = value && *value >= min && *value <= max;
    if (valid) target = *value;
    return valid;
}

bool assign(Settings& settings, const Switch& kind, std::string_view text) {
    return store_within(settings.*kind.member, parse_switch(text), false, true);
}

bool assign(Settings& settings, const Integer& kind, std::string_view text) {
    return store_within(settings.*kind.member, parse_integer(text), kind.min, kind.max);
}

bool assign(Settings& settings, const Identifier& kind, std::string_view text) {
    return store_within<uint32_t>(settings.*kind.member, parse_hexadecimal(text), 0, 0xffff);
}

bool assign(Settings& settings, const Number& kind, std::string_view text) {
    return store_within(settings.*kind.member, parse_number(std::string(text)), kind.min, kind.max);
}

bool assign(Settings& settings, const Text& kind, std::string_view text) {
    settings.*kind.member = text;
    return true;
}

bool assign(Settings& settings, const Choice& kind, std::string_view text) {
    auto index = index_in(kind.words, text);
    if (const auto on = parse_switch(text); on && !index) index = index_in(kind.words, *on ? "on" : "off");
    if (index) kind.set(settings, *index);
    return index.has_value();
}

std::string text_of(const Settings& settings, const Switch& kind) { return settings.*kind.member ? "on" : "off"; }
std::string text_of(const Settings& settings, const Integer& kind) { return std::to_string(settings.*kind.member); }
std::string text_of(const Settings& settings, const Number& kind) { return fmt::format("{}", settings.*kind.member); }
std::string text_of(const Settings& settings, const Text& kind) { return settings.*kind.member; }

std::string text_of(const Settings& settings, const Identifier& kind) {
    return fmt::format("{:#06x}", settings.*kind.member);
}

std::string text_of(const Settings& settings, const Choice& kind) {
    return std::string(split_words(kind.words).at(kind.get(settings)));
}

std::string accepted(const Switch&) { return "on or off"; }
std::string accepted(const Integer& kind) { return fmt::format("a whole number from {} to {}", kind.min, kind.max); }
std::string accepted(const Identifier&) { return "a hexadecimal number up to 0xffff"; }
std::string accepted(const Number& kind) { return fmt::format("a number from {} to {}", kind.min, kind.max); }
std::string accepted(const Text&) { return "any text"; }
std::string accepted(const Folder&) { return "a folder"; }
std::string accepted(const Choice& kind) { return fmt::format("one of {}", kind.words); }

}  // namespace

std::optional<std::string> assign_value(Settings& settings, const Setting& setting, std::string_view text) {
    if (std::visit([&](const auto& kind) { return assign(settings, kind, text); }, setting.kind)) return std::nullopt;
    auto mistake = fmt::format("{} must be {}, not \"{}\"", setting.key, accepted_values(setting), text);
    if (const auto* choice = std::get_if<Choice>(&setting.kind)) {
        mistake += fmt::format("; the nearest is {}", nearest_word(lower_case(text), split_words(choice->words)));
    }
    return mistake;
}

std::string value_text(const Settings& settings, const Setting& setting) {
    return std::visit([&](const auto& kind) { return text_of(settings, kind); }, setting.kind);
}

std::string accepted_values(const Setting& setting) {
    return std::visit([](const auto& kind) { return accepted(kind); }, setting.kind);
}

}  // namespace reglaze::d3d9
