// Each hidden tag here is a run of its own, on the simulated driver that tests/drivers/CMakeLists.txt names.
#include <atomic>

#include "tests/drivers/overlay.h"
#include "tests/drivers/simulation/shared_state.h"
#include "tests/rendering/harness/own_device.h"

namespace reglaze::test {
namespace {

size_t count_of(const std::string& text, const std::string& part) {
    size_t count = 0;
    for (size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
    return count;
}

}  // namespace

TEST_CASE("By default the first GL errors are logged, with the call that failed", "[.errors]") {
    unsetenv("REGLAZE_GL_DEBUG");
    const LibraryLog log(Api::D3D9);
    const auto device =
        client::create_device(*client::create_direct3d(), nullptr, client::windowed(8, 8, D3DFMT_D24S8));
    const auto draw_frame = [&](D3DRENDERSTATETYPE bias, int value) {
        const Vec4 triangle[] = {{0, 0, 0, 1}, {8, 0, 0, 1}, {0, 8, 0, 1}};
        device->SetFVF(D3DFVF_XYZRHW);
        device->SetRenderState(bias, StateValue(static_cast<float>(value)).bits);
        device->DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle, sizeof triangle[0]);
        device->Present(nullptr, nullptr, nullptr, nullptr);
        wait_until_drawn(*device);
    };
    const std::string named = "GL error: GL_INVALID_VALUE in glPolygonOffset";

    draw_frame(D3DRS_SLOPESCALEDEPTHBIAS, 1);
    CHECK(count_of(log.text(), named) == 1);

    // After this many good calls of the function, the next is not checked.
    draw_frame(D3DRS_SLOPESCALEDEPTHBIAS, 0);
    for (int value = 0; value < 100; ++value) draw_frame(D3DRS_DEPTHBIAS, value);
    draw_frame(D3DRS_SLOPESCALEDEPTHBIAS, 1);
    CHECK_THAT(log.text(), Catch::Contains("GL error: GL_INVALID_VALUE in a call that was not checked"));
    draw_frame(D3DRS_SLOPESCALEDEPTHBIAS, 2);
    CHECK(count_of(log.text(), named) == 2);

    for (int value = 3; value < 40; ++value) draw_frame(D3DRS_SLOPESCALEDEPTHBIAS, value);
    CHECK(count_of(log.text(), "GL error: ") == 16);
    CHECK(count_of(log.text(), "Further GL errors are not logged") == 1);
}

TEST_CASE("On llvmpipe, patches of a busy texture neither keep waiting nor get converted", "[.uploads]") {
    constexpr int patches = 100;
    Scene9 scene;
    ComPtr<IDirect3DTexture9> texture;
    REQUIRE(scene->CreateTexture(64, 64, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, texture.put(), nullptr) == D3D_OK);
    scene->SetTexture(0, texture.get());
    for (int patch = 0; patch < patches; ++patch) {
        const RECT texel{patch % 64, patch / 64, patch % 64 + 1, patch / 64 + 1};
        D3DLOCKED_RECT locked{};
        REQUIRE(texture->LockRect(0, &locked, &texel, 0) == D3D_OK);
        *static_cast<D3DCOLOR*>(locked.pBits) = red.packed();
        texture->UnlockRect(0);
        scene.draw(Quad{});
    }
    CHECK(scene.read().count(red) == patches);
    const simulation::SharedState& driver = *simulation::shared_state();
    CHECK((driver.uploads_that_waited > patches / 2) == is_turned_off("rename_busy_textures"));
    CHECK((driver.uploads_that_converted > 0) == is_turned_off("swap_red_and_blue"));
}

TEST_CASE("On llvmpipe, a long frame reaches the rasteriser before its end", "[.uploads]") {
    Scene9 scene;
    scene.read();
    const int before = simulation::shared_state()->flushes;
    scene.fvf(D3DFVF_XYZRHW).draw(D3DPT_TRIANGLELIST, std::vector<Vec4>(30'000, {0, 0, 0, 1})).read();
    CHECK((simulation::shared_state()->flushes == before) == is_turned_off("flush_early"));
}

TEST_CASE("A driver whose blits decode sRGB does not darken the window", "[.window_colors]") {
    std::atomic<int> shown = 0;
    const WindowWithOverlay window([&] {
        constexpr unsigned read_framebuffer = 0x8CA8, rgba = 0x1908, unsigned_byte = 0x1401;
        const auto find =
            reinterpret_cast<void* (*)(const char*)>(dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress"));
        BYTE pixel[4]{};
        reinterpret_cast<void (*)(unsigned, unsigned)>(find("glBindFramebuffer"))(read_framebuffer, 0);
        reinterpret_cast<void (*)(int, int, int, int, unsigned, unsigned, void*)>(find("glReadPixels"))(
            8, 8, 1, 1, rgba, unsigned_byte, pixel);
        shown = pixel[0];
    });
    const OwnDevice device(windowed(), window.handle);
    device.fill(Color::from(0xff808080));
    device.present();
    wait_until_drawn(*device.device);
    CHECK(shown > 0);
    CHECK((shown == 0x80) != is_turned_off("encode_srgb_blits"));
}

}  // namespace reglaze::test
