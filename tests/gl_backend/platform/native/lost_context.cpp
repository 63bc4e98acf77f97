// A driver that resets. Reglaze is only told so, but its answer is real: the context is replaced.
#include <glad/egl.h>

#include "tests/gl_backend/platform/native/replacement.h"
#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/own_device.h"

namespace reglaze::test {
namespace {

constexpr SceneOptions size{.width = 8, .height = 8};

// The loss is noticed within the frames that may be queued.
void lose_context(IDirect3DDevice9& device, HRESULT answer = D3DERR_DEVICELOST) {
    ComPtr<IDirect3DQuery9> idle;
    const auto wait = [&] {
        REQUIRE(device.CreateQuery(D3DQUERYTYPE_EVENT, idle.put()) == D3D_OK);
        idle->Issue(D3DISSUE_END);
        while (idle->GetData(nullptr, 0, 0) == S_FALSE) continue;
    };
    wait();
    const Replacement<glGetGraphicsResetStatus> lost([]() -> GLenum { return GL_UNKNOWN_CONTEXT_RESET; });
    device.Present(nullptr, nullptr, nullptr, nullptr);
    wait();
    REQUIRE(device.Present(nullptr, nullptr, nullptr, nullptr) == answer);
}

void recover(Scene9& scene) {
    REQUIRE(scene->TestCooperativeLevel() == D3DERR_DEVICENOTRESET);
    REQUIRE(reset_device(scene.device9(), size) == D3D_OK);
    REQUIRE(scene->TestCooperativeLevel() == D3D_OK);
    scene->BeginScene();
    scene.state(D3DRS_LIGHTING, FALSE).clear();
}

}  // namespace

TEST_CASE("A lost context is a lost device, and what is managed outlasts the Reset", "[faults][threads]") {
    Scene9 scene(size);
    const std::vector<float> cover{-1, -1, 0, -1, 3, 0, 3, -1, 0};
    const VertexBuffer vertices = scene.create_vertex_buffer(bytes_of(cover), 0, D3DPOOL_MANAGED);
    const IndexBuffer indices =
        scene.create_index_buffer(bytes_of(std::vector<WORD>{0, 1, 2}), D3DFMT_INDEX16, 0, D3DPOOL_MANAGED);
    const Texture texture = scene.create_texture(color_texels(1, 1, {yellow}));
    ComPtr<IDirect3DPixelShader9> shader;
    REQUIRE(scene->CreatePixelShader(assemble("ps_1_1 \n tex t0 \n mul r0, t0, c0").data(), shader.put()) == D3D_OK);
    const auto draw = [&] {
        scene->SetPixelShader(shader.get());
        scene.pixel_constant(0, {0, 1, 1, 1}).texture(0, texture);
        scene.fvf(D3DFVF_XYZ).stream(0, vertices, 3 * sizeof(float)).indices(indices);
        return scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 3, 0, 1).read().centre();
    };
    CHECK_THAT(draw(), IsColor(green));
    for (int losses = 0; losses < 2; ++losses) {
        lose_context(scene.device9());
        recover(scene);
        CHECK_THAT(draw(), IsColor(green));
        scene.present();
    }
    CHECK_THAT(scene.log(), Catch::Contains("lost the GL context"));
}

TEST_CASE("A device stays lost until the driver can give it a new context", "[faults]") {
    Scene9 scene(size);
    lose_context(scene.device9());
    {
        const Replacement<eglCreateContext> none(
            [](EGLDisplay, EGLConfig, EGLContext, const EGLint*) { return EGL_NO_CONTEXT; });
        CHECK(reset_device(scene.device9(), size) == D3DERR_DEVICELOST);
    }
    scene.draw(Quad{});
    recover(scene);
    CHECK_THAT(scene.texture(0, green).draw_quad().centre(), IsColor(green));
}

TEST_CASE("A query that was under way when the context was lost is answered", "[faults]") {
    Scene9 scene(size);
    lose_context(scene.device9());
    ComPtr<IDirect3DQuery9> query;
    REQUIRE(scene->CreateQuery(D3DQUERYTYPE_OCCLUSION, query.put()) == D3D_OK);
    query->Issue(D3DISSUE_BEGIN);
    scene.draw(Quad{});
    query->Issue(D3DISSUE_END);
    recover(scene);
    DWORD pixels = 0;
    CHECK(query->GetData(&pixels, sizeof pixels, 0) == S_OK);
}

TEST_CASE("A lost context removes a 9Ex device, whose default pool no Reset may lose", "[faults]") {
    const OwnDevice device(windowed(), test_window(), OwnDevice::Extended);
    lose_context(*device.device, D3DERR_DEVICEREMOVED);
    CHECK(device.reset(windowed()) == D3DERR_DEVICEREMOVED);
}

}  // namespace reglaze::test
