// Creates and waits for Direct3D 9 queries.
#pragma once

#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

inline ComPtr<IDirect3DQuery9> create_query(Scene9& scene, D3DQUERYTYPE type) {
    ComPtr<IDirect3DQuery9> query;
    REQUIRE(scene->CreateQuery(type, query.put()) == D3D_OK);
    return query;
}

template <class Answer>
Answer answer_of(IDirect3DQuery9& query) {
    Answer answer{};
    HRESULT result = S_FALSE;
    while (result == S_FALSE) result = query.GetData(&answer, sizeof answer, D3DGETDATA_FLUSH);
    REQUIRE(result == S_OK);
    return answer;
}

}  // namespace reglaze::test
