#include "tests/reliability/process.h"

#include <malloc.h>

#include <cstdlib>

namespace reglaze::test {
namespace {

int entries_in(const char* folder) {
    return static_cast<int>(std::distance(std::filesystem::directory_iterator(folder), {}));
}

}  // namespace

ResourceUsage resource_usage() {
    const struct mallinfo2 heap = mallinfo2();
    return {static_cast<int64_t>(heap.uordblks + heap.hblkhd), entries_in("/proc/self/task"),
            entries_in("/proc/self/fd"), 4 << 20};
}

int run_this_executable(const std::string& test_spec, const std::filesystem::path& output, const Variables& variables) {
    std::string command;
    for (const auto& [name, value] : variables) command.append(name).append("='").append(value).append("' ");
    command += "'" + std::filesystem::read_symlink("/proc/self/exe").string() + "' '" + test_spec + "'";
    return std::system((command + " >'" + output.string() + "' 2>&1").c_str());
}

}  // namespace reglaze::test
