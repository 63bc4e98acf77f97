// Tests which resources can be created, what they say about themselves, and how long they live.
#include <cstring>

#include "tests/rendering/harness/surfaces.h"
#include "tools/client/device.h"

using namespace reglaze::test;

namespace {

constexpr GUID tag{0x5EED0001, 1, 2, {3, 4, 5, 6, 7, 8, 9, 10}};

HRESULT try_texture(IDirect3DDevice9& device, const Texels& t) {
    ComPtr<IDirect3DTexture9> texture;
    const HRESULT result =
        device.CreateTexture(t.width, t.height, t.levels, t.usage, t.format, t.pool, texture.put(), nullptr);
    CHECK(SUCCEEDED(result) == static_cast<bool>(texture));
    return result;
}

ComPtr<IDirect3DDevice9Ex> create_ex_device() {
    ComPtr<IDirect3D9Ex> direct3d;
    REQUIRE(Direct3DCreate9Ex(D3D_SDK_VERSION, direct3d.put()) == D3D_OK);
    D3DPRESENT_PARAMETERS parameters = reglaze::client::windowed(16, 16, D3DFMT_D24S8);
    ComPtr<IDirect3DDevice9Ex> device;
    REQUIRE(direct3d->CreateDeviceEx(0, D3DDEVTYPE_HAL, test_window(),
                                     D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_FPU_PRESERVE, &parameters, nullptr,
                                     device.put()) == D3D_OK);
    return device;
}

ComPtr<IDirect3DVertexBuffer9> text_buffer(IDirect3DDevice9& device, const std::vector<WORD>& words) {
    ComPtr<IDirect3DVertexBuffer9> buffer;
    const auto size = static_cast<UINT>(words.size() * sizeof(WORD));
    REQUIRE(device.CreateVertexBuffer(size, D3DUSAGE_TEXTAPI, 0, D3DPOOL_DEFAULT, buffer.put(), nullptr) == D3D_OK);
    void* memory = nullptr;
    REQUIRE(buffer->Lock(0, 0, &memory, 0) == D3D_OK);
    std::memcpy(memory, words.data(), size);
    REQUIRE(buffer->Unlock() == D3D_OK);
    return buffer;
}

}  // namespace

TEST_CASE("pools, usages and sizes that do not go together are refused", "[creation]") {
    Scene9 scene;
    const std::vector<Texels> refused{
        blank(0, D3DPOOL_MANAGED),
        blank(1 << 18, D3DPOOL_MANAGED),
        blank(8, static_cast<D3DPOOL>(9)),
        blank(8, D3DPOOL_MANAGED, 1, D3DUSAGE_DYNAMIC),
        blank(8, D3DPOOL_MANAGED, 1, D3DUSAGE_RENDERTARGET),
        blank(8, D3DPOOL_MANAGED, 1, D3DUSAGE_WRITEONLY),
        blank(8, D3DPOOL_MANAGED, 3, D3DUSAGE_AUTOGENMIPMAP),
        blank(8, D3DPOOL_SYSTEMMEM, 0, D3DUSAGE_AUTOGENMIPMAP),
        blank(8, D3DPOOL_DEFAULT, 1, D3DUSAGE_DYNAMIC | D3DUSAGE_RENDERTARGET),
        blank(8, D3DPOOL_DEFAULT, 1, D3DUSAGE_DEPTHSTENCIL),
        {.format = D3DFMT_UNKNOWN},
        {.format = D3DFMT_D24S8},
        {.format = D3DFMT_DXT1, .width = 6, .height = 8},
        target_texels(8, 8, D3DFMT_DXT1),
    };
    for (size_t row = 0; row < refused.size(); ++row) {
        CAPTURE(row);
        CHECK(try_texture(scene.device9(), refused[row]) == D3DERR_INVALIDCALL);
    }
}

