// Tests undocumented behaviour that games depend on.
#include <algorithm>
#include <cstring>

#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

TEST_CASE("a pixel shader receives the components outside its own dcl mask", "[games]") {
    Scene9 scene;
    SECTION("ps_2_0") { scene.pixel_shader("ps_2_0 \n dcl t0.xy \n mov r0, t0.z \n mov oC0, r0"); }
    SECTION("ps_3_0") {
        scene.vertex_shader(
            "vs_3_0 \n dcl_position v0 \n dcl_texcoord v1 \n dcl_position o0 \n dcl_texcoord o1 \n"
            "mov o0, v0 \n mov o1, v1");
        scene.pixel_shader("ps_3_0 \n dcl_texcoord v0.xy \n mov oC0, v0.z");
    }
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0.1f, 0.2f, 0.6f, 1}}}).centre(), IsColor(0.6f, 0.6f, 0.6f));
}

TEST_CASE("an input that the declaration lacks is zero, whatever fed it before", "[games]") {
    Scene9 scene;
    scene.vertex_shader("vs_1_1 \n dcl_position v0 \n dcl_color v1 \n mov oPos, v0 \n mov oD0, v1");
    scene.stream(0, scene.create_vertex_buffer(bytes_of(covering_triangle())), sizeof(D3DVECTOR));
    scene.stream(1, scene.create_vertex_buffer(bytes_of(std::vector(3, yellow.packed()))), sizeof(D3DCOLOR));
    const D3DVERTEXELEMENT9 position{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0};
    scene.declaration({position, {1, 0, D3DDECLTYPE_D3DCOLOR, 0, D3DDECLUSAGE_COLOR, 0}});
    CHECK_THAT(scene.draw_primitive(D3DPT_TRIANGLELIST, 0, 1).read().centre(), IsColor(yellow));
    scene.declaration({position});
    CHECK_THAT(scene.draw_primitive(D3DPT_TRIANGLELIST, 0, 1).read().centre(), IsColor(0, 0, 0));
}

TEST_CASE("ps_1_4's temporaries reach 8, and _pp loses no precision", "[games]") {
    Scene9 scene;
    SECTION("ps_1_4") {
        scene.pixel_shader("ps_1_4 \n mov_x8 r1, c0 \n mul r0, r1, c1");
        scene.pixel_constants(0, {{1, 1, 1, 1}, {0.05f, 0.05f, 0.05f, 0.05f}});
    }
    SECTION("_pp") {
        // A half has no fraction above 1024.
        scene.pixel_shader("ps_2_0 \n mov_pp r0, c0 \n frc_pp r1, r0 \n mov oC0, r1");
        scene.pixel_constant(0, {3000.4f, 3000.4f, 3000.4f, 3000.4f});
    }
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.4f, 0.4f, 0.4f, 0.4f));
}

TEST_CASE("a light of no known type gives no light", "[games]") {
    Scene scene;
    scene.state(D3DRS_LIGHTING, TRUE).state(D3DRS_COLORVERTEX, FALSE).material({.Diffuse = {1, 1, 1, 1}});
    scene.light(0, {.Type = static_cast<D3DLIGHTTYPE>(0), .Diffuse = {1, 0, 0, 1}, .Direction = {0, 0, 1}, .Range = 9});
    scene.light(1, {.Type = D3DLIGHT_DIRECTIONAL, .Diffuse = {0, 1, 0, 1}, .Direction = {0, 0, 1}});
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
}

TEST_CASE("a cube's faces are filtered alone, whatever the address mode", "[games]") {
    Scene scene;
    scene.texture(0, cube_texels(1, {red, green, blue, yellow, cyan, magenta})).color_op(0, D3DTOP_SELECTARG1);
    scene.sampler(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR).sampler(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
    scene.sampler(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER).sampler(0, D3DSAMP_ADDRESSV, D3DTADDRESS_BORDER);
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{1, 0.95f, 0.95f, 1}}}).centre(), IsColor(red));
}

