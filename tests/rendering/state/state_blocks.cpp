// Tests what state blocks hold, and when.
#include "tests/rendering/harness/surfaces.h"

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
    IDirect3DVertexBuffer9* buffer = com(scene.create_vertex_buffer(std::vector<BYTE>(256)));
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

TEST_CASE("a predefined block restores constants and matrices that were first set after its capture", "[state]") {
    Scene9 scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    const Vec4 value{1, 2, 3, 4};
    const auto constant = [&](UINT index) {
        Vec4 read{};
        scene->GetVertexShaderConstantF(index, read.data(), 1);
        return read;
    };
    const StateBlock block = scene.vertex_constant(1000, value).create_state_block(D3DSBT_ALL);
    scene.vertex_constant(1000, {}).vertex_constant(8000, value).transform(D3DTS_WORLDMATRIX(200), scaling(2, 2, 2));
    scene.apply(block);
    D3DMATRIX matrix{};
    scene->GetTransform(D3DTS_WORLDMATRIX(200), &matrix);
    CHECK(matrix._11 == 1);
    CHECK(constant(1000) == value);
    CHECK(constant(8000) == Vec4{});
    scene.vertex_constant(8000, value).capture(block).vertex_constant(8000, {}).apply(block);
    CHECK(constant(8000) == value);
}
