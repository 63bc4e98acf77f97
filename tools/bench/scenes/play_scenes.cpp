// Frames in which neighbouring draws differ, as they do in a level of a real game.
#include <algorithm>

#include "tools/bench/scenes/objects.h"
#include "tools/bench/scenes/scenes.h"

namespace reglaze::bench {
namespace {

class Mesh {
public:
    Mesh(Device& device, const Grid& grid, DWORD usage = 0)
        : vertices_(create_vertices(device, std::span(grid.vertices).size_bytes(), usage, D3DPOOL_MANAGED)),
          indices_(create_indices(device, std::span(grid.indices).size_bytes(), usage, D3DPOOL_MANAGED)),
          vertex_count_(static_cast<UINT>(grid.vertices.size())),
          triangle_count_(static_cast<UINT>(grid.indices.size() / 3)) {
        write(*vertices_, 0, grid.vertices);
        write(*indices_, 0, grid.indices);
    }

    void draw(Device& device) const {
        device.SetStreamSource(0, vertices_.get(), 0, sizeof(MeshVertex));
        device.SetIndices(indices_.get());
        device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, vertex_count_, 0, triangle_count_);
    }

private:
    ComPtr<IDirect3DVertexBuffer9> vertices_;
    ComPtr<IDirect3DIndexBuffer9> indices_;
    UINT vertex_count_, triangle_count_;
};

std::vector<Mesh> create_meshes(Device& device, unsigned count, DWORD usage = 0) {
    device.SetFVF(mesh_fvf);
    std::vector<Mesh> meshes;
    meshes.reserve(count);
    for (unsigned number = 0; number < count; ++number) meshes.emplace_back(device, level_mesh(number), usage);
    return meshes;
}

void draw_square(Device& device, float side) {
    const float low = -0.5F, high = side - 0.5F;
    const SpriteVertex corners[] = {{low, low, 0.5F, 1, ~0U, 0, 0},
                                    {high, low, 0.5F, 1, ~0U, 1, 0},
                                    {low, high, 0.5F, 1, ~0U, 0, 1},
                                    {high, high, 0.5F, 1, ~0U, 1, 1}};
    device.SetFVF(sprite_fvf);
    device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, corners, sizeof(SpriteVertex));
}

// Every draw has its own mesh, texture and constants, and the shaders change at every eighth.
Contents level(Device& device, unsigned draws) {
    std::vector<ComPtr<IDirect3DVertexShader9>> vertex(6);
    std::vector<ComPtr<IDirect3DPixelShader9>> pixel(24);
    for (unsigned n = 0; n < vertex.size(); ++n)
        vertex[n] = create_vertex_shader(
            device,
            "vs_1_1 \n dcl_position v0 \n m4x4 oPos, v0, c0 \n mov oD0, c4 \n add oT0, v0, c" + std::to_string(5 + n));
    for (unsigned n = 0; n < pixel.size(); ++n) pixel[n] = create_pixel_shader(device, numbered_pixel_shader(n * 37));
    return [=, &device, meshes = create_meshes(device, level_meshes),
            textures = create_textures(device, level_textures)](unsigned frame) {
        for (unsigned n = 0; n < draws * 3 / 4; ++n) {
            const float colors[] = {0.9F, 0.8F, n % 7 / 7.0F, 0.9F, 0.02F, 0.03F, 0.04F, 0.01F};
            device.SetVertexShader(vertex[n / 24 % vertex.size()].get());
            device.SetPixelShader(pixel[n / 8 % pixel.size()].get());
            device.SetVertexShaderConstantF(0, object_constants(n, frame).data(), 5);
            device.SetPixelShaderConstantF(0, colors, 2);
            device.SetTexture(0, textures[texture_of_draw(n)].get());
            device.SetSamplerState(0, D3DSAMP_ADDRESSU, n / 16 % 2 ? D3DTADDRESS_CLAMP : D3DTADDRESS_WRAP);
            device.SetRenderState(D3DRS_ZWRITEENABLE, n / 32 % 2);
            meshes[mesh_of_draw(n)].draw(device);
        }
    };
}

