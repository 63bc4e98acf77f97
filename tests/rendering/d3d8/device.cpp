// Tests where Direct3D 8's objects, states and copies differ from Direct3D 9's.
#include <bit>
#include <cstring>

#include "d3d8/com/api.h"
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

constexpr auto zbias = static_cast<D3DRENDERSTATETYPE>(v8::D3DRS_ZBIAS);
constexpr auto software_vertex_processing = static_cast<D3DRENDERSTATETYPE>(v8::D3DRS_SOFTWAREVERTEXPROCESSING);

IDirect3DSurface8* raw(Surface surface) { return static_cast<IDirect3DSurface8*>(surface.com); }

ComPtr<IDirect3D8> parent_of(Scene8& scene) {
    ComPtr<IDirect3D8> direct3d;
    REQUIRE(scene->GetDirect3D(direct3d.put()) == D3D_OK);
    return direct3d;
}

ComPtr<IDirect3DSurface8> image_surface(Scene8& scene, UINT width, UINT height, D3DFORMAT format = D3DFMT_A8R8G8B8) {
    ComPtr<IDirect3DSurface8> surface;
    REQUIRE(scene->CreateImageSurface(width, height, format, surface.put()) == D3D_OK);
    return surface;
}

// Puts a depth texture that holds 0.5 on stage 0.
void bind_shadow_map(Scene8& scene, D3DFORMAT format) {
    const Texture map = scene.create_texture(target_texels(64, 64, format, D3DUSAGE_DEPTHSTENCIL));
    scene.target(scene.back_buffer(), scene.surface_of(map)).clear(background, 0.5f);
    scene.target(scene.back_buffer()).texture(0, map);
}

}  // namespace

TEST_CASE("getters return the object that was set, with a reference", "[d3d8]") {
    Scene8 scene;
    const Texels texels =
        GENERATE(color_texels(1, 1, {red}), cube_texels(1, std::vector(6, red)), volume_texels(1, 1, 1, {red}));
    const Texture texture = scene.create_texture(texels);
    const VertexBuffer vertices = scene.create_vertex_buffer(std::vector<BYTE>(48));
    const IndexBuffer indices = scene.create_index_buffer(std::vector<BYTE>(6));
    scene.texture(2, texture).stream(1, vertices, 24).indices(indices, 7);

    ComPtr<IDirect3DBaseTexture8> got_texture;
    scene->GetTexture(2, got_texture.put());
    CHECK(got_texture.get() == texture.com);
    CHECK(reference_count(*texture.com) == 2);

    UINT number = 0;
    ComPtr<IDirect3DVertexBuffer8> got_vertices;
    scene->GetStreamSource(1, got_vertices.put(), &number);
    CHECK(got_vertices.get() == vertices.com);
    CHECK(number == 24);

    ComPtr<IDirect3DIndexBuffer8> got_indices;
    scene->GetIndices(got_indices.put(), &number);
    CHECK(got_indices.get() == indices.com);
    CHECK(number == 7);

    ComPtr<IDirect3DDevice8> device;
    got_texture->GetDevice(device.put());
    CHECK(device.get() == &scene.device8());
}

TEST_CASE("no Direct3D 9 interface shows through", "[d3d8]") {
    Scene8 scene;
    ComPtr<IUnknown> found;
    CHECK(scene->QueryInterface(IID_IDirect3DDevice9, found.put_void()) == E_NOINTERFACE);
    CHECK(scene.back_buffer().com->QueryInterface(IID_IDirect3DSurface9, found.put_void()) == E_NOINTERFACE);
    CHECK(scene.back_buffer().com->QueryInterface(IID_IDirect3DResource8, found.put_void()) == E_NOINTERFACE);
}

TEST_CASE("a surface's container is its texture, or else the device", "[d3d8]") {
    Scene8 scene;
    const Texture texture = scene.create_texture({.width = 4, .height = 4, .levels = 2});
    ComPtr<IUnknown> container;
    CHECK(raw(scene.surface_of(texture, 1))->GetContainer(IID_IDirect3DTexture8, container.put_void()) == D3D_OK);
    CHECK(container.get() == texture.com);
    CHECK(raw(scene.back_buffer())->GetContainer(IID_IUnknown, container.put_void()) == D3D_OK);
    CHECK(container.get() == &scene.device8());
    CHECK(raw(scene.back_buffer())->GetContainer(IID_IDirect3DSwapChain8, container.put_void()) == E_NOINTERFACE);
}

