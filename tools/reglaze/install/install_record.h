// What `reglaze install` did in one folder, kept there as a list of facts. Each is saved before the change that it
// describes, so that an interrupted run can be finished or undone. The file goes with its last fact.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "tools/reglaze/host/files.h"

namespace reglaze::cli {

enum class Fact {
    DllOwner,          // a DLL, and a program that needs it
    DllHash,           // a DLL, and contents that we gave it
    OverrideOwner,     // an override in this prefix, and a program that needs it
    OverridePrevious,  // an override, and its value before ours, if it had one
    ProgramPrefix,     // a program, and a prefix that was changed for it
    ProgramPath,       // a program, and the path by which that prefix knows it, should its folder move
    ProgramLog,        // a program, and the log that it did not have before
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
    // Writes all of the changes since the last time, or none.
    void save();

private:
    void load();

    std::filesystem::path folder_, file_;
    FolderLock lock_;
    std::set<std::tuple<Fact, std::string, std::string>> facts_, saved_;
};

}  // namespace reglaze::cli
