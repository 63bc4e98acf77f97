// The test program as a process: what it holds, and running it again.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <string>

namespace reglaze::test {

struct Holdings {
    int64_t bytes = 0;  // natively of the heap, and on Windows of the working set
    int threads = 0, handles = 0;
    int64_t noise_bytes = 0;  // by how much `bytes` varies when nothing leaks
};
Holdings holdings();

// Runs `cycle` until caches have filled, then `cycles` more times, and fails the test if the process has grown in
// those.
void check_flat(unsigned cycles, const std::function<void(unsigned number)>& cycle);

using Variables = std::map<std::string, std::string>;

// Runs the test cases that match `test_spec` in a new process, since settings and the log are set up once for each.
// Returns its exit code; its output is shown only if that is not zero.
int run_child(const std::string& test_spec, const Variables& variables = {});

// The part of run_child() that differs between platforms. Arguments hold no quotes.
int run_this_program(const std::string& test_spec, const std::filesystem::path& output, const Variables& variables);

}  // namespace reglaze::test
