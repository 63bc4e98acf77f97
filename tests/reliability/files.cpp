// Tests the log and the shader cache where they cannot be written or would grow without limit.
#include <algorithm>
#include <cstdlib>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/device_pool.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {

TEST_CASE("A log or a cache that cannot be written stops nothing", "[faults]") {
    const TemporaryFolder folder;
    // Not even an administrator can write below a file.
    std::ofstream(folder / "file") << "in the way";
    const std::string blocked = (folder / "file" / "below").string();
    // Every write to this device fails as on a full disk.
    const std::string log = GENERATE(false, true) ? "/dev/full" : blocked;
    CHECK(run_child("[misbehave]", {{"TEST_LOG", log}, {"REGLAZE_CACHE_DIR", blocked}}) == 0);
}

TEST_CASE("A game that errs in every call does not flood the log", "[faults]") {
    const TemporaryFolder folder;
    REQUIRE(run_child("[misbehave]", {{"TEST_LOG", (folder / "log").string()}}) == 0);
    const std::string log = contents_of(folder / "log");
    CHECK_THAT(log, Catch::Contains("CreateVertexDeclaration"));
    CHECK(std::count(log.begin(), log.end(), '\n') < 5000);
}

TEST_CASE("Make 50000 mistakes and then draw", "[.misbehave]") {
    const char* path = std::getenv("TEST_LOG");
    REQUIRE(path);
    Scene9 scene;
    // The log is opened at its first line.
    static std::string assignment = std::string("REGLAZE_LOG_FILE=") + path;
    putenv(assignment.data());
    const D3DVERTEXELEMENT9 misaligned[] = {{0, 1, D3DDECLTYPE_FLOAT3}, D3DDECL_END()};
    ComPtr<IDirect3DVertexDeclaration9> declaration;
    for (int mistakes = 0; mistakes < 50'000; ++mistakes) scene->CreateVertexDeclaration(misaligned, declaration.put());
    CHECK_THAT(scene.texture(0, green).draw_quad().centre(), IsColor(green));
}

}  // namespace reglaze::test
