#include "d3d9/settings/settings_reader.h"

#include <fmt/core.h>
#define SI_IMPLEMENTATION  // Debian otherwise expects a library that MinGW lacks.
#define SI_NO_CONVERSION
#include <SimpleIni.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>
#include <system_error>
#include <variant>

#include "d3d9/settings/nearest_word.h"
#include "d3d9/settings/platform/unicode.h"
#include "d3d9/settings/setting_values.h"
#include "d3d9/settings/text_decoding.h"
#include "gl_backend/host/ascii.h"
#include "gl_backend/host/path.h"

namespace reglaze::d3d9 {
namespace {

namespace fs = std::filesystem;
using platform::to_path;
using platform::to_text;

constexpr size_t largest_file = 1 << 20;

struct Line {
    std::optional<std::string> section;
    std::string key, value;
};

// SimpleIni does not report line numbers, so it is given one line at a time.
std::optional<Line> parse_line(std::string_view text) {
    CSimpleIniA ini(true);
    ini.LoadData(text.data(), text.size());
    CSimpleIniA::TNamesDepend sections, keys;
    ini.GetAllSections(sections);
    if (sections.empty()) return std::nullopt;
    ini.GetAllKeys("", keys);
    if (keys.empty()) return Line{.section = sections.front().pItem};
    return Line{.key = keys.front().pItem, .value = ini.GetValue("", keys.front().pItem)};
}

// Returns the value without its quotes, or else without the comment that follows it.
std::string_view bare_value(std::string_view value) {
    if (value.starts_with('"') || value.starts_with('\'')) {
        if (const size_t end = value.find(value[0], 1); end != std::string_view::npos) return value.substr(1, end - 1);
    }
    for (size_t at = 0; at < value.size(); ++at) {
        const bool starts_word = at == 0 || value[at - 1] == ' ' || value[at - 1] == '\t';
        if (starts_word && (value[at] == '#' || value[at] == ';')) return ascii::trim(value.substr(0, at));
    }
    return value;
}

const Setting* find_setting(std::string_view key) {
    const auto table = setting_table();
    const auto found = std::find_if(table.begin(), table.end(), [&](const Setting& row) { return row.key == key; });
    return found == table.end() ? nullptr : &*found;
}

std::string_view nearest_key(std::string_view typed) {
    std::vector<std::string_view> keys;
    for (const Setting& setting : setting_table()) keys.push_back(setting.key);
    return nearest_word(typed, keys);
}

class FileReader {
public:
    FileReader(const fs::path& file, const fs::path& executable, Settings& settings)
        : folder_(file.parent_path()), executable_(lower_case(to_text(executable.filename()))), settings_(settings) {}

    // Returns an error message if the line is not valid.
    std::optional<std::string> read_line(std::string_view text) {
        if (text.empty() || text.starts_with('#') || text.starts_with(';')) return std::nullopt;
        const auto line = parse_line(text);
        if (!line) {
            // The lines after a broken heading were meant for one game only, so they are ignored.
            if (text.starts_with('[')) applies_ = false;
            return fmt::format("\"{}\" is neither \"name = value\" nor \"[game.exe]\"", text);
        }
        if (!line->section) return assign(line->key, std::string(bare_value(line->value)));
        const std::string section = lower_case(*line->section);
        applies_ = section == executable_ || section + ".exe" == executable_;
        return std::nullopt;
    }

private:
    std::optional<std::string> assign(std::string_view typed_key, std::string value) {
        std::string key = lower_case(typed_key);
        std::replace_if(
            key.begin(), key.end(), [](char letter) { return letter == '-' || letter == ' '; }, '_');
        const Setting* setting = find_setting(key);
        if (!setting) return fmt::format("there is no setting \"{}\"; the nearest is {}", typed_key, nearest_key(key));

        // Under Wine, "/tmp" does not count as absolute, but it must not be treated as relative either.
        if (std::holds_alternative<setting::Folder>(setting->kind) && !value.empty() &&
            !to_path(value).has_root_path()) {
            value = to_text(folder_ / to_path(value));
        }
        Settings of_another_game;
        return assign_value(applies_ ? settings_ : of_another_game, *setting, value);
    }

    fs::path folder_;
    std::string executable_;
    Settings& settings_;
    bool applies_ = true;
};

std::optional<std::string> read_bytes(const fs::path& file) {
    std::ifstream stream(file, std::ios::binary);
    std::string bytes(largest_file, '\0');
    stream.read(bytes.data(), largest_file);
    if (!stream.eof()) return std::nullopt;
    bytes.resize(stream.gcount());
    return bytes;
}

void read_file(const fs::path& file, const fs::path& executable, SettingsReport& report) {
    report.file = to_text(file);
    const auto bytes = read_bytes(file);
    if (!bytes) {
        report.mistakes.push_back(
            fmt::format("{} cannot be read; it must be a file of less than 1 MB that you may open", report.file));
        return;
    }
    const auto lines = decode_lines(*bytes);
    if (!lines) {
        report.mistakes.push_back(fmt::format("{} cannot be read as text; save it as UTF-8", report.file));
        return;
    }
    FileReader reader(file, executable, report.settings);
    for (size_t index = 0; index < lines->size(); ++index) {
        if (const auto mistake = reader.read_line(ascii::trim((*lines)[index]))) {
            report.mistakes.push_back(fmt::format("{}, line {}: {}", to_text(file.filename()), index + 1, *mistake));
        }
    }
}

std::optional<fs::path> file_beside(const fs::path& executable, const ResolveCase& resolve_case) {
    // Notepad adds ".txt", and Explorer hides that it did.
    for (const char* name : {"reglaze.conf", "reglaze.conf.txt"}) {
        fs::path file = executable.parent_path() / name;
        if (resolve_case) file = to_path(resolve_case(to_text(file)));
        if (std::error_code error; fs::exists(file, error)) return file;
    }
    return std::nullopt;
}

void read_environment(const Environment& environment, SettingsReport& report) {
    for (const Setting& setting : setting_table()) {
        const std::string name = ascii::upper_case(fmt::format("REGLAZE_{}", setting.key));
        const std::string value = environment(name.c_str());
        if (value.empty()) continue;
        if (const auto mistake = assign_value(report.settings, setting, ascii::trim(value))) {
            report.mistakes.push_back(fmt::format("{}: {}", name, *mistake));
        }
    }
}

}  // namespace

SettingsReport read_settings(std::string_view executable_path, const Environment& environment,
                             const ResolveCase& resolve_case) {
    SettingsReport report;
    const fs::path executable = to_path(executable_path);
    const std::string chosen = environment("REGLAZE_CONFIG");
    if (std::error_code error; !chosen.empty() && !fs::exists(to_path(chosen), error)) {
        report.mistakes.push_back(fmt::format("REGLAZE_CONFIG: there is no file {}", chosen));
    } else if (const auto file = chosen.empty() ? file_beside(executable, resolve_case) : to_path(chosen)) {
        read_file(*file, executable, report);
    }
    read_environment(environment, report);
    return report;
}

}  // namespace reglaze::d3d9
