// Tests what queries answer, and when.
#include "tests/rendering/harness/queries.h"
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

TEST_CASE("a query that was never issued answers at once", "[queries]") {
    Scene9 scene;
    const auto query = create_query(scene, D3DQUERYTYPE_OCCLUSION);
    DWORD count = 0;
    CHECK(query->GetData(&count, sizeof count, D3DGETDATA_FLUSH) == S_OK);
    CHECK(count == 0xDDDDDDDD);
}

TEST_CASE("overlapping occlusion queries each count their own draws, and no copy", "[queries]") {
    Scene9 scene;
    const auto outer = create_query(scene, D3DQUERYTYPE_OCCLUSION), inner = create_query(scene, D3DQUERYTYPE_OCCLUSION);
    CHECK(answer_of<DWORD>(*outer) == 0xDDDDDDDD);
    outer->Issue(D3DISSUE_BEGIN);
    CHECK(outer->GetData(nullptr, 0, D3DGETDATA_FLUSH) == S_FALSE);
    scene.draw({.right = 0, .z = 0.2f});
    inner->Issue(D3DISSUE_BEGIN);
    scene->StretchRect(com(scene.back_buffer()), nullptr, com(scene.create_target(16, 16)), nullptr, D3DTEXF_LINEAR);
    scene.draw({.bottom = 0});
    outer->Issue(D3DISSUE_END);
    scene.draw({.z = 0.9f});
    inner->Issue(D3DISSUE_END);
    CHECK(answer_of<DWORD>(*outer) == 32 * 64 + 32 * 32);
    CHECK(answer_of<DWORD>(*inner) == 2 * 32 * 32);
}

TEST_CASE("an occlusion query answers for its last issue, however many came before", "[queries]") {
    Scene9 scene;
    const auto query = create_query(scene, D3DQUERYTYPE_OCCLUSION);
    for (int n = 0; n < 30'000; ++n) {
        query->Issue(D3DISSUE_BEGIN);
        if (n % 1000 == 999) scene.draw({.right = 0, .bottom = 0});
        query->Issue(D3DISSUE_END);
    }
    CHECK(answer_of<DWORD>(*query) == 32 * 32);
}

TEST_CASE("events complete and timestamps advance", "[queries]") {
    Scene9 scene;
    const auto event = create_query(scene, D3DQUERYTYPE_EVENT);
    const auto before = create_query(scene, D3DQUERYTYPE_TIMESTAMP),
               after = create_query(scene, D3DQUERYTYPE_TIMESTAMP);
    before->Issue(D3DISSUE_END);
    const auto start = answer_of<UINT64>(*before);
    scene.draw({});
    after->Issue(D3DISSUE_END);
    event->Issue(D3DISSUE_END);
    CHECK(answer_of<BOOL>(*event) == TRUE);
    CHECK(answer_of<UINT64>(*after) > start);
    CHECK(scene->CreateQuery(D3DQUERYTYPE_VERTEXSTATS, nullptr) == D3DERR_NOTAVAILABLE);
}