// This is a level in fixed function. Every draw has its own mesh, matrix and two textures.
Contents world(Device& device, unsigned draws) {
    const D3DLIGHT9 sun{.Type = D3DLIGHT_DIRECTIONAL, .Diffuse = {0.9F, 0.9F, 0.8F, 1}, .Direction = {0, 0, 1}};
    const D3DMATERIAL9 material{.Diffuse = {1, 1, 1, 1}};
    device.SetLight(0, &sun);
    device.LightEnable(0, TRUE);
    device.SetMaterial(&material);
    device.SetTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
    return [=, &device, meshes = create_meshes(device, level_meshes),
            textures = create_textures(device, level_textures)](unsigned frame) {
        for (unsigned n = 0; n < draws * 3 / 4; ++n) {
            place_object(device, n, frame);
            device.SetTexture(0, textures[texture_of_draw(n)].get());
            device.SetTexture(1, textures[n / 3 % level_textures].get());
            device.SetTextureStageState(1, D3DTSS_COLOROP, n / 10 % 3 ? D3DTOP_MODULATE2X : D3DTOP_DISABLE);
            device.SetRenderState(D3DRS_ALPHATESTENABLE, n / 20 % 2);
            device.SetRenderState(D3DRS_LIGHTING, n / 30 % 2);
            meshes[mesh_of_draw(n)].draw(device);
        }
    };
}

// Each character uploads a palette of 22 matrices, which the shader reads by relative addressing.
Contents skinned(Device& device, unsigned draws) {
    constexpr unsigned bones = 22;
    const char* const text =
        "vs_1_1 \n dcl_position v0 \n mov a0.x, c5.x \n m4x4 oPos, v0, c[a0.x + 8] \n mov oD0, c4 \n mov oT0, v0";
    device.SetVertexShader(create_vertex_shader(device, text).get());
    return [=, &device, meshes = create_meshes(device, 60), textures = create_textures(device, 30)](unsigned frame) {
        for (unsigned n = 0; n < draws * 3 / 10; ++n) {
            const std::array<float, 20> object = object_constants(n, frame);
            const float color_and_bone[] = {0.9F, object[17], 0.5F, 1, n % bones * 4.0F, 0, 0, 0};
            float palette[bones][16];
            for (auto& matrix : palette) std::memcpy(matrix, object.data(), sizeof matrix);
            device.SetVertexShaderConstantF(4, color_and_bone, 2);
            device.SetVertexShaderConstantF(8, palette[0], bones * 4);
            device.SetTexture(0, textures[n % textures.size()].get());
            meshes[n % meshes.size()].draw(device);
        }
    };
}

// An effect framework on a software-processing device saves and restores a state block round every object.
Contents effects(Device& device, unsigned draws) {
    const auto shader = create_vertex_shader(
        device, "vs_1_1 \n dcl_position v0 \n mov a0.x, c5.x \n m4x4 oPos, v0, c[a0.x] \n mov oD0, c4");
    ComPtr<IDirect3DStateBlock9> block;
    check(device.CreateStateBlock(D3DSBT_ALL, block.put()), "create a state block");
    return [=, &device, meshes = create_meshes(device, 60, D3DUSAGE_SOFTWAREPROCESSING)](unsigned frame) {
        for (unsigned n = 0; n < draws / 10; ++n) {
            block->Capture();
            device.SetVertexShader(shader.get());
            device.SetVertexShaderConstantF(0, object_constants(n, frame).data(), 5);
            meshes[n % meshes.size()].draw(device);
            block->Apply();
        }
    };
}