TEST_CASE("a texture can be set while its vtable pointer is overwritten", "[d3d8]") {
    Scene8 scene;
    const Texture texture = scene.create_texture(color_texels(1, 1, {green}));
    void* const object = texture.com;
    void* vtable = nullptr;
    std::memcpy(&vtable, object, sizeof vtable);
    std::memset(object, 0, sizeof vtable);
    const Color drawn = scene.texture(0, texture).draw_quad().centre();
    std::memcpy(object, &vtable, sizeof vtable);
    CHECK_THAT(drawn, IsColor(green));
}

TEST_CASE("descriptions give the size in bytes", "[d3d8]") {
    Scene8 scene;
    D3DSURFACE_DESC8 desc{};
    image_surface(scene, 5, 3, D3DFMT_R5G6B5)->GetDesc(&desc);
    CHECK(desc.Size == 12 * 3);
    CHECK(desc.Pool == D3DPOOL_SYSTEMMEM);

    const Texture blocks = scene.create_texture({.format = D3DFMT_DXT1, .width = 16, .height = 8, .levels = 4});
    static_cast<IDirect3DTexture8*>(blocks.com)->GetLevelDesc(0, &desc);
    CHECK(desc.Size == 4 * 2 * 8);
    static_cast<IDirect3DTexture8*>(blocks.com)->GetLevelDesc(3, &desc);
    CHECK(desc.Size == 8);

    const Texture volume = scene.create_texture({.kind = D3DRTYPE_VOLUMETEXTURE, .width = 2, .height = 4, .depth = 8});
    D3DVOLUME_DESC8 volume_desc{};
    static_cast<IDirect3DVolumeTexture8*>(volume.com)->GetLevelDesc(0, &volume_desc);
    CHECK(volume_desc.Size == 2 * 4 * 8 * 4);
}

TEST_CASE("CopyRects copies each rectangle to its point, or to its own place", "[d3d8]") {
    Scene8 scene({.width = 4, .height = 4});
    const Surface source = scene.surface_of(scene.create_texture(color_texels(2, 2, {red, green, blue, white})));
    const RECT rects[] = {{1, 0, 2, 1}, {0, 1, 2, 2}};

    SECTION("with points") {
        const POINT points[] = {{3, 3}, {1, 2}};
        CHECK(scene->CopyRects(raw(source), rects, 2, raw(scene.back_buffer()), points) == D3D_OK);
        const Picture picture = scene.read();
        CHECK_THAT(picture.at(3, 3), IsColor(green));
        CHECK_THAT(picture.at(2, 2), IsColor(white));
        CHECK(picture.count(background) == 13);
    }
    SECTION("without points") {
        CHECK(scene->CopyRects(raw(source), rects, 2, raw(scene.back_buffer()), nullptr) == D3D_OK);
        const Picture picture = scene.read();
        CHECK_THAT(picture.at(0, 0), IsColor(background));
        CHECK_THAT(picture.at(1, 0), IsColor(green));
        CHECK_THAT(picture.at(0, 1), IsColor(blue));
    }
}

TEST_CASE("CopyRects takes what was drawn into a managed texture", "[d3d8]") {
    Scene8 scene({.width = 2, .height = 2});
    const Texture texture = scene.create_texture(color_texels(2, 2, std::vector(4, red)));
    scene.texture(0, texture).draw(Quad{}).clear(yellow);
    CHECK(scene->CopyRects(raw(scene.back_buffer()), nullptr, 0, raw(scene.surface_of(texture)), nullptr) == D3D_OK);
    CHECK_THAT(scene.clear().draw_quad().centre(), IsColor(yellow));
}

TEST_CASE("CopyRects neither converts, clips nor copies depth", "[d3d8]") {
    Scene8 scene;
    IDirect3DSurface8* target = raw(scene.back_buffer());
    const RECT rect{0, 0, 8, 8};
    const POINT overhanging{60, 0};
    CHECK(scene->CopyRects(image_surface(scene, 8, 8, D3DFMT_R5G6B5).get(), nullptr, 0, target, nullptr) ==
          D3DERR_INVALIDCALL);
    CHECK(scene->CopyRects(image_surface(scene, 8, 8).get(), &rect, 1, target, &overhanging) == D3DERR_INVALIDCALL);
    CHECK(scene->CopyRects(raw(scene.depth_buffer()), nullptr, 0, raw(scene.create_depth(64, 64)), nullptr) ==
          D3DERR_INVALIDCALL);
    CHECK(scene->CopyRects(nullptr, nullptr, 0, target, nullptr) == D3DERR_INVALIDCALL);
}

