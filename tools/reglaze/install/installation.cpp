#include "tools/reglaze/install/installation.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

#include "gl_backend/host/log.h"
#include "tools/reglaze/host/files.h"
#include "tools/reglaze/host/shipped_files.h"
#include "tools/reglaze/host/windows_paths.h"
#include "tools/reglaze/host/wine.h"
#include "tools/reglaze/install/dll_overrides.h"
#include "tools/reglaze/install/game.h"
#include "tools/reglaze/install/placed_dlls.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

constexpr unsigned both_widths[] = {32, 64};

struct Copy {
    unsigned bits;
    std::string dll;
};

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... arguments) {
    throw std::runtime_error(fmt::format(format, std::forward<Args>(arguments)...));
}

fs::path source_of(const Copy& copy, const InstallOptions& options) {
    fs::path source = shipped_dll(options.shipped, copy.bits, copy.dll);
    if (!fs::exists(source)) fail("{} is missing; unpack or build all of Reglaze", source.string());
    return source;
}

std::vector<Copy> copies_for_game(const fs::path& executable, const InstallOptions& options, const Report& report) {
    Game game = examine_game(executable);
    if (!options.dlls.empty()) game.dlls.clear();
    const auto possible = direct3d_dlls(game.bits);
    for (const std::string& dll : options.dlls) {
        if (!std::count(possible.begin(), possible.end(), dll)) fail("there is no {}-bit {}", game.bits, dll);
        game.dlls.emplace(dll, "as asked");
    }
    if (game.dlls.empty()) {
        fail(
            "{} and the DLLs beside it show no sign of Direct3D 8 or 9. If it is a launcher, name the game that it "
            "starts; if it is packed or copy-protected, add --api 8 or --api 9",
            executable.filename().string());
    }
    std::vector<Copy> copies;
    for (const auto& [dll, evidence] : game.dlls) {
        report(fmt::format("{} needs the {}-bit {} ({})", executable.filename().string(), game.bits, dll, evidence));
        copies.push_back({game.bits, dll});
    }
    return copies;
}

std::vector<Copy> copies_for_prefix(const fs::path& prefix, const InstallOptions& options) {
    std::vector<Copy> copies;
    for (const unsigned bits : both_widths) {
        for (const std::string& dll : direct3d_dlls(bits)) {
            const bool wanted = options.dlls.empty() || std::count(options.dlls.begin(), options.dlls.end(), dll);
            if (wanted && (bits == 32 || system_folder(prefix, bits))) copies.push_back({bits, dll});
        }
    }
    return copies;
}

void prepare_prefix(const Target& target, const Report& report) {
    if (!target.wine || is_prefix(target.prefix)) return;
    if (fs::exists(target.prefix) && !(fs::is_directory(target.prefix) && fs::is_empty(target.prefix))) {
        fail("{} is not a Wine prefix, which is a folder with drive_c and system.reg in it", target.prefix.string());
    }
    report(fmt::format("Creating the Wine prefix {}", target.prefix.string()));
    Wine{*target.wine, target.prefix}.require({"wineboot"});
}

void record_game(const Target& target, bool changes_prefix) {
    InstallRecord record(target.executable.parent_path());
    const std::string name = lower_case_name(target.executable);
    const std::string log_name = target.executable.filename().replace_extension(log::file_extension);
    if (entries_named(record.folder(), log_name).empty()) record.add(Fact::GameLog, name, log_name);
    if (changes_prefix) {
        record.add(Fact::GamePath, name, target.executable);
        record.add(Fact::GamePrefix, name, target.prefix);
    }
    record.save();
}

fs::path destination_of(const Copy& copy, const Target& target, const InstallOptions& options) {
    if (!options.system) return target.executable.parent_path();
    const auto folder = system_folder(target.prefix, copy.bits);
    if (!folder) fail("{} is not a Wine prefix for {}-bit games", target.prefix.string(), copy.bits);
    return *folder;
}

void remove_from_prefix(const fs::path& prefix, const std::optional<fs::path>& wine, const std::string& owner,
                        const Report& report) {
    for (const unsigned bits : both_widths) {
        if (const auto folder = system_folder(prefix, bits)) {
            InstallRecord record(*folder);
            remove_dlls(record, owner, report);
        }
    }
    if (!is_prefix(prefix)) return;
    InstallRecord record(prefix);
    if (wine) {
        remove_overrides(record, {*wine, prefix}, owner, report);
    } else if (!record.subjects(Fact::OverrideOwner, owner).empty()) {
        report(fmt::format("Left the overrides in {}, since Wine is not installed", prefix.string()));
    }
}

void uninstall_game(const Target& target, const Report& report) {
    const fs::path folder = target.executable.parent_path();
    if (!fs::is_directory(folder)) return remove_from_prefix(target.prefix, target.wine, target.executable, report);

    const std::string name = lower_case_name(target.executable);
    std::vector<std::string> prefixes, paths;
    {
        InstallRecord record(folder);
        remove_dlls(record, name, report);
        for (const std::string& log_name : record.values(Fact::GameLog, name)) {
            for (const fs::path& log_file : entries_named(folder, log_name)) remove_file(log_file);
        }
        prefixes = record.values(Fact::GamePrefix, name);
        paths = record.values(Fact::GamePath, name);
    }
    // The game's record is closed meanwhile, since the game may be in one of the prefix's folders.
    prefixes.push_back(target.prefix);
    paths.push_back(target.executable);
    for (const std::string& prefix : prefixes) {
        for (const std::string& path : paths) remove_from_prefix(prefix, target.wine, path, report);
    }
    InstallRecord record(folder);
    for (const Fact fact : {Fact::GameLog, Fact::GamePrefix, Fact::GamePath}) record.remove_all(fact, name);
    record.save();
}

}  // namespace

std::vector<std::string> install(const Target& target, const InstallOptions& options, const Report& report) {
    const bool whole_prefix = target.executable.empty();
    auto copies = whole_prefix ? std::vector<Copy>{} : copies_for_game(target.executable, options, report);
    prepare_prefix(target, report);
    if (whole_prefix) copies = copies_for_prefix(target.prefix, options);

    std::vector<std::pair<fs::path, fs::path>> routes;
    std::set<std::string> dlls;
    for (const Copy& copy : copies) {
        routes.emplace_back(source_of(copy, options), destination_of(copy, target, options));
        dlls.insert(copy.dll);
    }
    for (const auto& [source, folder] : routes) {
        InstallRecord record(folder);
        place_dll(record, source, options.system ? target.executable.string() : lower_case_name(target.executable),
                  report);
    }
    // A game on a read-only disc can still be installed into the prefix.
    if (!whole_prefix && (!options.system || access(target.executable.parent_path().c_str(), W_OK) == 0)) {
        record_game(target, target.wine || options.system);
    }
    if (target.wine) {
        InstallRecord record(target.prefix);
        const Wine wine{*target.wine, target.prefix};
        for (const std::string& dll : dlls) set_override(record, wine, dll, target.executable, report);
    }
    return {dlls.begin(), dlls.end()};
}

void uninstall(const Target& target, const Report& report) {
    bool found = false;
    const Report noticing = [&](const std::string& line) {
        found = true;
        report(line);
    };
    if (target.executable.empty()) {
        remove_from_prefix(target.prefix, target.wine, "", noticing);
    } else {
        uninstall_game(target, noticing);
        // A game that was deleted can be uninstalled, but a mistyped name is an error.
        if (!found) examine_game(target.executable);
    }
    if (!found) report("Reglaze was not installed there; nothing was changed");
}

}  // namespace reglaze::cli
