// Frames shaped like those of old games, through whichever d3d9.dll is loaded. Objects last until the process ends.
#include <d3d9.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <stdexcept>
#include <vector>

#include "shader_translate/assembly/assembler.h"
#include "tools/bench/draws/platform/host.h"
#include "tools/bench/draws/scene.h"

namespace reglaze::bench {
namespace {

using Contents = std::function<void(unsigned frame)>;
using Device = IDirect3DDevice9;

constexpr DWORD sprite_fvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
constexpr UINT quad_bytes = 4 * sizeof(SpriteVertex);

void check(HRESULT result, const char* what) {
    if (FAILED(result))
        throw std::runtime_error(fmt::format("{} failed with {:#x}", what, static_cast<uint32_t>(result)));
}

Device& create_device() {
    IDirect3D9* direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    check(direct3d ? D3D_OK : E_FAIL, "Direct3DCreate9");
    D3DPRESENT_PARAMETERS parameters{.BackBufferWidth = width,
                                     .BackBufferHeight = height,
                                     .BackBufferFormat = D3DFMT_X8R8G8B8,
                                     .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                     .Windowed = TRUE,
                                     .EnableAutoDepthStencil = TRUE,
                                     .AutoDepthStencilFormat = D3DFMT_D24S8,
                                     .PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE};
    Device* device = nullptr;
    check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, open_window(),
                                 D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_FPU_PRESERVE, &parameters, &device),
          "CreateDevice");
    device->SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    return *device;
}

// A read-back waits for every earlier frame.
void finish(Device& device) {
    IDirect3DSurface9 *target = nullptr, *copy = nullptr;
    D3DLOCKED_RECT locked;
    check(device.GetRenderTarget(0, &target), "GetRenderTarget");
    check(device.CreateOffscreenPlainSurface(width, height, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, &copy, nullptr),
          "CreateOffscreenPlainSurface");
    check(device.GetRenderTargetData(target, copy), "GetRenderTargetData");
    check(copy->LockRect(&locked, nullptr, D3DLOCK_READONLY), "LockRect");
    copy->UnlockRect();
    copy->Release();
    target->Release();
}

void fill(IDirect3DTexture9& texture, const RECT& rect, uint32_t color) {
    D3DLOCKED_RECT locked;
    check(texture.LockRect(0, &locked, &rect, 0), "LockRect");
    for (LONG y = 0; y < rect.bottom - rect.top; ++y)
        std::fill_n(reinterpret_cast<uint32_t*>(static_cast<char*>(locked.pBits) + y * locked.Pitch),
                    rect.right - rect.left, color);
    texture.UnlockRect(0);
}

IDirect3DTexture9* create_texture(Device& device, LONG size, uint32_t color) {
    IDirect3DTexture9* texture = nullptr;
    check(device.CreateTexture(size, size, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture, nullptr), "CreateTexture");
    fill(*texture, {0, 0, size, size}, color);
    return texture;
}

std::vector<IDirect3DTexture9*> create_skins(Device& device) {
    std::vector<IDirect3DTexture9*> skins(skin_count);
    for (unsigned n = 0; n < skin_count; ++n) skins[n] = create_texture(device, skin_size, tint(n));
    return skins;
}

template <class Buffer, class Data>
void write(Buffer& buffer, UINT offset, const Data& data, DWORD flags = 0) {
    void* memory = nullptr;
    check(buffer.Lock(offset, sizeof data, &memory, flags), "Lock");
    std::memcpy(memory, &data, sizeof data);
    buffer.Unlock();
}

IDirect3DVertexBuffer9& bind_vertices(Device& device, UINT size, UINT stride, DWORD usage, D3DPOOL pool) {
    IDirect3DVertexBuffer9* buffer = nullptr;
    check(device.CreateVertexBuffer(size, usage | D3DUSAGE_WRITEONLY, 0, pool, &buffer, nullptr), "CreateVertexBuffer");
    device.SetStreamSource(0, buffer, 0, stride);
    return *buffer;
}

void bind_octahedron(Device& device) {
    write(bind_vertices(device, sizeof octahedron, sizeof(MeshVertex), 0, D3DPOOL_MANAGED), 0, octahedron);
    IDirect3DIndexBuffer9* indices = nullptr;
    check(device.CreateIndexBuffer(sizeof octahedron_indices, D3DUSAGE_WRITEONLY, D3DFMT_INDEX16, D3DPOOL_MANAGED,
                                   &indices, nullptr),
          "CreateIndexBuffer");
    write(*indices, 0, octahedron_indices);
    device.SetIndices(indices);
    device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1);
}

void draw_octahedron(Device& device) { device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 6, 0, 8); }

void draw_sprite(Device& device, unsigned n, unsigned frame) {
    device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, sprite(n, frame).data(), sizeof(SpriteVertex));
}

std::vector<DWORD> tokens_of(std::string_view text) {
    const shader::Assembled assembled = shader::assemble(text);
    if (assembled.error) throw std::runtime_error(to_string(*assembled.error));
    return {assembled.shader.tokens.begin(), assembled.shader.tokens.end()};
}

void use_pixel_shader(Device& device, std::string_view text) {
    IDirect3DPixelShader9* shader = nullptr;
    check(device.CreatePixelShader(tokens_of(text).data(), &shader), "CreatePixelShader");
    device.SetPixelShader(shader);
}

