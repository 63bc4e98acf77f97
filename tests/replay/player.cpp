#include "tools/replay/player/player.h"

#include <catch2/catch.hpp>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tests/replay/recording.h"

using namespace reglaze::test;
using Catch::Contains;
using reglaze::replay::Picture;
using Colours = std::vector<uint32_t>;
using Lines = std::vector<std::string>;

namespace {

constexpr uint64_t texture = 0x10'0000, other = 0x20'0000, surface = 0x30'0000, bits = 0x7ff0'4000'0000;

struct Played {
    std::vector<Picture> frames;
    Lines warnings;
    size_t live_objects = 0;

    uint32_t at(size_t x, size_t y, size_t frame = 0) const {
        const Picture& picture = frames.at(frame);
        const uint8_t* rgb = &picture.rgb.at((y * picture.width + x) * 3);
        return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
    }

    // Returns the first pixel of each frame.
    Colours colours() const {
        Colours colours;
        for (size_t frame = 0; frame < frames.size(); ++frame) colours.push_back(at(0, 0, frame));
        return colours;
    }
};

Played play_with_warnings(const TraceWriter& recording) {
    reglaze::trace::Reader reader(source_of(compress(recording.stream)));
    reglaze::replay::Player player(reader, [](auto...) { return nullptr; });
    Played played;
    for (std::optional<Picture> picture; player.play_frame(&picture); picture.reset()) {
        played.frames.push_back(picture.value());
    }
    played.warnings = player.warnings();
    played.live_objects = player.live_objects();
    return played;
}

Played play(const TraceWriter& recording) {
    Played played = play_with_warnings(recording);
    CAPTURE(played.warnings);
    CHECK(played.warnings.empty());
    return played;
}

Recorded locked_rect(uint32_t pitch, uint64_t address) { return one(structure({pitch, pointer(address)})); }
Recorded rect(int left, int top, int right, int bottom) { return one(structure({left, top, right, bottom})); }

Recording& show_texture(Recording& recording, uint64_t address) {
    return recording.on_device("SetTexture", {0, pointer(address)}).draw_quad().present();
}

Recording& get_back_buffer(Recording& recording, uint64_t address) {
    if (recording.api == 8) return recording.on_device("GetBackBuffer", {0, 0, output(address)});
    return recording.on_device("GetBackBuffer", {0, 0, 0, output(address)});
}

}  // namespace

TEST_CASE("each Present gives a frame, in any format of back buffer", "[player]") {
    const D3DFORMAT format = GENERATE(D3DFMT_X8R8G8B8, D3DFMT_R5G6B5);
    Recording recording(GENERATE(8, 9), {.format = format});
    recording.clear(red).present().draw_quad(green).present();
    CHECK(play(recording).colours() == Colours{red, green});
}

TEST_CASE("a recorded pitch that differs from ours is converted, in whole and in part", "[player][locks]") {
    constexpr uint32_t padding = 0x123456;
    Recording recording(GENERATE(8, 9));
    recording.create("CreateTexture", {2, 2, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED}, texture);
    recording.on("Texture", texture, "LockRect", {0, locked_rect(16, bits), null(), 0});
    recording.write(bits, {red, green, padding, padding, blue, red}).on("Texture", texture, "UnlockRect", {0});
    show_texture(recording, texture);

    recording.on("Texture", texture, "GetSurfaceLevel", {0, output(surface)});
    recording.on("Surface", surface, "LockRect", {locked_rect(12, bits), rect(1, 0, 2, 2), 0});
    recording.write(bits + 4, {padding, padding, white, padding}).on("Surface", surface, "UnlockRect");
    show_texture(recording, texture);

    const Played played = play(recording);
    const auto corners = [&](size_t frame) {
        return Colours{played.at(0, 0, frame), played.at(7, 0, frame), played.at(0, 3, frame), played.at(7, 3, frame)};
    };
    CHECK(corners(0) == Colours{red, green, blue, red});
    CHECK(corners(1) == Colours{red, green, blue, white});
}

