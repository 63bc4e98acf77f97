// Frames of many like draws, which Reglaze can merge, and of single costs such as a patch of a texture or a new shader.
#include "tools/bench/scenes/objects.h"
#include "tools/bench/scenes/scenes.h"

namespace reglaze::bench {
namespace {

constexpr UINT quad_bytes = 4 * sizeof(SpriteVertex);

ComPtr<IDirect3DVertexBuffer9> bind_vertices(Device& device, UINT size, UINT stride, DWORD usage, D3DPOOL pool) {
    auto buffer = create_vertices(device, size, usage, pool);
    device.SetStreamSource(0, buffer.get(), 0, stride);
    return buffer;
}

void bind_octahedron(Device& device) {
    write(*bind_vertices(device, sizeof octahedron, sizeof(MeshVertex), 0, D3DPOOL_MANAGED), 0, octahedron);
    const auto indices = create_indices(device, sizeof octahedron_indices, 0, D3DPOOL_MANAGED);
    write(*indices, 0, octahedron_indices);
    device.SetIndices(indices.get());
    device.SetFVF(mesh_fvf);
}

void draw_octahedron(Device& device) { device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 6, 0, 8); }

void draw_sprite(Device& device, unsigned n, unsigned frame) {
    device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, sprite(n, frame).data(), sizeof(SpriteVertex));
}

void use_pixel_shader(Device& device, std::string_view text) {
    device.SetPixelShader(create_pixel_shader(device, text).get());
}

// Shader constants change with every draw.
Contents constants(Device& device, unsigned draws) {
    bind_octahedron(device);
    device.SetVertexShader(
        create_vertex_shader(device, "vs_1_1 \n dcl_position v0 \n m4x4 oPos, v0, c0 \n mov oD0, c4 \n mov oT0, c4")
            .get());
    use_pixel_shader(device, "ps_1_1 \n tex t0 \n mul r0, t0, v0");
    return [&device, draws, textures = create_textures(device, texture_count)](unsigned frame) {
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
    return [&device, draws, textures = create_textures(device, texture_count)](unsigned frame) {
        for (unsigned n = 0; n < draws; ++n) {
            const D3DMATERIAL9 material{.Diffuse = {0.5F, object_constants(n, frame)[17], 0.5F, 0.8F}};
            place_object(device, n, frame);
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
    return [&device, buffer, draws, usage, textures = create_textures(device, texture_count)](unsigned frame) {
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
    return [&device, draws, textures = create_textures(device, texture_count)](unsigned frame) {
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
        use_pixel_shader(device, numbered_pixel_shader(frame));
        draw_sprite(device, 0, frame);
    };
}

constexpr Direct3dScene scenes[] = {
    {"constants", constants},       {"fixed", fixed},   {"dynamic", dynamic},
    {"sprites", sprites},           {"upload", upload}, {"small-relock", small_relock},
    {"large-relock", large_relock}, {"hitch", hitch},
};

}  // namespace

std::span<const Direct3dScene> uniform_scenes() { return scenes; }

}  // namespace reglaze::bench
