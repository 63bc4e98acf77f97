// Settings are read once for a process, so each hidden tag here is a run of its own: see ../CMakeLists.txt.
#include <chrono>
#include <utility>

#include "tests/rendering/harness/own_device.h"
#include "tests/rendering/harness/queries.h"

using namespace reglaze::test;

namespace {

// The left edge of a quad, in pixels of a 64 x 64 target.
Quad from_column(float x, const Color& color, float z = 0.5f) { return {.left = x / 32 - 1, .z = z, .diffuse = color}; }

// Shows a screen-sized texture's real texels, eight times as large, in a target that is not enlarged.
Picture magnify(Scene& scene, Texture texture) {
    scene.target(scene.create_target(512, 1)).texture(0, texture).color_op(0, D3DTOP_SELECTARG1);
    Quad quad;
    quad.left -= 1.0f / 512;
    quad.right -= 1.0f / 512;
    return scene.draw_quad(quad);
}

DWORD count_samples(Scene9& scene) {
    const auto query = create_query(scene, D3DQUERYTYPE_OCCLUSION);
    query->Issue(D3DISSUE_BEGIN);
    scene.draw(Quad{.left = -0.5f, .top = 0.5f, .right = 0, .bottom = 0});
    query->Issue(D3DISSUE_END);
    return answer_of<DWORD>(*query);
}

}  // namespace

TEST_CASE("at render_scale 2 a screen-sized target holds half pixels", "[.render_scale]") {
    Scene scene;
    const Texture texture = scene.create_texture(target_texels(64, 64));
    // Pixel 10 spans 9.5 to 10.5, and the quad covers its right half.
    scene.target(scene.surface_of(texture)).clear(black).draw(from_column(10, white));
    const Picture close_up = magnify(scene, texture);
    CHECK_THAT(close_up.at(10 * 8 + 2, 0), Shows(black));
    CHECK_THAT(close_up.at(10 * 8 + 6, 0), Shows(white));
}

TEST_CASE("at render_scale 2 a full-screen quad reaches the very edge", "[.render_scale]") {
    Scene scene;
    const Texture texture = scene.create_texture(target_texels(64, 64));
    scene.target(scene.surface_of(texture)).clear(black).draw(Quad{.diffuse = green});
    CHECK(magnify(scene, texture).count(green) == 512);
}

TEST_CASE("viewports, clears and read-backs keep the game's pixels", "[.render_scale][.forced]") {
    Scene scene;
    scene.clear(black).clear(D3DCLEAR_TARGET, {{3, 5, 13, 9}}, red);
    scene.viewport({20, 30, 8, 6, 0, 1}).clear(green);
    const Picture picture = scene.read();
    CHECK(picture.width() == 64);
    CHECK(picture.count(red) == 40);
    CHECK(picture.count(green) == 48);
    CHECK_THAT(picture.at(20, 30), Shows(green));

    const Picture drawn = scene.draw_quad({.diffuse = blue});
    CHECK_THAT(drawn.at(27, 35), Shows(blue));
    CHECK_THAT(drawn.at(28, 35), Shows(black));
}

TEST_CASE("the device's depth buffer still serves a small render target", "[.render_scale][.forced]") {
    Scene scene;
    const Surface depth = scene.depth_buffer();
    scene.target(scene.surface_of(scene.create_texture(target_texels(32, 32))), depth).clear(black);
    scene.clear(D3DCLEAR_ZBUFFER, {{16, 0, 32, 32}}, black, 0.25f);
    scene.draw(Quad{.z = 0.5f, .diffuse = green});
    const Picture picture = scene.draw_quad({.z = 0.75f, .diffuse = red});
    CHECK(picture.count(green) == 16 * 32);
    CHECK(picture.count(black) == 16 * 32);
}

TEST_CASE("an occlusion query counts the game's pixels", "[.render_scale][.forced]") {
    Scene9 scene;
    CHECK(count_samples(scene) == 16 * 16);
}

