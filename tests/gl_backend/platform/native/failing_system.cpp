// A driver or a disk that fails.
#include <sys/resource.h>

#include <csignal>
#include <cstdlib>

#include "gl_backend/rendering/disk_cache.h"
#include "tests/gl_backend/platform/native/replacement.h"
#include "tests/rendering/harness/scene.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

// The programs of an earlier run would be loaded ahead, and some of them while the compiler is made to fail.
const TemporaryFolder cache_folder;
const int uses_empty_cache = setenv("REGLAZE_CACHE_DIR", cache_folder.path().c_str(), 1);

}  // namespace

TEST_CASE("A shader that the driver refuses skips its draws and logs its GLSL", "[faults]") {
    Scene9 scene;
    scene.draw_quad();
    {
        // Neither from the cache nor from its text.
        const Replacement<glProgramBinary> no_binaries([](GLuint, GLenum, const void*, GLsizei) {});
        const Replacement<glCompileShader> no_compiler([](GLuint) {});
        scene.clear().pixel_shader("ps_1_1 \n def c3, 1, 0, 0, 1 \n mov r0, c3");
        CHECK_THAT(scene.draw_quad().centre(), IsColor(background));
    }
    CHECK_THAT(scene.log(), Catch::Contains("The driver refused a shader") && Catch::Contains("vec4 c3 ="));
    scene.pixel_shader("ps_1_1 \n def c3, 0, 1, 0, 1 \n mov r0, c3");
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
}

TEST_CASE("A cached program that the driver no longer takes is compiled again", "[faults]") {
    const char* source = "ps_1_1 \n def c5, 0, 1, 0, 1 \n mov r0, c5";
    Scene9({.fresh = true}).pixel_shader(source).draw_quad();
    const Replacement<glProgramBinary> truncating([](GLuint program, GLenum format, const void* binary, GLsizei) {
        Replacement<glProgramBinary>::original(program, format, binary, 1);
    });
    CHECK_THAT(Scene9({.fresh = true}).clear().pixel_shader(source).draw_quad().centre(), IsColor(green));
}

TEST_CASE("A driver that runs out of memory is named in the log", "[faults]") {
    Scene9 scene;
    scene.read();
    const Replacement<glGetError> exhausted([]() -> GLenum { return GL_OUT_OF_MEMORY; });
    CHECK_THAT(scene.present().texture(0, green).draw_quad().centre(), IsColor(green));
    CHECK_THAT(scene.log(), Catch::Contains("The driver has run out of memory"));
}

TEST_CASE("A disk that fills up leaves no part of a file in the cache", "[cache]") {
    const TemporaryFolder folder;
    gl::DiskCache cache(folder.path().string(), "driver");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit nearly_full{100'000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &nearly_full);
    cache.store("source", {1, std::vector<char>(200'000)});
    setrlimit(RLIMIT_FSIZE, &usual);
    CHECK(std::filesystem::is_empty(folder.path()));
}

}  // namespace reglaze::test