TEST_CASE("formats that no driver offers fail quietly, but some exist in the scratch pool", "[creation]") {
    Scene9 scene;
    for (const D3DFORMAT format : {four_cc("EXT1"), four_cc("FXT1"), four_cc("AL16"), D3DFMT_R8G8_B8G8}) {
        CHECK(check_format(scene.device9(), 0, D3DRTYPE_TEXTURE, format) == D3DERR_NOTAVAILABLE);
        CHECK(try_texture(scene.device9(), {.format = format, .width = 4, .height = 4}) == D3DERR_INVALIDCALL);
    }
    CHECK(check_format(scene.device9(), D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, D3DFMT_D32) == D3DERR_NOTAVAILABLE);
    CHECK(check_format(scene.device9(), D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_CUBETEXTURE, D3DFMT_D16) ==
          D3DERR_NOTAVAILABLE);
    CHECK(try_texture(scene.device9(), {.format = D3DFMT_R8G8_B8G8, .width = 4, .pool = D3DPOOL_SCRATCH}) == D3D_OK);
    CHECK(scene.log().empty());
}

TEST_CASE("generating levels is a hint, which only the format check turns down", "[creation]") {
    Scene9 scene;
    CHECK(check_format(scene.device9(), D3DUSAGE_AUTOGENMIPMAP, D3DRTYPE_TEXTURE, D3DFMT_DXT5) == D3DOK_NOAUTOGEN);
    const Texels compressed{
        .format = D3DFMT_DXT5, .width = 8, .height = 8, .levels = 0, .usage = D3DUSAGE_AUTOGENMIPMAP};
    CHECK(try_texture(scene.device9(), compressed) == D3D_OK);
}

TEST_CASE("multisampling is created exactly as it is offered", "[creation]") {
    Scene9 scene;
    const auto direct3d = parent_of(scene.device9());
    for (DWORD samples = 0; samples <= 16; ++samples) {
        CAPTURE(samples);
        const auto type = static_cast<D3DMULTISAMPLE_TYPE>(samples);
        DWORD qualities = 0;
        const bool offered =
            direct3d->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_R5G6B5, TRUE, type, &qualities) == D3D_OK;
        const auto create = [&](DWORD quality) {
            ComPtr<IDirect3DSurface9> target;
            return scene->CreateRenderTarget(4, 4, D3DFMT_R5G6B5, type, quality, FALSE, target.put(), nullptr);
        };
        CHECK(create(qualities - 1) == (offered ? D3D_OK : D3DERR_INVALIDCALL));
        CHECK(create(qualities) == (type == D3DMULTISAMPLE_NONE ? D3D_OK : D3DERR_INVALIDCALL));
    }
}

TEST_CASE("a full chain of levels ends at one texel", "[creation]") {
    Scene9 scene;
    IDirect3DTexture9* texture = com(scene.create_texture({.width = 20, .height = 3, .levels = 0}));
    CHECK(texture->GetLevelCount() == 5);
    D3DSURFACE_DESC desc{};
    CHECK(texture->GetLevelDesc(5, &desc) == D3DERR_INVALIDCALL);
    REQUIRE(texture->GetLevelDesc(3, &desc) == D3D_OK);
    CHECK(desc.Type == D3DRTYPE_SURFACE);
    CHECK(desc.Width == 2);
    CHECK(desc.Height == 1);
}

TEST_CASE("video memory falls with the default pool, runs out, and comes back", "[creation]") {
    Scene9 scene;
    constexpr UINT megabyte = 1 << 20;
    const UINT before = scene->GetAvailableTextureMem();
    CHECK(before % megabyte == 0);
    CHECK(before < 2048 * megabyte);

    std::vector<ComPtr<IDirect3DTexture9>> textures;
    HRESULT result = D3D_OK;
    while (result == D3D_OK && textures.size() < 100)
        result = scene->CreateTexture(4096, 4096, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, textures.emplace_back().put(),
                                      nullptr);
    CHECK(result == D3DERR_OUTOFVIDEOMEMORY);
    CHECK(scene->GetAvailableTextureMem() == before % (64 * megabyte));
    CHECK_THAT(scene.texture(0, green).draw_quad().centre(), IsColor(green));
    textures.clear();
    CHECK(scene->GetAvailableTextureMem() == before);
}