TEST_CASE("a lock of an enhanced back buffer reads and writes the game's pixels", "[.render_scale][.forced]") {
    D3DPRESENT_PARAMETERS parameters = windowed();
    parameters.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
    const OwnDevice device(parameters);
    device.fill_quarters();
    const RECT pixel{40, 7, 41, 8};
    D3DLOCKED_RECT memory{};
    REQUIRE(device.back_buffer()->LockRect(&memory, &pixel, 0) == D3D_OK);
    CHECK_THAT(Color::from(std::exchange(*static_cast<D3DCOLOR*>(memory.pBits), yellow.packed())), Shows(green));
    device.back_buffer()->UnlockRect();

    const Picture picture = device.read(*device.back_buffer());
    CHECK_THAT(picture.at(40, 7), Shows(yellow));
    CHECK(picture.count(green) == 32 * 32 - 1);
}

TEST_CASE("at render_scale 2 points and vPos keep the game's units", "[.render_scale]") {
    Scene9 scene;
    scene.clear(black).state(D3DRS_POINTSIZE, 6.0f).fvf(D3DFVF_XYZRHW);
    CHECK(scene.draw(D3DPT_POINTLIST, std::vector<Vec4>{{20.5f, 20.5f, 0, 1}}).read().count(white) == 36);

    scene.vertex_shader("vs_3_0 \n dcl_position v0 \n dcl_position o0 \n mov o0, v0");
    scene.pixel_shader("ps_3_0 \n dcl vPos.xy \n mul oC0, vPos.xyyy, c0").pixel_constant(0, {1 / 64.f, 1 / 64.f, 0, 0});
    CHECK_THAT(scene.clear().draw_quad().at(16, 48), IsColor(0.25f, 0.75f, 0));
}

TEST_CASE("forced multisampling smooths an edge, and the game is not told", "[.forced]") {
    Scene scene;
    // The edge runs through the middle of pixel 10.
    CHECK_THAT(scene.clear(black).draw_quad(from_column(10, white)).at(10, 32),
               IsColor(0.5f, 0.5f, 0.5f).within(0.05f));

    const OwnDevice device(windowed());
    D3DSURFACE_DESC desc{};
    device.back_buffer()->GetDesc(&desc);
    CHECK(desc.MultiSampleType == D3DMULTISAMPLE_NONE);
}

TEST_CASE("forced anisotropy keeps a squeezed texture on its top level", "[.forced]") {
    Scene9 scene;
    D3DCAPS9 caps{};
    scene->GetDeviceCaps(&caps);
    REQUIRE(caps.MaxAnisotropy >= 8);

    std::vector<Color> levels(16 * 16, green);
    levels.resize(16 * 16 + 8 * 8 + 4 * 4 + 2 * 2 + 1, red);
    scene.texture(0, color_texels(16, 16, levels, 5)).color_op(0, D3DTOP_SELECTARG1);
    scene.sampler(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR).sampler(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_LINEAR);
    // 64 x 4 pixels: four texels to a pixel downwards would otherwise choose level 2.
    CHECK_THAT(scene.draw_quad({.top = 0.0625f, .bottom = -0.0625f}).centre(), Shows(green));
}

TEST_CASE("the adapter reports the card that the player chose", "[.forced]") {
    const ComPtr direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DADAPTER_IDENTIFIER9 card{};
    REQUIRE(direct3d->GetAdapterIdentifier(0, 0, &card) == D3D_OK);
    CHECK(card.VendorId == 0x10de);
    CHECK(card.DeviceId == 0x0250);
    CHECK(direct3d->GetAdapterModeCount(0, D3DFMT_X8R8G8B8) == 1);
}

TEST_CASE("frames come no faster than the limit", "[.forced]") {
    const OwnDevice device(windowed());
    const auto start = std::chrono::steady_clock::now();
    for (int frame = 0; frame <= 10; ++frame) device.present();
    CHECK(std::chrono::steady_clock::now() - start >= std::chrono::milliseconds(200));
}

TEST_CASE("lenient_reset lets a leaky game reset", "[.forced]") {
    const OwnDevice device(windowed());
    const auto leaked = device.back_buffer();
    CHECK(device.reset(windowed(32, 32)) == D3D_OK);
}
