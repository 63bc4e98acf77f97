#include "tests/rendering/harness/library_log.h"

#include <cstdlib>

#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

const TemporaryFolder folder;

class LogFile {
public:
    explicit LogFile(const char* name) : path_((folder / name).string()), assignment_("REGLAZE_LOG_FILE=" + path_) {}

    const std::string& select() {
        putenv(assignment_.data());
        return path_;
    }

private:
    std::string path_, assignment_;
};

LogFile logs[] = {LogFile("d3d8.log"), LogFile("d3d9.log")};

// This runs before main, so that it also applies to tests that create their own device.
const struct Environment {
    Environment() {
        static char gl_debug[] = "REGLAZE_GL_DEBUG=1", level[] = "REGLAZE_LOG=warning";
        putenv(gl_debug);
        if (!std::getenv("REGLAZE_LOG")) putenv(level);
        logs[static_cast<int>(Api::D3D9)].select();
    }
} environment;

}  // namespace

LibraryLog::LibraryLog(Api api) : path_(logs[static_cast<int>(api)].select()), start_(contents_of(path_).size()) {}

std::string LibraryLog::text() const { return contents_of(path_).erase(0, start_); }

}  // namespace reglaze::test