TEST_CASE("sizes that overflow are out of memory", "[creation]") {
    Scene9 scene;
    CHECK(try_texture(scene.device9(), blank(1 << 15, D3DPOOL_SCRATCH)) == E_OUTOFMEMORY);
    CHECK(try_texture(scene.device9(), blank(0xFFFFFFFF, D3DPOOL_SCRATCH, 0)) == E_OUTOFMEMORY);
}

// This test is hidden where the address space cannot be filled.
TEST_CASE("a device still draws when managed textures have filled a 32-bit address space",
          sizeof(void*) == 4 ? "[creation]" : "[.]") {
    Scene9 scene;
    std::vector<ComPtr<IDirect3DTexture9>> textures(1024);
    size_t count = 0;
    HRESULT result = D3D_OK;
    while ((result = scene->CreateTexture(1024, 1024, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED, textures.at(count).put(),
                                          nullptr)) == D3D_OK)
        ++count;
    CHECK(result == E_OUTOFMEMORY);
    // Their copies on the GPU cannot all fit at once.
    for (size_t index = 0; index < 24; ++index) {
        D3DLOCKED_RECT memory{};
        REQUIRE(textures[index]->LockRect(0, &memory, nullptr, 0) == D3D_OK);
        *static_cast<D3DCOLOR*>(memory.pBits) = 10 * index;
        REQUIRE(textures[index]->UnlockRect(0) == D3D_OK);
        const Picture picture =
            scene.texture(0, Texture{textures[index].get()}).draw_quad({.coordinates = {Vec4{0, 0, 0, 1}}});
        CHECK_THAT(picture.centre(), IsColor(0, 0, 10.0f * index / 255));
    }
    scene.texture(0, Texture{});
}

TEST_CASE("a level shares its texture's count and keeps it alive", "[creation]") {
    Scene9 scene;
    ComPtr<IDirect3DTexture9> texture;
    REQUIRE(scene->CreateTexture(4, 4, 0, 0, D3DFMT_A8, D3DPOOL_MANAGED, texture.put(), nullptr) == D3D_OK);
    ComPtr<IDirect3DSurface9> level, again;
    REQUIRE(texture->GetSurfaceLevel(1, level.put()) == D3D_OK);
    REQUIRE(texture->GetSurfaceLevel(1, again.put()) == D3D_OK);
    CHECK(level.get() == again.get());
    const IDirect3DTexture9* address = texture.get();
    CHECK(texture.reset() == 2);

    CHECK(level->GetContainer(IID_IDirect3DSurface9, again.put_void()) == E_NOINTERFACE);
    CHECK(level->GetContainer(IID_IDirect3DBaseTexture9, texture.put_void()) == D3D_OK);
    CHECK(texture.get() == address);
}

TEST_CASE("a volume is contained in its texture, and a surface of its own in the device", "[creation]") {
    Scene9 scene;
    auto* texture = static_cast<IDirect3DVolumeTexture9*>(scene.create_texture(volume_texels(1, 1, 1, {red})).com);
    ComPtr<IDirect3DVolume9> volume;
    ComPtr<IUnknown> found;
    REQUIRE(texture->GetVolumeLevel(0, volume.put()) == D3D_OK);
    CHECK(volume->QueryInterface(IID_IDirect3DResource9, found.put_void()) == E_NOINTERFACE);
    CHECK(volume->GetContainer(IID_IUnknown, found.put_void()) == D3D_OK);
    CHECK(found.get() == texture);
    CHECK(com(scene.create_target(1, 1))->GetContainer(IID_IDirect3DDevice9, found.put_void()) == D3D_OK);
    CHECK(found.get() == &scene.device9());
}

