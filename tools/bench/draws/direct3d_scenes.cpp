// Draws frames like those of old games, through whichever d3d9.dll is loaded.
#include <d3d9.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <string>
#include <vector>

#include "tools/bench/draws/content.h"
#include "tools/bench/draws/scene.h"
#include "tools/client/assemble.h"
#include "tools/client/device.h"

namespace reglaze::bench {
namespace {

using client::check;
using Contents = std::function<void(unsigned frame)>;
using Device = IDirect3DDevice9;
using Texture = ComPtr<IDirect3DTexture9>;

constexpr DWORD sprite_fvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
constexpr UINT quad_bytes = 4 * sizeof(SpriteVertex);

ComPtr<Device> create_device(HWND window) {
    D3DPRESENT_PARAMETERS parameters = client::windowed(width, height, D3DFMT_D24S8);
    parameters.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
    auto device = client::create_device(*client::create_direct3d(), window, parameters, D3DCREATE_FPU_PRESERVE);
    device->SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    return device;
}

// A read-back waits for every earlier frame.
void finish(Device& device) {
    ComPtr<IDirect3DSurface9> target, copy;
    D3DLOCKED_RECT locked;
    check(device.GetRenderTarget(0, target.put()), "get the back buffer");
    check(device.CreateOffscreenPlainSurface(width, height, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, copy.put(), nullptr),
          "create a surface");
    check(device.GetRenderTargetData(target.get(), copy.get()), "read the back buffer");
    check(copy->LockRect(&locked, nullptr, D3DLOCK_READONLY), "lock a surface");
    copy->UnlockRect();
}

void fill(IDirect3DTexture9& texture, const RECT& rect, uint32_t color) {
    D3DLOCKED_RECT locked;
    check(texture.LockRect(0, &locked, &rect, 0), "lock a texture");
    for (LONG y = 0; y < rect.bottom - rect.top; ++y)
        std::fill_n(reinterpret_cast<uint32_t*>(static_cast<char*>(locked.pBits) + y * locked.Pitch),
                    rect.right - rect.left, color);
    texture.UnlockRect(0);
}

Texture create_texture(Device& device, LONG size, uint32_t color) {
    Texture texture;
    check(device.CreateTexture(size, size, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, texture.put(), nullptr),
          "create a texture");
    fill(*texture, {0, 0, size, size}, color);
    return texture;
}

std::vector<Texture> create_textures(Device& device) {
    std::vector<Texture> textures(texture_count);
    for (unsigned n = 0; n < texture_count; ++n) textures[n] = create_texture(device, texture_size, tint(n));
    return textures;
}

template <class Buffer, class Data>
void write(Buffer& buffer, UINT offset, const Data& data, DWORD flags = 0) {
    void* memory = nullptr;
    check(buffer.Lock(offset, sizeof data, &memory, flags), "lock a buffer");
    std::memcpy(memory, &data, sizeof data);
    buffer.Unlock();
}

ComPtr<IDirect3DVertexBuffer9> bind_vertices(Device& device, UINT size, UINT stride, DWORD usage, D3DPOOL pool) {
    ComPtr<IDirect3DVertexBuffer9> buffer;
    check(device.CreateVertexBuffer(size, usage | D3DUSAGE_WRITEONLY, 0, pool, buffer.put(), nullptr),
          "create a vertex buffer");
    device.SetStreamSource(0, buffer.get(), 0, stride);
    return buffer;
}

void bind_octahedron(Device& device) {
    write(*bind_vertices(device, sizeof octahedron, sizeof(MeshVertex), 0, D3DPOOL_MANAGED), 0, octahedron);
    ComPtr<IDirect3DIndexBuffer9> indices;
    check(device.CreateIndexBuffer(sizeof octahedron_indices, D3DUSAGE_WRITEONLY, D3DFMT_INDEX16, D3DPOOL_MANAGED,
                                   indices.put(), nullptr),
          "create an index buffer");
    write(*indices, 0, octahedron_indices);
    device.SetIndices(indices.get());
    device.SetFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1);
}

void draw_octahedron(Device& device) { device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 6, 0, 8); }

void draw_sprite(Device& device, unsigned n, unsigned frame) {
    device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, sprite(n, frame).data(), sizeof(SpriteVertex));
}

void use_pixel_shader(Device& device, std::string_view text) {
    ComPtr<IDirect3DPixelShader9> shader;
    check(device.CreatePixelShader(client::assemble(text).data(), shader.put()), "create a pixel shader");
    device.SetPixelShader(shader.get());
}

