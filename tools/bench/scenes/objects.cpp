#include "tools/bench/scenes/objects.h"

#include <algorithm>

#include "tools/client/assemble.h"

namespace reglaze::bench {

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

std::vector<Texture> create_textures(Device& device, unsigned count) {
    std::vector<Texture> textures(count);
    for (unsigned n = 0; n < count; ++n) textures[n] = create_texture(device, texture_size, tint(n));
    return textures;
}

ComPtr<IDirect3DVertexBuffer9> create_vertices(Device& device, size_t size, DWORD usage, D3DPOOL pool) {
    ComPtr<IDirect3DVertexBuffer9> buffer;
    check(
        device.CreateVertexBuffer(static_cast<UINT>(size), usage | D3DUSAGE_WRITEONLY, 0, pool, buffer.put(), nullptr),
        "create a vertex buffer");
    return buffer;
}

ComPtr<IDirect3DIndexBuffer9> create_indices(Device& device, size_t size, DWORD usage, D3DPOOL pool) {
    ComPtr<IDirect3DIndexBuffer9> buffer;
    check(device.CreateIndexBuffer(static_cast<UINT>(size), usage | D3DUSAGE_WRITEONLY, D3DFMT_INDEX16, pool,
                                   buffer.put(), nullptr),
          "create an index buffer");
    return buffer;
}

ComPtr<IDirect3DVertexShader9> create_vertex_shader(Device& device, std::string_view text) {
    ComPtr<IDirect3DVertexShader9> shader;
    check(device.CreateVertexShader(client::assemble(text).data(), shader.put()), "create a vertex shader");
    return shader;
}

ComPtr<IDirect3DPixelShader9> create_pixel_shader(Device& device, std::string_view text) {
    ComPtr<IDirect3DPixelShader9> shader;
    check(device.CreatePixelShader(client::assemble(text).data(), shader.put()), "create a pixel shader");
    return shader;
}

std::string numbered_pixel_shader(unsigned number) {
    constexpr std::array<const char*, 4> steps{"\n mul r0, r0, c0", "\n add r0, r0, c1", "\n mad r0, t0, c1, r0",
                                               "\n lrp r0, c0, r0, v0"};
    std::string text = "ps_1_1 \n tex t0 \n mul r0, t0, c0";
    for (unsigned digit = 0; digit < 7; ++digit) text += steps[number >> 2 * digit & 3];
    return text;
}

void place_object(Device& device, unsigned n, unsigned frame) {
    const std::array<float, 20> object = object_constants(n, frame);
    D3DMATRIX world;
    for (unsigned i = 0; i < 16; ++i) world.m[i % 4][i / 4] = object[i];
    device.SetTransform(D3DTS_WORLD, &world);
}

}  // namespace reglaze::bench