TEST_CASE("private data is copied, or held by reference until its resource dies", "[creation]") {
    Scene9 scene;
    auto surface = plain_surface(scene.device9(), 1, 1, D3DPOOL_SCRATCH);
    char text[8] = "glaze";
    DWORD size = 2;
    CHECK(surface->GetPrivateData(tag, text, &size) == D3DERR_NOTFOUND);
    CHECK(surface->SetPrivateData(tag, "kiln", 5, 0) == D3D_OK);
    CHECK(surface->GetPrivateData(tag, text, &size) == D3DERR_MOREDATA);
    CHECK(size == 5);
    CHECK(surface->GetPrivateData(tag, text, &size) == D3D_OK);
    CHECK(std::string(text) == "kiln");
    CHECK(surface->FreePrivateData(tag) == D3D_OK);
    CHECK(surface->FreePrivateData(tag) == D3DERR_NOTFOUND);

    const auto held = plain_surface(scene.device9(), 1, 1, D3DPOOL_SCRATCH);
    CHECK(surface->SetPrivateData(tag, held.get(), 3, D3DSPD_IUNKNOWN) == D3DERR_INVALIDCALL);
    CHECK(surface->SetPrivateData(tag, held.get(), sizeof(void*), D3DSPD_IUNKNOWN) == D3D_OK);
    CHECK(reference_count(*held) == 2);
    surface.reset();
    CHECK(reference_count(*held) == 1);
}

TEST_CASE("only a managed resource keeps a priority", "[creation]") {
    Scene9 scene;
    const D3DPOOL pool = GENERATE(D3DPOOL_DEFAULT, D3DPOOL_MANAGED);
    IDirect3DTexture9* texture = com(scene.create_texture(blank(1, pool)));
    CHECK(texture->SetPriority(6) == 0);
    CHECK(texture->GetPriority() == (pool == D3DPOOL_MANAGED ? 6 : 0));
}

TEST_CASE("palettes are read back as they were set, and unknown ones are refused", "[creation]") {
    Scene9 scene({.fresh = true});
    PALETTEENTRY entries[256] = {{1, 2, 3, 4}}, read[256] = {};
    UINT current = 0;
    CHECK(scene->GetPaletteEntries(40, read) == D3DERR_INVALIDCALL);
    CHECK(scene->SetCurrentTexturePalette(40) == D3DERR_INVALIDCALL);
    CHECK(scene->SetPaletteEntries(0x10000, entries) == D3DERR_INVALIDCALL);
    CHECK(scene->SetPaletteEntries(40, entries) == D3D_OK);
    CHECK(scene->SetCurrentTexturePalette(40) == D3D_OK);
    CHECK(scene->GetCurrentTexturePalette(&current) == D3D_OK);
    CHECK(current == 40);
    CHECK(scene->GetPaletteEntries(40, read) == D3D_OK);
    CHECK(std::memcmp(entries, read, sizeof read) == 0);
}

TEST_CASE("only Direct3D 9Ex takes a handle", "[creation]") {
    Scene9 scene;
    HANDLE handle = nullptr;
    ComPtr<IDirect3DTexture9> texture;
    CHECK(scene->CreateTexture(4, 4, 1, 0, D3DFMT_A8, D3DPOOL_DEFAULT, texture.put(), &handle) == E_NOTIMPL);
}