// The game rebuilds its geometry into dynamic buffers once a frame, and then draws it piece by piece, twice.
Contents rebuilt(Device& device, unsigned draws) {
    constexpr unsigned pieces = 200;
    const Grid piece(12);
    const auto vertex_count = static_cast<UINT>(piece.vertices.size()),
               index_count = static_cast<UINT>(piece.indices.size());
    const auto vertices = create_vertices(device, 2 << 20, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
    const auto indices = create_indices(device, 1 << 20, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
    device.SetFVF(mesh_fvf);
    device.SetStreamSource(0, vertices.get(), 0, sizeof(MeshVertex));
    device.SetIndices(indices.get());
    return [=, &device, textures = create_textures(device, 50)](unsigned frame) {
        void* memory = nullptr;
        check(vertices->Lock(0, 0, &memory, D3DLOCK_DISCARD), "lock a buffer");
        for (unsigned n = 0; n < pieces; ++n)
            std::ranges::copy(piece.vertices, static_cast<MeshVertex*>(memory) + n * vertex_count);
        vertices->Unlock();
        check(indices->Lock(0, 0, &memory, D3DLOCK_DISCARD), "lock a buffer");
        auto* next = static_cast<uint16_t*>(memory);
        for (unsigned n = 0; n < pieces; ++n)
            for (const uint16_t index : piece.indices) *next++ = static_cast<uint16_t>(index + n * vertex_count);
        indices->Unlock();
        for (unsigned n = 0; n < draws / 5; ++n) {
            place_object(device, n, frame);
            device.SetTexture(0, textures[n % textures.size()].get());
            device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, n % pieces * vertex_count, vertex_count,
                                        n % pieces * index_count, index_count / 3);
        }
    };
}

// Shadows, reflections and blur take many small passes, each of which samples the one before.
Contents passes(Device& device, unsigned draws) {
    constexpr unsigned side = 128, count = 6;
    std::vector<Texture> maps(count);
    std::vector<ComPtr<IDirect3DSurface9>> targets(count);
    for (unsigned n = 0; n < count; ++n) {
        check(device.CreateTexture(side, side, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT,
                                   maps[n].put(), nullptr),
              "create a render target");
        maps[n]->GetSurfaceLevel(0, targets[n].put());
    }
    ComPtr<IDirect3DSurface9> screen;
    device.GetRenderTarget(0, screen.put());
    device.SetRenderState(D3DRS_ZENABLE, FALSE);
    return [=, &device, first = create_texture(device, texture_size, tint(0))](unsigned frame) {
        device.SetTexture(0, first.get());
        for (unsigned n = 0; n < draws * 3 / 100; ++n) {
            device.SetRenderTarget(0, targets[n % count].get());
            device.Clear(0, nullptr, D3DCLEAR_TARGET, tint(n + frame), 1, 0);
            draw_square(device, side);
            device.SetTexture(0, maps[n % count].get());
        }
        device.SetRenderTarget(0, screen.get());
        draw_square(device, side);
    };
}

Texture load_mipmapped_texture(Device& device, bool compressed, int value) {
    constexpr UINT side = 256;
    Texture texture;
    check(device.CreateTexture(side, side, 0, 0, compressed ? D3DFMT_DXT1 : D3DFMT_A8R8G8B8, D3DPOOL_MANAGED,
                               texture.put(), nullptr),
          "create a texture");
    for (UINT level = 0; level < texture->GetLevelCount(); ++level) {
        D3DLOCKED_RECT locked;
        check(texture->LockRect(level, &locked, nullptr, 0), "lock a texture");
        std::memset(locked.pBits, value, size_t{compressed ? ((side >> level) + 3) / 4 : side >> level} * locked.Pitch);
        texture->UnlockRect(level);
    }
    return texture;
}

// An open world loads and frees textures and meshes in every frame, and plays a video.
Contents streaming(Device& device, unsigned draws) {
    constexpr UINT side = 512;
    Texture video;
    check(device.CreateTexture(side, side, 1, D3DUSAGE_DYNAMIC, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT, video.put(), nullptr),
          "create a texture");
    return [=, &device](unsigned frame) {
        device.SetFVF(mesh_fvf);
        for (unsigned n = 0; n < draws / 125; ++n) {
            place_object(device, n, frame);
            device.SetTexture(0, load_mipmapped_texture(device, n % 4 != 0, static_cast<int>(0x40 + n * 8)).get());
            Mesh(device, Grid(16)).draw(device);
        }
        D3DLOCKED_RECT locked;
        check(video->LockRect(0, &locked, nullptr, D3DLOCK_DISCARD), "lock a texture");
        std::memset(locked.pBits, static_cast<int>(frame), size_t{side} * locked.Pitch);
        video->UnlockRect(0);
        device.SetTexture(0, video.get());
        draw_square(device, side / 2.0F);
    };
}

constexpr Direct3dScene scenes[] = {
    {"level", level},         {"world", world},
    {"skinned", skinned},     {"effects", effects, D3DCREATE_SOFTWARE_VERTEXPROCESSING},
    {"rebuilt", rebuilt},     {"passes", passes},
    {"streaming", streaming},
};

}  // namespace

std::span<const Direct3dScene> play_scenes() { return scenes; }

}  // namespace reglaze::bench
