// Tests the settings that work around games' quirks. CMakeLists.txt sets them for the run of the tag [quirks].
#include <algorithm>

#include "tests/rendering/harness/queries.h"
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

bool reports_nvidia(Scene9& scene) {
    D3DADAPTER_IDENTIFIER9 card{};
    REQUIRE(parent_of(scene.device9())->GetAdapterIdentifier(0, 0, &card) == D3D_OK);
    return card.VendorId == 0x10de;
}

}  // namespace

TEST_CASE("only Nvidia's cards have the vertex cache query, and only the others DF16 and DF24", "[games][quirks]") {
    Scene9 scene;
    const bool nvidia = reports_nvidia(scene);
    CHECK(scene->CreateQuery(D3DQUERYTYPE_VCACHE, nullptr) == (nvidia ? D3D_OK : D3DERR_NOTAVAILABLE));
    for (const D3DFORMAT format : {four_cc("DF16"), four_cc("DF24")}) {
        CHECK(check_format(scene.device9(), D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_TEXTURE, format) ==
              (nvidia ? D3DERR_NOTAVAILABLE : D3D_OK));
    }
}

TEST_CASE("the vertex cache query describes a cache to optimise for", "[.quirks]") {
    Scene9 scene;
    const auto query = create_query(scene, D3DQUERYTYPE_VCACHE);
    CHECK(query->GetDataSize() == sizeof(D3DDEVINFO_VCACHE));
    REQUIRE(query->Issue(D3DISSUE_END) == D3D_OK);
    const auto cache = answer_of<D3DDEVINFO_VCACHE>(*query);
    CHECK(cache.Pattern == four_cc("CACH"));
    CHECK(cache.OptMethod == 1);
    CHECK(cache.MagicNumber < cache.CacheSize);
}

TEST_CASE("strict_multiply makes zero of an infinity that came from an overflow", "[.quirks]") {
    Scene9 scene;
    scene.pixel_shader("ps_2_0 \n mul r1, c0.x, c0.x \n mad r0, r1, c0.y, c0.z \n mov oC0, r0");
    CHECK_THAT(scene.pixel_constant(0, {1e30f, 0, 0.4f, 0}).draw_quad().centre(), IsColor(0.4f, 0.4f, 0.4f));
}

TEST_CASE("upload_whole_buffers draws what was written outside the locked range", "[.quirks]") {
    Scene9 scene;
    const std::vector<D3DVECTOR> triangle = covering_triangle();
    constexpr UINT size = 3 * sizeof(D3DVECTOR);
    const VertexBuffer buffer = scene.create_vertex_buffer(std::vector<BYTE>(size));
    scene.fvf(D3DFVF_XYZ).stream(0, buffer, sizeof(D3DVECTOR)).draw_primitive(D3DPT_TRIANGLELIST, 0, 1);

    IDirect3DVertexBuffer9* vertices = com(buffer);
    void* memory = nullptr;
    REQUIRE(vertices->Lock(0, sizeof(float), &memory, 0) == D3D_OK);
    std::copy(triangle.begin(), triangle.end(), static_cast<D3DVECTOR*>(memory));
    REQUIRE(vertices->Unlock() == D3D_OK);
    CHECK(scene.draw_primitive(D3DPT_TRIANGLELIST, 0, 1).read().count(white) == 64 * 64);
}

TEST_CASE("video_memory = 256 reports a little less than that", "[.quirks]") {
    const Scene9 scene;
    const UINT megabytes = scene->GetAvailableTextureMem() >> 20;
    CHECK(megabytes >= 248);
    CHECK(megabytes <= 254);
}
