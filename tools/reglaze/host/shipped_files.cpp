#include "tools/reglaze/host/shipped_files.h"

#include "gl_backend/host/process.h"

namespace reglaze::cli {

std::filesystem::path shipped_folder() {
    const auto root = std::filesystem::path(platform::executable_path()).parent_path().parent_path();
    const auto installed = root / "lib" / "reglaze";
    return is_directory(installed) ? installed : root;
}

std::filesystem::path shipped_dll(const std::filesystem::path& folder, unsigned bits, const std::string& dll) {
    return folder / ("x" + std::to_string(bits)) / dll;
}

}  // namespace reglaze::cli