// Shader constants change with every draw.
Contents constants(Device& device, unsigned draws) {
    bind_octahedron(device);
    IDirect3DVertexShader9* shader = nullptr;
    const auto tokens = tokens_of("vs_1_1 \n dcl_position v0 \n m4x4 oPos, v0, c0 \n mov oD0, c4 \n mov oT0, c4");
    check(device.CreateVertexShader(tokens.data(), &shader), "CreateVertexShader");
    device.SetVertexShader(shader);
    use_pixel_shader(device, "ps_1_1 \n tex t0 \n mul r0, t0, v0");
    return [&device, draws, skins = create_skins(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            device.SetVertexShaderConstantF(0, object_constants(n, frame).data(), 5);
            device.SetTexture(0, skins[n / objects_per_skin % skin_count]);
            draw_octahedron(device);
        }
    };
}

// Lit meshes, with every state set for every object whether it changed or not.
Contents fixed(Device& device, unsigned draws) {
    bind_octahedron(device);
    const D3DLIGHT9 lamp{
        .Type = D3DLIGHT_POINT, .Diffuse = {1, 1, 1, 1}, .Position = {0, 0, -2}, .Range = 100, .Attenuation0 = 1};
    device.SetLight(1, &lamp);
    for (const DWORD light : {0, 1}) device.LightEnable(light, TRUE);
    device.SetRenderState(D3DRS_LIGHTING, TRUE);
    return [&device, draws, skins = create_skins(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            const std::array<float, 20> object = object_constants(n, frame);
            D3DMATRIX world;
            for (unsigned i = 0; i < 16; ++i) world.m[i % 4][i / 4] = object[i];
            const D3DMATERIAL9 material{.Diffuse = {0.5F, object[17], 0.5F, 0.8F}};
            device.SetTransform(D3DTS_WORLD, &world);
            device.SetMaterial(&material);
            device.SetTexture(0, skins[n / 4 % skin_count]);
            device.SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
            device.SetTextureStageState(0, D3DTSS_COLOROP, n / 40 % 2 ? D3DTOP_MODULATE2X : D3DTOP_MODULATE);
            device.SetRenderState(D3DRS_ALPHABLENDENABLE, n / 100 % 2);
            device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
            device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
            draw_octahedron(device);
        }
    };
}

// One lock and one draw for each quad.
Contents locked_quads(Device& device, unsigned draws, UINT size, DWORD usage, D3DPOOL pool) {
    constexpr unsigned slots = 512;
    IDirect3DVertexBuffer9& buffer = bind_vertices(device, size, sizeof(SpriteVertex), usage, pool);
    device.SetFVF(sprite_fvf);
    return [&device, &buffer, draws, usage, skins = create_skins(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            const UINT slot = n % slots;
            write(buffer, slot * quad_bytes, sprite(n, frame),
                  !usage ? 0
                  : slot ? D3DLOCK_NOOVERWRITE
                         : D3DLOCK_DISCARD);
            device.SetTexture(0, skins[n / sprites_per_skin % skin_count]);
            device.DrawPrimitive(D3DPT_TRIANGLESTRIP, slot * 4, 2);
        }
    };
}

Contents dynamic(Device& device, unsigned draws) {
    return locked_quads(device, draws, 64 << 10, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
}
Contents small_relock(Device& device, unsigned draws) {
    return locked_quads(device, draws, 64 << 10, 0, D3DPOOL_MANAGED);
}
Contents large_relock(Device& device, unsigned draws) {
    return locked_quads(device, draws, 37 << 20, 0, D3DPOOL_MANAGED);
}

// Quads from the program's own memory.
Contents sprites(Device& device, unsigned draws) {
    device.SetFVF(sprite_fvf);
    return [&device, draws, skins = create_skins(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            device.SetTexture(0, skins[n / sprites_per_skin % skin_count]);
            draw_sprite(device, n, frame);
        }
    };
}

// Patches of a light map rewritten between draws.
Contents upload(Device& device, unsigned draws) {
    device.SetFVF(sprite_fvf);
    IDirect3DTexture9* atlas = create_texture(device, 512, 0xFF202020);
    device.SetTexture(0, atlas);
    return [&device, draws, atlas](unsigned frame) {
        for (unsigned n = 0; n < draws / 32; ++n) {
            const LONG x = n % 8 * 64, y = n / 8 % 8 * 64;
            fill(*atlas, {x, y, x + 64, y + 64}, tint(n + frame));
            draw_sprite(device, n, frame);
        }
    };
}

// Every frame draws with a shader never seen before, as on entering a new area.
Contents hitch(Device& device, unsigned) {
    device.SetFVF(sprite_fvf);
    device.SetTexture(0, create_texture(device, skin_size, tint(0)));
    return [&device](unsigned frame) {
        constexpr std::array<const char*, 4> steps{"mul r0, r0, c0", "add r0, r0, c1", "mad r0, t0, c1, r0",
                                                   "lrp r0, c0, r0, v0"};
        std::string text = "ps_1_1 \n tex t0 \n mul r0, t0, c0";
        for (unsigned digit = 0; digit < 7; ++digit) text += fmt::format("\n{}", steps[frame >> 2 * digit & 3]);
        use_pixel_shader(device, text);
        draw_sprite(device, 0, frame);
    };
}

}  // namespace

std::optional<Scene> direct3d_scene(std::string_view name, unsigned draws) {
    const std::map<std::string_view, Contents (*)(Device&, unsigned)> scenes{
        {"constants", constants},       {"fixed", fixed},   {"dynamic", dynamic},
        {"sprites", sprites},           {"upload", upload}, {"small-relock", small_relock},
        {"large-relock", large_relock}, {"hitch", hitch}};
    if (!scenes.contains(name)) return std::nullopt;
    Device& device = create_device();
    const auto draw = [&device, contents = scenes.at(name)(device, draws)](unsigned frame) {
        device.Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF102030, 1, 0);
        device.BeginScene();
        contents(frame);
        device.EndScene();
        check(device.Present(nullptr, nullptr, nullptr, nullptr), "Present");
    };
    return Scene{draw, [&device] { finish(device); }};
}

}  // namespace reglaze::bench