TEST_CASE("only the lowest bit of SRGBTEXTURE counts", "[games]") {
    Scene9 scene;
    scene.texture(0, Color{0.6f, 0.6f, 0.6f}).sampler(0, D3DSAMP_SRGBTEXTURE, 3);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.319f, 0.319f, 0.319f));
    CHECK_THAT(scene.sampler(0, D3DSAMP_SRGBTEXTURE, 2).draw_quad().centre(), IsColor(0.6f, 0.6f, 0.6f));
}

TEST_CASE("depth bias moves wireframe triangles, but not lines or points", "[games]") {
    Scene9 scene;
    const std::vector<D3DVECTOR> corners{{-0.5f, 0.5f, 0.5f}, {0.5f, 0.5f, 0.5f}, {-0.5f, -0.5f, 0.5f}};
    scene.clear(background, 0.45f).state(D3DRS_DEPTHBIAS, -0.1f).fvf(D3DFVF_XYZ);
    CHECK(scene.draw(D3DPT_LINESTRIP, corners).draw(D3DPT_POINTLIST, corners).read().count(white) == 0);
    CHECK(scene.state(D3DRS_FILLMODE, D3DFILL_WIREFRAME).draw(D3DPT_TRIANGLELIST, corners).read().count(white) > 64);
}

TEST_CASE("the slope bias is in units of the depth's change from pixel to pixel", "[games]") {
    Scene9 scene;
    // Depth is 0.4 + 0.005 x at pixel x, so ten pixels' worth of bias keeps 30 columns before 0.5975 and not 40.
    const std::vector<D3DVECTOR> ramp{{-1, 1, 0.4f}, {1, 1, 0.72f}, {-1, -1, 0.4f}, {1, -1, 0.72f}};
    scene.clear(background, 0.5975f).state(D3DRS_SLOPESCALEDEPTHBIAS, 10.0f).fvf(D3DFVF_XYZ);
    CHECK(scene.draw(D3DPT_TRIANGLESTRIP, ramp).read().count(white) == 30 * 64);
}

TEST_CASE("an empty depth range is widened by 0.001, unless it lies beyond the middle", "[games]") {
    Scene9 scene;
    const auto passes = [&](float depth) {
        scene.clear(background, depth + 0.0004f).viewport({0, 0, 64, 64, depth, depth});
        return scene.draw_quad({.z = 0.9f}).count(white) != 0;
    };
    CHECK(!passes(0.25f));
    CHECK(passes(0.75f));
}

TEST_CASE("hardware vertex processing clips even with CLIPPING off", "[games]") {
    Scene scene;
    scene.state(D3DRS_CLIPPING, FALSE).state(D3DRS_ZFUNC, D3DCMP_ALWAYS);
    CHECK(scene.draw_quad({.z = -0.5f}).count(white) == 0);
    scene.clip_plane(0, {1, 0, 0, 0.01f}).state(D3DRS_CLIPPLANEENABLE, 1);
    CHECK(scene.draw_quad().count(white) == 32 * 64);
}

TEST_CASE("an indexed draw of no vertices draws nothing, however many primitives it names", "[games]") {
    Scene scene;
    scene.fvf(D3DFVF_XYZ).stream(0, scene.create_vertex_buffer(bytes_of(covering_triangle())), sizeof(D3DVECTOR));
    scene.indices(scene.create_index_buffer(bytes_of<WORD>({0, 1, 2})));
    CHECK(scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 0, 0, 0xFFFFFFF0).read().count(white) == 0);
    CHECK(scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 3, 0, 0xFFFFFFF0).read().count(white) == 64 * 64);
}

TEST_CASE("the NULL format matches a depth buffer, and exists without multisampling", "[games]") {
    Scene9 scene;
    const auto direct3d = parent_of(scene.device9());
    const D3DFORMAT null = four_cc("NULL");
    CHECK(direct3d->CheckDepthStencilMatch(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, null, D3DFMT_D24S8) == D3D_OK);
    CHECK(direct3d->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, null, TRUE, D3DMULTISAMPLE_NONE, nullptr) == D3D_OK);
}