TEST_CASE("SetRenderTarget changes nothing if the depth buffer does not fit", "[d3d8]") {
    Scene8 scene;
    IDirect3DSurface8* target = raw(scene.create_target(48, 48));
    CHECK(scene->SetRenderTarget(target, raw(scene.create_depth(48, 40))) == D3DERR_INVALIDCALL);
    CHECK(scene->SetRenderTarget(target, raw(scene.create_target(48, 48))) == D3DERR_INVALIDCALL);
    CHECK(scene->SetRenderTarget(nullptr, raw(scene.create_depth(48, 48))) == D3DERR_INVALIDCALL);
    CHECK(scene.read().width() == 64);
    CHECK(scene->SetRenderTarget(target, raw(scene.depth_buffer())) == D3D_OK);
    CHECK(scene.read().width() == 48);
}

TEST_CASE("a null target keeps the old one and its viewport, and a null depth buffer unbinds", "[d3d8]") {
    Scene8 scene;
    scene.viewport({0, 0, 16, 16, 0, 1});
    CHECK(scene->SetRenderTarget(nullptr, nullptr) == D3D_OK);
    ComPtr<IDirect3DSurface8> depth;
    CHECK(scene->GetDepthStencilSurface(depth.put()) == D3DERR_NOTFOUND);
    CHECK(scene.draw_quad().count(white) == 16 * 16);
}

TEST_CASE("a viewport must lie inside the target", "[d3d8]") {
    Scene8 scene;
    scene.viewport({32, 48, 32, 16, 0, 1});
    const auto outside =
        GENERATE(values<D3DVIEWPORT8>({{33, 0, 32, 8, 0, 1}, {0, 0, 8, 65, 0, 1}, {~0u, 0, 2, 8, 0, 1}}));
    CHECK(scene->SetViewport(&outside) == D3DERR_INVALIDCALL);
    CHECK(scene.draw_quad().count(white) == 32 * 16);
}

TEST_CASE("ZBIAS pulls a coplanar polygon in front of those with less", "[d3d8]") {
    Scene8 scene({.depth_format = GENERATE(D3DFMT_D16, D3DFMT_D24S8)});
    scene.state(D3DRS_ZFUNC, D3DCMP_LESS).draw({.diffuse = red});
    CHECK_THAT(scene.draw_quad({.diffuse = blue}).centre(), IsColor(red));
    CHECK_THAT(scene.state(zbias, 8).draw_quad({.diffuse = green}).centre(), IsColor(green));
    CHECK_THAT(scene.state(zbias, 4).draw_quad({.diffuse = blue}).centre(), IsColor(green));
    CHECK_THAT(scene.state(zbias, 16).draw_quad({.z = 0.51f, .diffuse = blue}).centre(), IsColor(green));
}

TEST_CASE("zbias_step = 0.01 moves depth by that much for each step", "[.quirks]") {
    Scene8 scene;
    scene.clear(background, 0.5f).state(zbias, 3);
    CHECK_THAT(scene.draw_quad({.z = 0.535f, .diffuse = red}).centre(), IsColor(background));
    CHECK_THAT(scene.draw_quad({.z = 0.525f, .diffuse = red}).centre(), IsColor(red));
}

TEST_CASE("ZVISIBLE is accepted, and changes nothing that is drawn", "[d3d8]") {
    Scene8 scene;
    CHECK(scene->SetRenderState(static_cast<D3DRENDERSTATETYPE>(v8::D3DRS_ZVISIBLE), TRUE) == D3D_OK);
    CHECK(scene.draw_quad({.diffuse = green}).count(green) == 64 * 64);
    CHECK(scene.draw_quad({.z = 0.6f, .diffuse = red}).count(green) == 64 * 64);
}

TEST_CASE("the cubic filters read back as set and act as linear", "[d3d8]") {
    Scene8 scene;
    const DWORD filter = GENERATE(v8::D3DTEXF_FLATCUBIC, v8::D3DTEXF_GAUSSIANCUBIC);
    scene.texture(0, color_texels(2, 1, {black, white})).sampler(0, D3DSAMP_MAGFILTER, filter);
    CHECK(scene.sampler(0, D3DSAMP_MAGFILTER) == filter);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.5f, 0.5f, 0.5f));
}

