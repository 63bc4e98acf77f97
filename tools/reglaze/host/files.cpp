#include "tools/reglaze/host/files.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& action) {
    throw std::system_error(errno, std::generic_category(), "cannot " + action);
}

fs::path unfinished_name(const fs::path& path) { return path.string() + ".reglaze-unfinished"; }

}  // namespace

Descriptor::Descriptor(int descriptor, const std::string& action) : descriptor_(descriptor) {
    if (descriptor < 0) fail(action);
}

Descriptor::~Descriptor() { close(descriptor_); }

FolderLock::FolderLock(const fs::path& folder)
    : folder_(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC), "open " + folder.string()) {
    // A failure is ignored, because some network file systems have no locks. Interrupting a run is still safe there.
    flock(folder_.get(), LOCK_EX);
}

TemporaryFolder::TemporaryFolder() {
    std::string name = fs::temp_directory_path() / "reglaze-XXXXXX";
    if (!mkdtemp(name.data())) fail("create " + name);
    path_ = fs::canonical(name);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

std::string read_file(const fs::path& path) {
    const std::string action = "read " + path.string();
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC), action);
    std::string contents;
    char block[1 << 16];
    while (const ssize_t size = read(file.get(), block, sizeof block)) {
        if (size < 0) fail(action);
        contents.append(block, size);
    }
    return contents;
}

void replace_file(const fs::path& path, std::string_view contents) {
    const std::string action = "write " + path.string();
    const fs::path unfinished = unfinished_name(path);
    remove_file(unfinished);
    const Descriptor file(open(unfinished.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666), action);
    while (!contents.empty()) {
        const ssize_t size = write(file.get(), contents.data(), contents.size());
        if (size < 0) fail(action);
        contents.remove_prefix(size);
    }
    if (fsync(file.get()) != 0) fail(action);
    rename_file(unfinished, path);
}

void remove_unfinished(const fs::path& path) { remove_file(unfinished_name(path)); }

void remove_file(const fs::path& path) {
    if (name_is_taken(path) && std::remove(path.c_str()) != 0) fail("remove " + path.string());
}

void rename_file(const fs::path& from, const fs::path& to) {
    if (std::rename(from.c_str(), to.c_str()) != 0) fail("rename " + from.string() + " to " + to.filename().string());
}

bool name_is_taken(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(fs::symlink_status(path, ignored));
}

}  // namespace reglaze::cli