TEST_CASE("the resources of Direct3D 9Ex", "[creation]") {
    const auto device = create_ex_device();
    CHECK(try_texture(*device, blank(4, D3DPOOL_MANAGED)) == D3DERR_INVALIDCALL);

    SECTION("a surface can wrap the game's memory, without padding") {
        BYTE memory[15] = {};
        HANDLE handle = memory;
        ComPtr<IDirect3DSurface9> surface;
        REQUIRE(device->CreateOffscreenPlainSurface(5, 3, D3DFMT_L8, D3DPOOL_SYSTEMMEM, surface.put(), &handle) ==
                D3D_OK);
        CHECK(Locked(surface.get()).row<BYTE>(2) == memory + 10);
    }
    SECTION("a handle opens the same pixels") {
        HANDLE handle = nullptr;
        ComPtr<IDirect3DSurface9> first, second;
        const auto open = [&](UINT size, ComPtr<IDirect3DSurface9>& surface) {
            return device->CreateOffscreenPlainSurface(size, size, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, surface.put(),
                                                       &handle);
        };
        REQUIRE(open(4, first) == D3D_OK);
        CHECK(open(8, second) == D3DERR_INVALIDCALL);
        REQUIRE(open(4, second) == D3D_OK);
        CHECK(device->ColorFill(first.get(), nullptr, 0x12345678) == D3D_OK);
        first.reset();
        CHECK(*Locked(second.get()).row() == 0x12345678);
    }
    SECTION("UpdateSurface reads a depth buffer through a lockable format") {
        ComPtr<IDirect3DSurface9> depth;
        REQUIRE(device->GetDepthStencilSurface(depth.put()) == D3D_OK);
        REQUIRE(device->Clear(0, nullptr, D3DCLEAR_ZBUFFER, 0, 0.625f, 0) == D3D_OK);
        const auto copy = plain_surface(*device, 16, 16, D3DPOOL_SYSTEMMEM, D3DFMT_D32F_LOCKABLE);
        REQUIRE(device->UpdateSurface(depth.get(), nullptr, copy.get(), nullptr) == D3D_OK);
        CHECK(Locked(copy.get()).row<float>(7)[7] == Approx(0.625f).margin(1e-6));
    }
    SECTION("StretchRect reaches a plain surface") {
        const auto target = lockable_target(*device, 4, 4), plain = plain_surface(*device, 4, 4, D3DPOOL_DEFAULT);
        paint(target.get(), cyan);
        CHECK(device->StretchRect(target.get(), nullptr, plain.get(), nullptr, D3DTEXF_NONE) == D3D_OK);
        CHECK(*Locked(plain.get()).row(3) == cyan.packed());
    }
    SECTION("ComposeRects combines glyphs bit by bit") {
        const auto font = plain_surface(*device, 8, 1, D3DPOOL_DEFAULT, D3DFMT_A1);
        const auto text = plain_surface(*device, 8, 1, D3DPOOL_DEFAULT, D3DFMT_A1);
        *Locked(font.get()).row<BYTE>() = 0b0110'0000;
        // The second glyph is the bits 1100, and lands on the last four bits.
        const auto glyphs = text_buffer(*device, {0, 0, 8, 1, 1, 0, 4, 1}), places = text_buffer(*device, {1, 0, 3, 0});
        const auto composed = [&](D3DCOMPOSERECTSOP operation) {
            *Locked(text.get()).row<BYTE>() = 0b1000'1010;
            CHECK(device->ComposeRects(font.get(), text.get(), glyphs.get(), 1, places.get(), operation, 1, 0) ==
                  D3D_OK);
            return int{*Locked(text.get()).row<BYTE>()};
        };
        CHECK(composed(D3DCOMPOSERECTS_COPY) == 0b1000'1100);
        CHECK(composed(D3DCOMPOSERECTS_OR) == 0b1000'1110);
        CHECK(composed(D3DCOMPOSERECTS_AND) == 0b1000'1000);
        CHECK(composed(D3DCOMPOSERECTS_NEG) == 0b1000'0010);

        const auto target = lockable_target(*device, 8, 1);
        REQUIRE(device->StretchRect(text.get(), nullptr, target.get(), nullptr, D3DTEXF_NONE) == D3D_OK);
        const Locked shown(target.get());
        CHECK(shown.row()[6] == 0xFFFFFFFF);
        CHECK(shown.row()[7] == 0);
    }
}
