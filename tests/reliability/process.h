// Measures what the test process holds, and runs tests in a new process.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <string>

namespace reglaze::test {

struct ResourceUsage {
    int64_t bytes = 0;  // This is the heap natively, and the working set on Windows.
    int threads = 0, handles = 0;
    int64_t noise_bytes = 0;  // `bytes` varies by this much when nothing leaks.
};
ResourceUsage resource_usage();

// Runs `cycle` until caches have filled, then `cycles` more times, and fails the test if the process has grown in
// those.
void check_no_growth(unsigned cycles, const std::function<void(unsigned number)>& cycle);

using Variables = std::map<std::string, std::string>;

// Runs the test cases that match `test_spec` in a new process, since settings and the log are set up once for each.
// Returns its exit code; its output is shown only if that is not zero.
int run_child(const std::string& test_spec, const Variables& variables = {});

// Implements the part of run_child() that differs between platforms. Arguments must contain no quotes.
int run_this_executable(const std::string& test_spec, const std::filesystem::path& output, const Variables& variables);

}  // namespace reglaze::test
