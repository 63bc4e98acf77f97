#include "tests/reliability/process.h"

#include <catch2/catch.hpp>

#include "tests/temporary_folder.h"

namespace reglaze::test {

void check_no_growth(unsigned cycles, const std::function<void(unsigned number)>& cycle) {
    const unsigned warm_up = 3 + cycles / 10;
    for (unsigned number = 0; number < warm_up; ++number) cycle(number);
    const ResourceUsage before = resource_usage();
    for (unsigned number = warm_up; number < warm_up + cycles; ++number) cycle(number);
    const ResourceUsage after = resource_usage();
    CHECK(after.bytes - before.bytes <= after.noise_bytes);
    CHECK(after.threads <= before.threads);
    CHECK(after.handles <= before.handles);
}

int run_child(const std::string& test_spec, const Variables& variables) {
    const TemporaryFolder folder;
    const int status = run_this_executable(test_spec, folder / "output", variables);
    if (status != 0) UNSCOPED_INFO(contents_of(folder / "output"));
    return status;
}

}  // namespace reglaze::test