// Shader constants change with every draw.
Contents constants(Device& device, unsigned draws) {
    bind_octahedron(device);
    ComPtr<IDirect3DVertexShader9> shader;
    const auto tokens =
        client::assemble("vs_1_1 \n dcl_position v0 \n m4x4 oPos, v0, c0 \n mov oD0, c4 \n mov oT0, c4");
    check(device.CreateVertexShader(tokens.data(), shader.put()), "create a vertex shader");
    device.SetVertexShader(shader.get());
    use_pixel_shader(device, "ps_1_1 \n tex t0 \n mul r0, t0, v0");
    return [&device, draws, textures = create_textures(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            device.SetVertexShaderConstantF(0, object_constants(n, frame).data(), 5);
            device.SetTexture(0, textures[n / objects_per_texture % texture_count].get());
            draw_octahedron(device);
        }
    };
}

// Draws lit meshes, and sets every state for every object whether it changed or not.
Contents fixed(Device& device, unsigned draws) {
    bind_octahedron(device);
    const D3DLIGHT9 lamp{
        .Type = D3DLIGHT_POINT, .Diffuse = {1, 1, 1, 1}, .Position = {0, 0, -2}, .Range = 100, .Attenuation0 = 1};
    device.SetLight(1, &lamp);
    for (const DWORD light : {0, 1}) device.LightEnable(light, TRUE);
    device.SetRenderState(D3DRS_LIGHTING, TRUE);
    return [&device, draws, textures = create_textures(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            const std::array<float, 20> object = object_constants(n, frame);
            D3DMATRIX world;
            for (unsigned i = 0; i < 16; ++i) world.m[i % 4][i / 4] = object[i];
            const D3DMATERIAL9 material{.Diffuse = {0.5F, object[17], 0.5F, 0.8F}};
            device.SetTransform(D3DTS_WORLD, &world);
            device.SetMaterial(&material);
            device.SetTexture(0, textures[n / 4 % texture_count].get());
            device.SetSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
            device.SetTextureStageState(0, D3DTSS_COLOROP, n / 40 % 2 ? D3DTOP_MODULATE2X : D3DTOP_MODULATE);
            device.SetRenderState(D3DRS_ALPHABLENDENABLE, n / 100 % 2);
            device.SetRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
            device.SetRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
            draw_octahedron(device);
        }
    };
}

// Makes one lock and one draw for each quad.
Contents locked_quads(Device& device, unsigned draws, UINT size, DWORD usage, D3DPOOL pool) {
    constexpr unsigned slots = 512;
    const auto buffer = bind_vertices(device, size, sizeof(SpriteVertex), usage, pool);
    device.SetFVF(sprite_fvf);
    return [&device, buffer, draws, usage, textures = create_textures(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            const UINT slot = n % slots;
            write(*buffer, slot * quad_bytes, sprite(n, frame),
                  !usage ? 0
                  : slot ? D3DLOCK_NOOVERWRITE
                         : D3DLOCK_DISCARD);
            device.SetTexture(0, textures[n / sprites_per_texture % texture_count].get());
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

// Draws quads from user memory.
Contents sprites(Device& device, unsigned draws) {
    device.SetFVF(sprite_fvf);
    return [&device, draws, textures = create_textures(device)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            device.SetTexture(0, textures[n / sprites_per_texture % texture_count].get());
            draw_sprite(device, n, frame);
        }
    };
}

// Rewrites patches of a light map between draws.
Contents upload(Device& device, unsigned draws) {
    device.SetFVF(sprite_fvf);
    const Texture atlas = create_texture(device, 512, 0xFF202020);
    device.SetTexture(0, atlas.get());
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
    device.SetTexture(0, create_texture(device, texture_size, tint(0)).get());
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

std::optional<Scene> direct3d_scene(HWND window, std::string_view name, unsigned draws) {
    const std::map<std::string_view, Contents (*)(Device&, unsigned)> scenes{
        {"constants", constants},       {"fixed", fixed},   {"dynamic", dynamic},
        {"sprites", sprites},           {"upload", upload}, {"small-relock", small_relock},
        {"large-relock", large_relock}, {"hitch", hitch}};
    if (!scenes.contains(name)) return std::nullopt;
    const ComPtr<Device> device = create_device(window);
    const auto draw = [device, contents = scenes.at(name)(*device, draws)](unsigned frame) {
        device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF102030, 1, 0);
        device->BeginScene();
        contents(frame);
        device->EndScene();
        check(device->Present(nullptr, nullptr, nullptr, nullptr), "present a frame");
    };
    return Scene{draw, [device] { finish(*device); }};
}

}  // namespace reglaze::bench
