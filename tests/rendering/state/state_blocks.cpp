// What state blocks hold, and when.
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

TEST_CASE("a predefined block holds the states of its own stage", "[state]") {
    Scene scene;
    const auto type = GENERATE(D3DSBT_ALL, D3DSBT_VERTEXSTATE, D3DSBT_PIXELSTATE);
    const StateBlock block = scene.create_state_block(type);
    scene.state(D3DRS_CULLMODE, D3DCULL_CW).state(D3DRS_ZFUNC, D3DCMP_NEVER).state(D3DRS_SHADEMODE, D3DSHADE_FLAT);
    scene.stage(1, D3DTSS_COLOROP, D3DTOP_ADD)
        .stage(1, D3DTSS_TEXCOORDINDEX, 5)
        .sampler(2, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP);
    scene.apply(block);

    const bool vertex = type != D3DSBT_PIXELSTATE, pixel = type != D3DSBT_VERTEXSTATE;
    CHECK(scene.state(D3DRS_CULLMODE) == (vertex ? D3DCULL_CCW : D3DCULL_CW));
    CHECK(scene.state(D3DRS_ZFUNC) == (pixel ? D3DCMP_LESSEQUAL : D3DCMP_NEVER));
    CHECK(scene.stage(1, D3DTSS_COLOROP) == (pixel ? D3DTOP_DISABLE : D3DTOP_ADD));
    CHECK(scene.sampler(2, D3DSAMP_ADDRESSV) == (pixel ? D3DTADDRESS_WRAP : D3DTADDRESS_CLAMP));
    CHECK(scene.state(D3DRS_SHADEMODE) == D3DSHADE_GOURAUD);
    CHECK(scene.stage(1, D3DTSS_TEXCOORDINDEX) == 1);
}

TEST_CASE("only a block of all states holds textures and transforms", "[state]") {
    Scene scene;
    const auto type = GENERATE(D3DSBT_ALL, D3DSBT_VERTEXSTATE, D3DSBT_PIXELSTATE);
    const StateBlock block = scene.texture(0, red).create_state_block(type);
    scene.texture(0, green).transform(D3DTS_WORLD, scaling(0.5f, 0.5f, 1)).apply(block);
    const Picture picture = scene.draw_quad();
    CHECK(picture.count(red) == (type == D3DSBT_ALL ? 64 * 64 : 0));
    CHECK(picture.count(green) == (type == D3DSBT_ALL ? 0 : 32 * 32));
}

TEST_CASE("a block applies only the constants that it recorded, and captures them again", "[state]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n add r0, c1, c2");
    const StateBlock block = scene.begin_state_block().pixel_constant(1, {1, 0, 0, 0}).end_state_block();
    scene.pixel_constant(1, {0, 0, 1, 0}).pixel_constant(2, {0, 1, 0, 1}).apply(block);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(yellow));

    scene.pixel_constant(1, {0, 0, 1, 0})
        .capture(block)
        .pixel_constant(1, {})
        .pixel_constant(2, {1, 0, 0, 1})
        .apply(block);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(magenta));
}

TEST_CASE("no block is applied, captured or created while another is being recorded", "[state]") {
    Scene9 scene;
    const StateBlock block = scene.create_state_block(D3DSBT_ALL);
    ComPtr<IDirect3DStateBlock9> other;
    CHECK(scene->EndStateBlock(other.put()) == D3DERR_INVALIDCALL);
    scene.begin_state_block();
    CHECK(scene->BeginStateBlock() == D3DERR_INVALIDCALL);
    CHECK(block.com->Apply() == D3DERR_INVALIDCALL);
    CHECK(block.com->Capture() == D3DERR_INVALIDCALL);
    CHECK(scene->CreateStateBlock(D3DSBT_ALL, other.put()) == D3DERR_INVALIDCALL);
    scene.end_state_block();
}

TEST_CASE("a predefined block does not update stream offsets on Capture", "[state]") {
    Scene9 scene;
    auto* buffer = static_cast<IDirect3DVertexBuffer9*>(scene.create_vertex_buffer(std::vector<BYTE>(256)).com);
    scene->SetStreamSource(1, buffer, 8, 12);
    const StateBlock block = scene.create_state_block(D3DSBT_ALL);
    scene->SetStreamSource(1, buffer, 40, 20);
    scene.capture(block).apply(block);

    ComPtr<IDirect3DVertexBuffer9> bound;
    UINT offset = 0, stride = 0;
    scene->GetStreamSource(1, bound.put(), &offset, &stride);
    CHECK(offset == 8);
    CHECK(stride == 20);
}

TEST_CASE("MultiplyTransform puts its matrix first, and is not recorded", "[state]") {
    Scene9 scene;
    const D3DMATRIX doubling = scaling(2, 2, 2);
    scene.transform(D3DTS_VIEW, translation(3, 0, 0)).begin_state_block();
    scene->MultiplyTransform(D3DTS_VIEW, &doubling);
    scene.end_state_block();
    D3DMATRIX view;
    scene->GetTransform(D3DTS_VIEW, &view);
    CHECK(view._11 == 2);
    CHECK(view._41 == 3);
}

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

TEST_CASE("a malformed shader is refused with a line that names the instruction", "[state]") {
    Scene9 scene;
    std::vector<DWORD> tokens = assemble("ps_1_1 \n tex t0 \n texbeml t1, t0 \n mov r0, t1");
    tokens[0] = D3DPS_VERSION(1, 4);
    ComPtr<IDirect3DPixelShader9> shader;
    tokens.erase(tokens.begin() + 1, tokens.begin() + 3);
    CHECK(scene->CreatePixelShader(tokens.data(), shader.put()) == D3DERR_INVALIDCALL);
    CHECK_THAT(scene.log(), Catch::Contains("texbeml"));
}