TEST_CASE("the slices of a volume and the blocks of a compressed format find their places", "[locks]") {
    using namespace reglaze::replay;
    const auto shape = shape_of(D3DFMT_DXT1, {0, 0, 16, 16, 0, 4}, {4, 4, 8, 12, 1, 3});
    REQUIRE(shape);
    std::vector<uint8_t> memory(48), recorded(128);
    for (size_t i = 0; i < recorded.size(); ++i) recorded[i] = i + 1;
    LockedRegions regions;
    regions.lock(
        {.shape = *shape, .recorded_address = bits, .recorded = {20, 64}, .memory = memory.data(), .actual = {10, 24}});
    REQUIRE(regions.write(bits, recorded));
    CHECK(std::vector{memory[0], memory[7], memory[8], memory[10], memory[18], memory[24], memory[41], memory[42]} ==
          std::vector<uint8_t>{1, 8, 0, 21, 0, 65, 92, 0});
    CHECK(shape_of(D3DFMT_DXT5, {0, 0, 2, 1}, {0, 0, 4, 4})->row_bytes == 16);
    CHECK(shape_of(D3DFMT_L8, {0, 0, 4, 4}, {0, 0, 5, 4})->row_bytes == 0);
}

TEST_CASE("a buffer locked twice over and past its end takes writes until the last unlock", "[player][locks]") {
    Recording recording(GENERATE(8, 9));
    recording.create("CreateVertexBuffer", {20, 0, 0, D3DPOOL_MANAGED}, other);
    recording.on("VertexBuffer", other, "Lock", {0, 16, output(bits), 0});
    recording.on("VertexBuffer", other, "Lock", {16, 40'000, output(bits + 16), 0});
    recording.write(bits, {0, 0, 0, 0x3f800000}).on("VertexBuffer", other, "Unlock");
    recording.write(bits + 16, Colours(10'000, green)).on("VertexBuffer", other, "Unlock");
    recording.on_device(recording.api == 9 ? "SetFVF" : "SetVertexShader", {D3DFVF_XYZRHW | D3DFVF_DIFFUSE});
    recording.on_device("SetStreamSource", recording.api == 9 ? std::vector<Recorded>{0, pointer(other), 0, 20}
                                                              : std::vector<Recorded>{0, pointer(other), 20});
    recording.clear(red).on_device("BeginScene").on_device("DrawPrimitive", {D3DPT_POINTLIST, 0, 1});
    recording.on_device("EndScene").present();
    CHECK(play(recording).colours() == Colours{green});

    recording.write(bits, {1});
    CHECK_THROWS_WITH(play(recording), Contains("(memcpy): a0 is outside every locked region"));
}

TEST_CASE("a copy that leaves its locked region is an error naming the call", "[player][hostile]") {
    Recording recording;
    recording.create("CreateTexture", {2, 2, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED}, texture);
    recording.on("Texture", texture, "GetSurfaceLevel", {0, output(surface)});
    recording.on("Surface", surface, "LockRect", {locked_rect(8, bits), null(), 0});
    SECTION("past the end") { recording.write(bits + 4, {1, 2, 3, 4}); }
    SECTION("before the start") { recording.write(bits - 4, {1, 2}); }
    SECTION("round the end of the address space") { recording.write(~uint64_t{3}, {1, 2}); }
    SECTION("after an unlock by way of the texture") {
        recording.on("Texture", texture, "UnlockRect", {0}).write(bits, {1});
    }
    SECTION("after the texture has gone") { recording.solid_texture(texture, red).write(bits, {1}); }
    CHECK_THROWS_WITH(play(recording), Contains("(memcpy): a0 is outside every locked region"));
}

TEST_CASE("data shorter than its call needs is an error naming the call", "[player][hostile]") {
    struct Case {
        int api;
        std::string method;
        std::vector<Recorded> arguments;
        std::string problem;
    };
    const auto zeros = [](size_t size) { return blob(std::string(size, '\0')); };
    const Recorded element = structure({0, 0, D3DDECLTYPE_FLOAT3, 0, 0, 0});
    const Case cases[] = {
        {9, "DrawPrimitiveUP", {D3DPT_TRIANGLELIST, 2, zeros(95), 16}, "a3 holds 95 bytes where the call needs 96"},
        {8, "DrawPrimitiveUP", {D3DPT_TRIANGLELIST, 0xffffffff, zeros(16), 0xffffffff}, "a3 cannot hold"},
        {9, "DrawIndexedPrimitiveUP", {D3DPT_LINELIST, 0, 2, 1, zeros(4), D3DFMT_INDEX32, zeros(32), 16}, "a5 holds 4"},
        {8,
         "DrawIndexedPrimitiveUP",
         {D3DPT_LINELIST, 1, 2, 1, zeros(4), D3DFMT_INDEX16, zeros(32), 16},
         "a7 holds 32"},
        {9,
         "DrawIndexedPrimitiveUP",
         {D3DPT_POINTLIST, 0, 1, 1, blob("\xff\xff"), D3DFMT_INDEX16, zeros(16), 16},
         "a7 holds 16"},
        {9, "SetVertexShaderConstantF", {0, array({1.0f, 2.0f, 3.0f, 4.0f}), 0x40000001}, "a2 holds 16"},
        {8, "SetPixelShaderConstant", {0, zeros(16), 2}, "a2 holds 16 bytes where the call needs 32"},
        {9, "Clear", {2, rect(0, 0, 1, 1), D3DCLEAR_TARGET, 0, 1.0f, 0}, "a2 holds 16"},
        {9, "SetTransform", {D3DTS_VIEW, null()}, "a2 holds 0 bytes where the call needs 64"},
        {9, "SetRenderState", {D3DRS_ZENABLE}, "argument 2 is missing"},
        {9, "CreatePixelShader", {blob_of(Colours{0xffff0200}), output(other)}, "a1 stops short"},
        {8, "CreateVertexShader", {array({0x20000000}), null(), one(1), 0}, "a1 stops short"},
        {9, "CreateVertexDeclaration", {array({element}), output(other)}, "a1 stops short"},
    };
    for (const Case& bad : cases) {
        Recording recording(bad.api);
        recording.on_device(bad.method, bad.arguments);
        CHECK_THROWS_WITH(play(recording),
                          Contains("call 2 (IDirect3DDevice") && Contains(bad.method + "): " + bad.problem));
    }
    Recording recording;
    recording.call("memcpy", {pointer(bits), zeros(4), 8});
    CHECK_THROWS_WITH(play(recording), "call 2 (memcpy): a1 holds 4 bytes where the call needs 8");
}

TEST_CASE("unknown objects, objects of the wrong type and surplus releases do no harm", "[player][hostile]") {
    Recording recording;
    recording.create("CreateVertexBuffer", {16, 0, 0, D3DPOOL_MANAGED}, other);
    recording.on_device("SetTexture", {0, pointer(other)}).on_device("SetTexture", {0, pointer(0xdead)});
    for (int i = 0; i < 5; ++i) recording.on("VertexBuffer", other, "Release", {}, 0);
    recording.clear(blue).present().on_device("Release", {}, 0).on_device("Release", {}, 0).clear(red);

    const Played played = play_with_warnings(recording);
    CHECK(played.colours() == Colours{blue});
    REQUIRE(played.warnings.size() == 3);
    CHECK_THAT(played.warnings[0], Contains("SetTexture") && Contains("wrong type"));
    CHECK_THAT(played.warnings[1], Contains("SetTexture") && Contains("does not exist"));
    CHECK_THAT(played.warnings[2], Contains("Clear") && Contains("does not exist"));
}

TEST_CASE("calls that are skipped or end otherwise are counted and reported once", "[player]") {
    Recording recording;
    for (int i = 0; i < 3; ++i) recording.on_device("Frobnicate").on_device("EndScene").on_device("GetFVF", {one(2)});
    recording.clear(green).on_device("Clear", {0, null(), D3DCLEAR_TARGET, red, 1.0f, 0}, D3DERR_INVALIDCALL).present();

    const Played played = play_with_warnings(recording);
    CHECK(played.colours() == Colours{green});
    CHECK(played.warnings ==
          Lines{"IDirect3DDevice9::Frobnicate was skipped: it is not supported (3 times, from call 2)",
                "IDirect3DDevice9::EndScene returned D3DERR_INVALIDCALL where the recording has D3D_OK (3 times, from "
                "call 3)",
                "IDirect3DDevice9::Clear was skipped: it failed when recorded, with D3DERR_INVALIDCALL (once, in call "
                "12)"});
}

TEST_CASE("the writes to a texture that we could not make are skipped with it", "[player][locks]") {
    Recording recording;
    recording.create("CreateTexture", {1, 1, 1, 0, MAKEFOURCC('N', 'O', 'N', 'E'), D3DPOOL_MANAGED}, texture);
    recording.on("Texture", texture, "LockRect", {0, locked_rect(4, bits), null(), 0}).write(bits, {1});
    const Played played = play_with_warnings(recording.clear(blue).present());
    CHECK(played.colours() == Colours{blue});
    CHECK_THAT(played.warnings.at(2), Contains("memcpy was skipped"));
}

TEST_CASE("an address that is used again names the new object", "[player][objects]") {
    Recording recording(GENERATE(8, 9));
    show_texture(recording.solid_texture(texture, red), texture);
    recording.on("Texture", texture, "Release", {}, 0);
    show_texture(recording.solid_texture(texture, green), texture);
    CHECK(play(recording).colours() == Colours{red, green});
}

TEST_CASE("a Release that returns after another thread has reused its address spares the new object",
          "[player][objects]") {
    Recording recording;
    recording.solid_texture(texture, red);
    const uint64_t release = recording.enter("IDirect3DTexture9::Release", {pointer(texture)}, 1);
    recording.solid_texture(texture, green).leave(release, 0);
    recording.on_device("Reset", {recording.parameters({})});
    CHECK(play(show_texture(recording, texture)).colours() == Colours{green});
}

TEST_CASE("released objects are freed, unless the game goes on using them", "[player][objects]") {
    Recording recording;
    recording.solid_texture(texture, blue).on_device("SetTexture", {0, pointer(texture)});
    recording.on("Texture", texture, "Release", {}, 0).on_device("SetTexture", {0, pointer(texture)});
    for (uint64_t address = other; address < other + 200; address += 2) {
        recording.solid_texture(address, red).on("Texture", address, "GetSurfaceLevel", {0, output(address + 1)});
        recording.on("Texture", address, "Release", {}, 1).on("Surface", address + 1, "Release", {}, 0);
    }
    const Played played = play(show_texture(recording, texture));
    CHECK(played.colours() == Colours{blue});
    CHECK(played.live_objects < 25);
}

TEST_CASE("the back buffer stays usable after its last Release, and does not stand in the way of Reset",
          "[player][objects]") {
    Recording recording(GENERATE(8, 9));
    recording.create("CreateTexture", {8, 4, 1, D3DUSAGE_RENDERTARGET, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT}, texture);
    recording.on("Texture", texture, "GetSurfaceLevel", {0, output(other)}).on("Surface", other, "Release", {}, 1);
    get_back_buffer(recording, surface).on("Surface", surface, "Release", {}, 0);
    const auto draw_into = [&](uint64_t target) -> Recording& {
        if (recording.api == 8) return recording.on_device("SetRenderTarget", {pointer(target), null()});
        return recording.on_device("SetRenderTarget", {0, pointer(target)});
    };
    draw_into(other).clear(green);
    show_texture(draw_into(surface), texture);

    recording.on("Texture", texture, "Release", {}, 0).on_device("Reset", {recording.parameters({16, 2})});
    get_back_buffer(recording, surface);
    draw_into(surface).clear(blue).present();
    const Played played = play(recording);
    CHECK(played.colours() == Colours{green, blue});
    CHECK(played.frames[1].width == 16);
}

TEST_CASE("a full-screen mode plays in a window of its size, and a size of zero is the window's", "[player]") {
    Recording recording(GENERATE(8, 9), {.width = 13, .height = 7, .windowed = false});
    recording.clear(red).present().on_device("Reset", {recording.parameters({0, 0})}).clear(green).present();
    const Played played = play(recording);
    CHECK(played.colours() == Colours{red, green});
    for (const Picture& picture : played.frames) CHECK(std::pair(picture.width, picture.height) == std::pair(13u, 7u));
}

TEST_CASE("more multisampling than the driver has is reduced, and frames are resolved", "[player]") {
    Recording recording(GENERATE(8, 9), {.samples = 15});
    const Played played = play_with_warnings(recording.clear(green).present());
    CHECK(played.colours() == Colours{green});
    CHECK_THAT(played.warnings.at(0), Contains("less multisampling"));
}

TEST_CASE("several devices and swap chains each present their own frames", "[player]") {
    Recording recording;
    const uint64_t first = recording.device, second = first + (uint64_t{1} << 32), chain = other;
    recording.clear(red).create_device(second, {}).clear(green);
    recording.on_device("CreateAdditionalSwapChain", {recording.parameters({2, 2}), output(chain)});
    recording.on("SwapChain", chain, "GetBackBuffer", {0, 0, output(surface)});
    recording.on_device("ColorFill", {pointer(surface), null(), blue});
    recording.on("SwapChain", chain, "Present", {null(), null(), null(), null(), 0}).present();
    recording.device = first;
    CHECK(play(recording.present()).colours() == Colours{blue, green, red});
}

TEST_CASE("Direct3D 8 handles of shaders and state blocks are translated", "[player]") {
    constexpr uint32_t handle = 0xf0000001;  // Both kinds get the same handle, as under Wine.
    const Colours move_c0{0xffff0101, D3DSIO_MOV, 0x800f0000, 0xa0e40000, 0x0000ffff};
    Recording recording(8);
    recording.on_device("CreatePixelShader", {blob_of(move_c0), one(handle)});
    recording.on_device("BeginStateBlock").on_device("SetPixelShader", {handle});
    recording.on_device("SetPixelShaderConstant", {0, blob_of(std::vector{0.0f, 0.0f, 1.0f, 1.0f}), 1});
    recording.on_device("EndStateBlock", {one(handle)}).draw_quad(red).present();
    recording.on_device("ApplyStateBlock", {handle}).draw_quad(red).present();
    recording.on_device("DeleteStateBlock", {handle}).on_device("SetPixelShader", {0}).draw_quad(green).present();
    recording.on_device("DeletePixelShader", {handle}).on_device("SetPixelShader", {handle});

    const Played played = play_with_warnings(recording);
    CHECK(played.colours() == Colours{red, blue, green});
    REQUIRE(played.warnings.size() == 1);
    CHECK_THAT(played.warnings[0], Contains("SetPixelShader") && Contains("handle that does not exist"));
}

TEST_CASE("Direct3D 8 handles may be small numbers that the kinds share, and be used again", "[player]") {
    constexpr uint32_t handle = 3;                                  // This is odd, which no FVF is.
    const Colours declaration{0x20000000, 0x40030000, 0xffffffff};  // Stream 0 loads four floats into v0.
    const Colours move_c0{0xffff0101, D3DSIO_MOV, 0x800f0000, 0xa0e40000, 0x0000ffff};
    const auto vertex_shader = [](uint32_t constant) {  // The tokens are mov oPos, v0 and mov oD0, c<constant>.
        return blob_of(Colours{0xfffe0101, D3DSIO_MOV, 0xc00f0000, 0x90e40000, D3DSIO_MOV, 0xd00f0000,
                               0xa0e40000 | constant, 0x0000ffff});
    };
    Recording recording(8);
    const auto show_triangle = [&] {
        const std::vector<float> corners{-1, 1, 0, 1, 3, 1, 0, 1, -1, -3, 0, 1};
        recording.on_device("BeginScene").on_device("DrawPrimitiveUP", {D3DPT_TRIANGLELIST, 1, blob_of(corners), 16});
        recording.on_device("EndScene").present().clear(0);
    };
    recording.on_device("SetVertexShaderConstant", {0, blob_of(std::vector<float>{1, 0, 0, 1, 0, 1, 0, 1}), 2});
    recording.on_device("SetPixelShaderConstant", {0, blob_of(std::vector<float>{0, 0, 1, 1}), 1});
    recording.on_device("CreateVertexShader", {blob_of(declaration), vertex_shader(0), one(handle), 0});
    recording.on_device("CreatePixelShader", {blob_of(move_c0), one(handle)});
    recording.on_device("SetVertexShader", {handle}).on_device("CreateStateBlock", {D3DSBT_ALL, one(handle)});
    recording.on_device("SetPixelShader", {handle});
    show_triangle();
    recording.draw_quad().on_device("ApplyStateBlock", {handle});
    show_triangle();
    recording.on_device("DeleteVertexShader", {handle});
    recording.on_device("CreateVertexShader", {blob_of(declaration), vertex_shader(1), one(handle), 0});
    recording.on_device("SetVertexShader", {handle}).on_device("CaptureStateBlock", {handle});
    recording.draw_quad().on_device("ApplyStateBlock", {handle});
    show_triangle();
    CHECK(play(recording).colours() == Colours{blue, red, green});
}

TEST_CASE("a 9Ex recording may make a texture on its own memory", "[player]") {
    Recording recording;
    recording.device = 0x9000;
    recording.call("Direct3DCreate9Ex", {32, output(0x8000)});
    recording.call("IDirect3D9Ex::CreateDeviceEx",
                   {pointer(0x8000), 0, D3DDEVTYPE_HAL, null(), D3DCREATE_SOFTWARE_VERTEXPROCESSING,
                    recording.parameters({}), null(), output(recording.device)});
    recording.on_device("CreateTexture",
                        {1, 1, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, output(other), one(blob_of(Colours{green}))});
    recording.create("CreateTexture", {1, 1, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT}, texture);
    recording.on_device("UpdateTexture", {pointer(other), pointer(texture)});
    recording.on_device("SetTexture", {0, pointer(texture)}).draw_quad();
    recording.call("IDirect3DDevice9Ex::PresentEx", {pointer(recording.device), null(), null(), null(), null(), 0});
    CHECK(play(recording).colours() == Colours{green});
}

TEST_CASE("memory for a surface at address zero is not given to another object there", "[player][hostile]") {
    Recording recording;
    recording.call("Direct3DCreate9Ex", {32, output(0)});
    recording.on_device("CreateOffscreenPlainSurface",
                        {1, 1, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, output(0), one(blob_of(Colours{green}))});
    CHECK(play(recording.clear(blue).present()).colours() == Colours{blue});
}

TEST_CASE("the software device that recordings made under Wine try out can be created", "[player]") {
    const reglaze::ComPtr<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DPRESENT_PARAMETERS parameters{
        .BackBufferWidth = 1, .BackBufferHeight = 1, .SwapEffect = D3DSWAPEFFECT_COPY, .Windowed = TRUE};
    IDirect3DDevice9* device = nullptr;
    REQUIRE(direct3d->CreateDevice(0, D3DDEVTYPE_SW, nullptr, D3DCREATE_HARDWARE_VERTEXPROCESSING, &parameters,
                                   &device) == D3D_OK);
    device->Release();
}

TEST_CASE("a recording of another API is refused by name", "[player]") {
    CHECK_THROWS_WITH(play(TraceWriter().call("glXChooseVisual", {})), Contains("a recording of OpenGL"));
    CHECK_THROWS_WITH(play(TraceWriter().call("D3DPERF_GetStatus", {}).call("D3D11CreateDevice", {})),
                      Contains("a recording of Direct3D 11"));
    CHECK_THROWS_WITH(play(TraceWriter()), Contains("not a recording of Direct3D 8 or 9"));
}

TEST_CASE("a device that cannot be made ends the replay", "[player][hostile]") {
    CHECK_THROWS_WITH(play(Recording(9, {.width = 1'000'000, .height = 1'000'000})),
                      Contains("call 1 (IDirect3D9::CreateDevice): the device cannot be created"));
}
