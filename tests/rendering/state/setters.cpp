// Tests what the calls that set state accept, and what their getters give back.
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

TEST_CASE("a light exists once it is set or enabled, whatever its type", "[state]") {
    Scene9 scene;
    D3DLIGHT9 light{};
    BOOL enabled = FALSE;
    CHECK(scene->GetLight(70000, &light) == D3DERR_INVALIDCALL);
    CHECK(scene->GetLightEnable(70000, &enabled) == D3DERR_INVALIDCALL);
    for (DWORD index = 69980; index <= 70000; ++index) scene.light_enable(index, true);
    REQUIRE(scene->GetLight(70000, &light) == D3D_OK);
    CHECK(light.Type == D3DLIGHT_DIRECTIONAL);
    CHECK(light.Direction.z == 1);
    scene->GetLightEnable(70000, &enabled);
    CHECK(enabled == 128);

    scene.light(3, D3DLIGHT9{.Range = 7});
    scene->GetLight(3, &light);
    CHECK(light.Range == 7);
}

TEST_CASE("stages, samplers and clip planes out of range are no error", "[state]") {
    Scene9 scene;
    CHECK(scene->SetTextureStageState(200, D3DTSS_COLOROP, D3DTOP_DISABLE) == D3D_OK);
    CHECK(scene->SetSamplerState(40, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR) == D3D_OK);
    CHECK(scene->SetTexture(99, nullptr) == D3D_OK);
    CHECK(scene.stage(0, D3DTSS_COLOROP) == D3DTOP_MODULATE);

    Vec4 plane{};
    scene.clip_plane(31, {1, 2, 3, 4});
    scene->GetClipPlane(5, plane.data());
    CHECK(plane == Vec4{1, 2, 3, 4});
}

TEST_CASE("constants lie inside their file, which software processing enlarges", "[state]") {
    const bool mixed = GENERATE(false, true);
    Scene9 scene(
        {.flags = mixed ? DWORD{D3DCREATE_MIXED_VERTEXPROCESSING} : DWORD{D3DCREATE_HARDWARE_VERTEXPROCESSING}});
    const std::array<float, 8> values{};
    const UINT size = mixed ? 8192 : 256;
    CHECK(scene->SetVertexShaderConstantF(size - 2, values.data(), 2) == D3D_OK);
    CHECK(scene->SetVertexShaderConstantF(size - 1, values.data(), 2) == D3DERR_INVALIDCALL);
    CHECK(scene->SetVertexShaderConstantF(~0U, values.data(), 2) == D3DERR_INVALIDCALL);
    CHECK(scene->SetPixelShaderConstantF(223, values.data(), 2) == D3DERR_INVALIDCALL);
}

TEST_CASE("an FVF has one declaration, and a declaration an FVF only if one fits", "[state]") {
    Scene9 scene;
    constexpr DWORD fvf =
        D3DFVF_XYZB2 | D3DFVF_LASTBETA_UBYTE4 | D3DFVF_SPECULAR | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0);
    ComPtr<IDirect3DVertexDeclaration9> first, second;
    scene.fvf(fvf);
    scene->GetVertexDeclaration(first.put());
    scene.fvf(D3DFVF_XYZ).fvf(fvf);
    scene->GetVertexDeclaration(second.put());
    CHECK(first.get() == second.get());

    std::vector<D3DVERTEXELEMENT9> elements(6);
    UINT count = 0;
    first->GetDeclaration(elements.data(), &count);
    REQUIRE(count == 6);
    CHECK(elements[2].Usage == D3DDECLUSAGE_BLENDINDICES);
    CHECK(elements[4].Offset == 24);
    CHECK(elements[4].Type == D3DDECLTYPE_FLOAT3);

    DWORD found = 1;
    elements.pop_back();
    scene.declaration(elements);
    scene->GetFVF(&found);
    CHECK(found == fvf);
    elements[4].Usage = D3DDECLUSAGE_TANGENT;
    scene.declaration(elements);
    scene->GetFVF(&found);
    CHECK(found == 0);
}
