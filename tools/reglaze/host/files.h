// Reads and writes whole files. Failures throw with the path and the cause.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace reglaze::cli {

class Descriptor {
public:
    // Takes the result of a system call, and throws "cannot <action>: <cause>" if that failed.
    Descriptor(int descriptor, const std::string& action);
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    int get() const { return descriptor_; }

private:
    int descriptor_;
};

// Keeps other runs of reglaze waiting.
class FolderLock {
public:
    explicit FolderLock(const std::filesystem::path& folder);

private:
    Descriptor folder_;
};

class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& path);

// If this is interrupted, the path holds either the old file or all of the new one. A link is replaced, not followed.
void replace_file(const std::filesystem::path& path, std::string_view contents);

// Removes whatever an interrupted replace_file() left.
void remove_unfinished(const std::filesystem::path& path);

// It is no error if there is no such file.
void remove_file(const std::filesystem::path& path);

void rename_file(const std::filesystem::path& from, const std::filesystem::path& to);

// Returns true for a dangling link too.
bool name_is_taken(const std::filesystem::path& path);

}  // namespace reglaze::cli
