#include "tests/rendering/harness/library_log.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>

namespace reglaze::test {
namespace {

class TemporaryLog {
public:
    TemporaryLog() {
        const std::string name = "reglaze-test-" + std::to_string(std::random_device()()) + ".log";
        path_ = (std::filesystem::temp_directory_path() / name).string();
        assignment_ = "REGLAZE_LOG_FILE=" + path_;
    }
    ~TemporaryLog() { std::remove(path_.c_str()); }

    const std::string& select() {
        putenv(assignment_.data());
        return path_;
    }

private:
    std::string path_, assignment_;
};

TemporaryLog logs[2];

// Done before main, so that it also holds for tests that create a device of their own.
const struct Environment {
    Environment() {
        static char gl_debug[] = "REGLAZE_GL_DEBUG=1", level[] = "REGLAZE_LOG=warning";
        putenv(gl_debug);
        if (!std::getenv("REGLAZE_LOG")) putenv(level);
        logs[static_cast<int>(Api::D3D9)].select();
    }
} environment;

}  // namespace

LibraryLog::LibraryLog(Api api) : path_(logs[static_cast<int>(api)].select()) {
    if (std::ifstream file{path_, std::ios::binary | std::ios::ate}) start_ = file.tellg();
}

std::string LibraryLog::text() const {
    std::ifstream file(path_, std::ios::binary);
    file.seekg(static_cast<std::streamoff>(start_));
    return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace reglaze::test
