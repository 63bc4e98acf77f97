#include "tools/reglaze/host/windows_paths.h"

#include <algorithm>

#include "d3d9/settings/platform/unicode.h"
#include "tools/reglaze/host/files.h"

namespace reglaze::cli {

namespace fs = std::filesystem;

std::string lower_case_name(const fs::path& path) { return d3d9::lower_case(path.filename().string()); }

std::vector<fs::path> entries_of(const fs::path& folder) {
    std::error_code ignored;
    std::vector<fs::path> entries(fs::directory_iterator(folder, ignored), fs::directory_iterator{});
    std::sort(entries.begin(), entries.end());
    return entries;
}

std::vector<fs::path> entries_named(const fs::path& folder, const std::string& name) {
    auto entries = entries_of(folder);
    const std::string wanted = lower_case_name(name);
    std::erase_if(entries, [&](const fs::path& entry) { return lower_case_name(entry) != wanted; });
    return entries;
}

fs::path spelled_as_on_disk(const fs::path& path) {
    fs::path result;
    for (const fs::path& part : fs::absolute(path)) {
        const auto others = name_is_taken(result / part) ? std::vector<fs::path>{} : entries_named(result, part);
        result = others.empty() ? result / part : others.front();
    }
    return fs::weakly_canonical(result.parent_path()) / result.filename();
}

}  // namespace reglaze::cli
