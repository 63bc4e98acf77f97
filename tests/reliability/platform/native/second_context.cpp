// Tests the end of a device whose programs were linked on a second context.
#include <catch2/catch.hpp>

#include "tests/reliability/process.h"

namespace reglaze::test {

TEST_CASE("Devices that link in the background leave nothing behind, and let the game exit", "[lifetime]") {
    const Variables settings{{"REGLAZE_SHADER_CACHE", "0"},
                             {"REGLAZE_GL_FEATURES", "-wait_for_shaders -parallel_shader_compile"}};
    CHECK(run_child("Devices that come and go*", settings) == 0);
    CHECK(run_child("[exit]", settings) == 0);
}

}  // namespace reglaze::test
