// Records what `reglaze install` did in one folder, as a list of facts in a file there. Each fact is saved before the
// change that it describes, so that an interrupted run can be finished or undone. The file is removed with its last
// fact.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "tools/reglaze/host/files.h"

namespace reglaze::cli {

enum class Fact {
    DllOwner,          // A game needs this DLL.
    DllHash,           // We installed this DLL with these contents.
    OverrideOwner,     // A game needs this override in this prefix.
    OverridePrevious,  // This override had this value before ours.
    GamePrefix,        // A prefix was changed for this game.
    GamePath,          // That prefix knows this game by this path, even if its folder moves.
    GameLog,           // This game had no such log file before.
};

class InstallRecord {
public:
    // Throws if the folder has a record that is damaged or of a later version.
    explicit InstallRecord(std::filesystem::path folder);

    const std::filesystem::path& folder() const { return folder_; }
    bool has(Fact fact, const std::string& subject, const std::string& value) const;
    std::vector<std::string> values(Fact fact, const std::string& subject) const;
    std::vector<std::string> subjects(Fact fact, const std::string& value) const;

    void add(Fact fact, const std::string& subject, const std::string& value);
    void remove(Fact fact, const std::string& subject, const std::string& value);
    void remove_all(Fact fact, const std::string& subject);
    // Writes the changes since the last save atomically.
    void save();

private:
    void load();

    std::filesystem::path folder_, file_;
    FolderLock lock_;
    std::set<std::tuple<Fact, std::string, std::string>> facts_, saved_;
};

}  // namespace reglaze::cli