TEST_CASE("every level of a managed texture can be written through the lock of the first", "[games]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(4, D3DPOOL_MANAGED, 3));
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT).texture(0, texture).draw({});
    {
        const Locked first(com(scene.surface_of(texture)));
        std::fill_n(first.row(), 16, red.packed());
        std::fill_n(first.row() + 16, 4, green.packed());
        first.row()[20] = blue.packed();
    }
    CHECK_THAT(scene.draw_quad().centre(), IsColor(red));
    CHECK_THAT(scene.sampler(0, D3DSAMP_MAXMIPLEVEL, 1).draw_quad().centre(), IsColor(green));
    CHECK_THAT(scene.sampler(0, D3DSAMP_MAXMIPLEVEL, 2).draw_quad().centre(), IsColor(blue));
}

TEST_CASE("the implicit objects live on at a count of zero, and hold the device above it", "[games]") {
    Scene9 scene({.fresh = true});
    const unsigned idle = reference_count(scene.device9());
    const auto check_counts = [&](auto get) {
        IUnknown* object = get();
        CHECK(reference_count(scene.device9()) == idle + 1);
        CHECK(object->Release() == 0);
        CHECK(reference_count(scene.device9()) == idle);
        CHECK(object->AddRef() == 1);
        CHECK(get() == object);
        CHECK(object->Release() == 1);
        CHECK(object->Release() == 0);
    };
    IDirect3DSurface9* surface = nullptr;
    IDirect3DSwapChain9* chain = nullptr;
    check_counts([&] { return SUCCEEDED(scene->GetRenderTarget(0, &surface)) ? surface : nullptr; });
    check_counts([&] { return SUCCEEDED(scene->GetDepthStencilSurface(&surface)) ? surface : nullptr; });
    check_counts([&] { return SUCCEEDED(scene->GetSwapChain(0, &chain)) ? chain : nullptr; });

    scene.fvf(D3DFVF_XYZ | D3DFVF_TEX3);
    CHECK(reference_count(scene.device9()) == idle);
}

TEST_CASE("a back buffer's container is its swap chain, whose count is its own", "[games]") {
    Scene9 scene;
    ComPtr<IDirect3DSwapChain9> chain, container;
    REQUIRE(scene->GetSwapChain(0, chain.put()) == D3D_OK);
    IDirect3DSurface9* back_buffer = com(scene.back_buffer());
    const unsigned count = reference_count(*back_buffer);
    CHECK(back_buffer->GetContainer(IID_IDirect3DSwapChain9, container.put_void()) == D3D_OK);
    CHECK(container.get() == chain.get());
    CHECK(reference_count(*back_buffer) == count);
}

TEST_CASE("a texture draws without its vtable pointer, and after its last Release while it is bound", "[games]") {
    Scene9 scene;
    ComPtr<IDirect3DTexture9> texture;
    REQUIRE(scene->CreateTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, texture.put(), nullptr) == D3D_OK);
    scene.write(Texture{texture.get()}, color_texels(1, 1, {cyan}));
    void *object = texture.get(), *vtable = nullptr;
    std::memcpy(&vtable, object, sizeof vtable);
    std::memset(object, 0, sizeof vtable);
    CHECK(scene->SetTexture(0, texture.get()) == D3D_OK);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(cyan));
    std::memcpy(object, &vtable, sizeof vtable);

    CHECK(texture.reset() == 0);
    CHECK_THAT(scene.clear().draw_quad().centre(), IsColor(cyan));
}

TEST_CASE("draws need no scene, and Reset ends one", "[games]") {
    Scene9 scene({.fresh = true});
    CHECK(scene.state(D3DRS_LIGHTING, FALSE).clear().draw_quad({.diffuse = red}).count(red) == 64 * 64);

    D3DPRESENT_PARAMETERS parameters{
        .BackBufferWidth = 8, .BackBufferHeight = 8, .SwapEffect = D3DSWAPEFFECT_DISCARD, .Windowed = TRUE};
    REQUIRE(scene->BeginScene() == D3D_OK);
    REQUIRE(scene->Reset(&parameters) == D3D_OK);
    CHECK(scene->EndScene() == D3DERR_INVALIDCALL);
}