TEST_CASE("Direct3D 9's render states have no effect", "[d3d8]") {
    Scene8 scene;
    scene.state(D3DRS_SRGBWRITEENABLE, TRUE);
    CHECK_THAT(scene.draw_quad({.diffuse = {0.2f, 0.2f, 0.2f}}).centre(), IsColor(0.2f, 0.2f, 0.2f));
}

TEST_CASE("state blocks carry the states that only Direct3D 8 has", "[d3d8]") {
    Scene8 scene({.flags = D3DCREATE_MIXED_VERTEXPROCESSING});
    const IndexBuffer indices = scene.create_index_buffer(std::vector<BYTE>(6));
    scene.state(zbias, 3).state(software_vertex_processing, TRUE).indices(indices, 11);
    scene.sampler(1, D3DSAMP_ADDRESSW, D3DTADDRESS_MIRROR);
    const StateBlock block = scene.create_state_block(D3DSBT_ALL);
    scene.state(zbias, 0).state(software_vertex_processing, FALSE).indices(indices, 0);
    scene.sampler(1, D3DSAMP_ADDRESSW, D3DTADDRESS_CLAMP).apply(block);

    ComPtr<IDirect3DIndexBuffer8> bound;
    UINT base_vertex = 0;
    scene->GetIndices(bound.put(), &base_vertex);
    CHECK(base_vertex == 11);
    CHECK(scene.state(zbias) == 3);
    CHECK(scene.state(software_vertex_processing) == TRUE);
    CHECK(scene.sampler(1, D3DSAMP_ADDRESSW) == D3DTADDRESS_MIRROR);
}

TEST_CASE("an indexed draw from user memory clears the base vertex", "[d3d8]") {
    Scene8 scene;
    const D3DVECTOR vertices[3]{};
    const WORD indices[] = {0, 1, 2};
    scene.fvf(D3DFVF_XYZ).indices(scene.create_index_buffer(std::vector<BYTE>(6)), 9);
    scene.draw_indexed_up(D3DPT_TRIANGLELIST, 0, 3, 1, indices, D3DFMT_INDEX16, vertices, sizeof vertices[0]);
    ComPtr<IDirect3DIndexBuffer8> bound;
    UINT base_vertex = 1;
    scene->GetIndices(bound.put(), &base_vertex);
    CHECK(!bound);
    CHECK(base_vertex == 0);
}

TEST_CASE("draws from user memory may have no stride, or no indices for no primitives", "[d3d8]") {
    Scene8 scene;
    const std::vector<D3DVECTOR> triangle = covering_triangle();
    const D3DVECTOR* vertices = triangle.data();
    const WORD indices[] = {0, 1, 2};
    scene.fvf(D3DFVF_XYZ);
    CHECK(scene->DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices, 0) == D3D_OK);
    CHECK(scene->DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 3, 1, indices, D3DFMT_INDEX16, vertices, 0) == D3D_OK);
    CHECK(scene->DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 3, 0, nullptr, D3DFMT_INDEX16, vertices, 12) == D3D_OK);
    CHECK(scene.read().count(background) == 64 * 64);
}

TEST_CASE("a shadow map compares depths from 0 to 1", "[d3d8]") {
    Scene8 scene;
    bind_shadow_map(scene, D3DFMT_D24S8);
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0, 0, 0.4f, 0.5f}}}).centre(), IsColor(white));
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0, 0, 0.6f, 2}}}).centre(), IsColor(0, 0, 0));
}

// Settings are read once in a process, so CMakeLists.txt gives this a run of its own.
TEST_CASE("d3d8_integer_shadow_depth compares whole numbers, after dividing by w", "[.integer_shadows]") {
    Scene8 scene;
    for (const auto& [format, range] : {std::pair(D3DFMT_D16, 65535.0f), std::pair(D3DFMT_D24S8, 16777215.0f)}) {
        bind_shadow_map(scene, format);
        scene.texture(1, color_texels(2, 1, {red, green})).color_op(1, D3DTOP_MODULATE);
        const Vec4 left_texel{1.6f, 0, 0, 4};
        CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0, 0, 0.8f * range, 2}, left_texel}}).centre(), IsColor(red));
        CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0, 0, 1.2f * range, 2}, left_texel}}).centre(),
                   IsColor(0, 0, 0));
    }
}

TEST_CASE("even in a window the back buffer's format must be named", "[d3d8]") {
    Scene8 scene;
    const ComPtr<IDirect3D8> direct3d = parent_of(scene);
    CHECK(direct3d->CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, TRUE) == D3D_OK);
    CHECK(FAILED(direct3d->CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_UNKNOWN, TRUE)));
}

