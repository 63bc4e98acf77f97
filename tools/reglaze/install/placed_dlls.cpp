#include "tools/reglaze/install/placed_dlls.h"

#include <fmt/core.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <utility>
#include <vector>

#include "tools/reglaze/host/files.h"
#include "tools/reglaze/host/windows_paths.h"
#include "tools/reglaze/install/executable.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

// D3D9.DLL is kept as D3D9.DLL.reglaze-backup1, which explains itself if the record is ever lost.
constexpr std::string_view backup_suffix = ".reglaze-backup";

std::string hash_of(std::string_view bytes) { return fmt::format("{:016x}", XXH64(bytes.data(), bytes.size(), 0)); }

bool is_ours(const InstallRecord& record, const std::string& dll, const fs::path& file) {
    return fs::is_regular_file(file) && record.has(Fact::DllHash, dll, hash_of(read_file(file)));
}

// Returns the backups with their numbers, newest first.
std::vector<std::pair<long, fs::path>> backups_of(const fs::path& folder, const std::string& dll) {
    const std::string start = dll + std::string(backup_suffix);
    std::vector<std::pair<long, fs::path>> backups;
    for (const fs::path& entry : entries_of(folder)) {
        const std::string name = lower_case_name(entry);
        if (name.starts_with(start)) backups.emplace_back(std::strtol(&name[start.size()], nullptr, 10), entry);
    }
    std::sort(backups.rbegin(), backups.rend());
    return backups;
}

void back_up(const fs::path& file, const std::string& dll, const Report& report) {
    const auto earlier = backups_of(file.parent_path(), dll);
    const long number = earlier.empty() ? 1 : earlier.front().first + 1;
    const fs::path backup = fmt::format("{}{}{}", file.string(), backup_suffix, number);
    rename_file(file, backup);
    report(fmt::format("Kept the existing {} as {}", file.filename().string(), backup.filename().string()));
}

void restore_backups(const fs::path& folder, const std::string& dll, const Report& report) {
    for (const auto& [number, backup] : backups_of(folder, dll)) {
        const fs::path original = fs::path(backup).replace_extension();
        if (name_is_taken(original)) {
            report(fmt::format("Left {}, since a newer {} is in its place", backup.string(),
                               original.filename().string()));
        } else {
            rename_file(backup, original);
            report(fmt::format("Put back {}", original.string()));
        }
    }
}

void require_same_bits_as_others(const InstallRecord& record, const std::string& dll, const std::string& owner,
                                 std::string_view contents) {
    auto others = record.values(Fact::DllOwner, dll);
    std::erase(others, owner);
    const fs::path file = record.folder() / dll;
    if (others.empty() || !is_ours(record, dll, file)) return;
    const unsigned bits = parse_executable(read_file(file)).bits;
    if (bits == parse_executable(contents).bits) return;
    throw std::runtime_error(fmt::format("{} is the {}-bit one that {} needs; uninstall that, or use --system for both",
                                         file.string(), bits, others.front()));
}

void remove_dll(InstallRecord& record, const std::string& dll, const Report& report) {
    for (const fs::path& file : entries_named(record.folder(), dll)) {
        if (is_ours(record, dll, file)) {
            remove_file(file);
            report(fmt::format("Removed {}", file.string()));
        } else {
            report(fmt::format("Left {}, which is not the one that was installed", file.string()));
        }
    }
    remove_unfinished(record.folder() / dll);
    // A backup may be a copy of our DLL, and must not be taken for ours once it is back.
    record.remove_all(Fact::DllHash, dll);
    record.save();
    restore_backups(record.folder(), dll, report);
}

}  // namespace

void place_dll(InstallRecord& record, const fs::path& source, const std::string& owner, const Report& report) {
    const std::string dll = source.filename(), contents = read_file(source);
    fs::path target = record.folder() / dll;
    require_same_bits_as_others(record, dll, owner, contents);
    record.add(Fact::DllOwner, dll, owner);
    record.save();
    for (const fs::path& file : entries_named(record.folder(), dll)) {
        if (is_ours(record, dll, file)) {
            target = file;
        } else {
            back_up(file, dll, report);
        }
    }
    record.add(Fact::DllHash, dll, hash_of(contents));
    record.save();
    replace_file(target, contents);
    report(fmt::format("Installed {}", target.string()));
}

void remove_dlls(InstallRecord& record, const std::string& owner, const Report& report) {
    for (const std::string& dll : record.subjects(Fact::DllOwner, owner)) {
        if (record.values(Fact::DllOwner, dll).size() == 1) {
            remove_dll(record, dll, report);
        } else {
            report(fmt::format("Left {}, which another game needs", (record.folder() / dll).string()));
        }
        record.remove(Fact::DllOwner, dll, owner);
        record.save();
    }
}

}  // namespace reglaze::cli