TEST_CASE("a new device has Direct3D 8's defaults, and validates without a vertex format", "[d3d8]") {
    Scene8 scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING, .fresh = true});
    CHECK(std::bit_cast<float>(scene.state(D3DRS_POINTSIZE_MIN)) == 0);
    CHECK(std::bit_cast<float>(scene.state(static_cast<D3DRENDERSTATETYPE>(v8::D3DRS_PATCHSEGMENTS))) == 1);
    CHECK(scene.state(software_vertex_processing) == TRUE);
    DWORD passes = 0;
    CHECK(scene->ValidateDevice(&passes) == D3D_OK);
    CHECK(passes == 1);
}

TEST_CASE("GetInfo knows no driver's questions", "[d3d8]") {
    Scene8 scene;
    std::array<DWORD, 4> vertex_cache{1, 2, 3, 4};
    CHECK(scene->GetInfo(2, &vertex_cache, sizeof vertex_cache) == E_FAIL);
    CHECK(scene->GetInfo(4, &vertex_cache, sizeof vertex_cache) == S_FALSE);
    CHECK(vertex_cache == std::array<DWORD, 4>{});
}

TEST_CASE("the caps are those of a Direct3D 8 device", "[d3d8]") {
    Scene8 scene;
    D3DCAPS8 caps{};
    REQUIRE(scene->GetDeviceCaps(&caps) == D3D_OK);
    CHECK(caps.VertexShaderVersion == D3DVS_VERSION(1, 1));
    CHECK(caps.PixelShaderVersion == D3DPS_VERSION(1, 4));
    CHECK(caps.MaxPixelShaderValue >= 8);
    CHECK((caps.Caps2 & D3DCAPS2_CANRENDERWINDOWED));
    CHECK((caps.RasterCaps & D3DPRASTERCAPS_ZBIAS));
    CHECK_FALSE((caps.RasterCaps & D3DPRASTERCAPS_SCISSORTEST));
    CHECK_FALSE((caps.StencilCaps & D3DSTENCILCAPS_TWOSIDED));
}

TEST_CASE("the WHQL level is given unless D3DENUM_NO_WHQL_LEVEL declines it", "[d3d8]") {
    Scene8 scene;
    D3DADAPTER_IDENTIFIER8 identifier{};
    REQUIRE(parent_of(scene)->GetAdapterIdentifier(0, 0, &identifier) == D3D_OK);
    CHECK(identifier.WHQLLevel != 0);
    REQUIRE(parent_of(scene)->GetAdapterIdentifier(0, D3DENUM_NO_WHQL_LEVEL, &identifier) == D3D_OK);
    CHECK(identifier.WHQLLevel == 0);
}

TEST_CASE("one list holds the modes of both display formats", "[d3d8]") {
    Scene8 scene;
    const ComPtr<IDirect3D8> direct3d = parent_of(scene);
    const UINT count = direct3d->GetAdapterModeCount(0);
    std::vector<D3DFORMAT> formats;
    for (D3DDISPLAYMODE mode{}; SUCCEEDED(direct3d->EnumAdapterModes(0, formats.size(), &mode));) {
        formats.push_back(mode.Format);
    }
    CHECK(formats.size() == count);
    CHECK_THAT(formats, Catch::VectorContains(D3DFMT_R5G6B5) && Catch::VectorContains(D3DFMT_X8R8G8B8));
}

TEST_CASE("a swap chain's zero buffer count is replaced in the caller's structure", "[d3d8]") {
    Scene8 scene;
    D3DPRESENT_PARAMETERS8 parameters{
        24, 12, D3DFMT_X8R8G8B8, 0, D3DMULTISAMPLE_NONE, D3DSWAPEFFECT_DISCARD, test_window(), TRUE};
    ComPtr<IDirect3DSwapChain8> swap_chain;
    REQUIRE(scene->CreateAdditionalSwapChain(&parameters, swap_chain.put()) == D3D_OK);
    CHECK(parameters.BackBufferCount == 1);

    ComPtr<IDirect3DSurface8> buffer;
    CHECK(swap_chain->GetBackBuffer(1, D3DBACKBUFFER_TYPE_MONO, buffer.put()) == D3DERR_INVALIDCALL);
    REQUIRE(swap_chain->GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, buffer.put()) == D3D_OK);
    CHECK(scene.target({buffer.get()}).clear(green).read().count(green) == 24 * 12);
    CHECK(swap_chain->Present(nullptr, nullptr, nullptr, nullptr) == D3D_OK);
}
