#include "tools/demo/lagoon.h"

#include <bit>

#include "tools/client/check.h"
#include "tools/demo/sky.h"

namespace reglaze::demo {
namespace {

constexpr float near_plane = 1, far_plane = 2500, focal_length = 2.75f;

struct Column {
    float x, z, height, lean;
    bool broken;
};

constexpr Column columns[] = {
    {6.9f, -0.5f, 7.0f, 0.015f, false}, {7.9f, 5.5f, 7.0f, -0.01f, false},  {8.6f, 12.5f, 7.0f, 0.02f, false},
    {9.2f, 20.0f, 7.0f, -0.06f, true},  {-6.9f, -2.5f, 6.5f, 0.09f, true},  {-10.0f, 6.0f, 7.0f, -0.03f, false},
    {-4.9f, 17.0f, 6.0f, -0.12f, true}, {-9.2f, 27.0f, 7.0f, 0.02f, false},
};

struct Island {
    float x, z, radius, height, yaw;
};

constexpr Island islands[] = {
    {112, 210, 85, 30, 0.4f},   {45, 380, 130, 34, 2.2f},  {270, 420, 190, 74, 4.1f},
    {-235, 330, 110, 33, 1.2f}, {-70, 640, 150, 24, 5.3f}, {-390, 260, 170, 66, 3.0f},
};

DWORD bits(float value) { return std::bit_cast<DWORD>(value); }

}  // namespace

Lagoon::Lagoon(IDirect3DDevice9& device, UINT width, UINT height)
    : device_(device), width_(width), height_(height), textures_(device), meshes_(device), effects_(device) {
    client::check(device.CreateTexture(width, height, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT,
                                       reflection_.put(), nullptr),
                  "create the reflection");
    client::check(device.CreateDepthStencilSurface(width, height, D3DFMT_D24X8, D3DMULTISAMPLE_NONE, 0, TRUE,
                                                   reflection_depth_.put(), nullptr),
                  "create a depth buffer");
    for (DWORD stage = 0; stage < 4; ++stage) {
        for (const auto filter : {D3DSAMP_MINFILTER, D3DSAMP_MAGFILTER, D3DSAMP_MIPFILTER}) {
            device.SetSamplerState(stage, filter, D3DTEXF_LINEAR);
        }
    }
    // The light is further to the side than the sun, which would leave everything in silhouette.
    set(Light, {normalize(sun_direction + Vec3{-1.1f, 0.15f, -0.6f})});
    set(HalfTexel, {{0.5f / float(width), 0.5f / float(height)}});
}

void Lagoon::draw(float seconds) {
    client::check(device_.BeginScene(), "begin a scene");
    draw_reflection(seconds);
    device_.Clear(0, nullptr, D3DCLEAR_ZBUFFER, 0, 1, 0);
    set_camera(seconds, View::Direct);
    draw_metal(seconds);
    draw_stone();
    draw_water(seconds);
    draw_sky();
    device_.EndScene();
}

void Lagoon::set_camera(float seconds, View view) {
    const float angle = 0.13f * std::sin(seconds * 0.13f);
    const Vec3 eye{-14 * std::sin(angle), 1.9f, -14 * std::cos(angle)};
    const Vec3 forward = normalize(Vec3{0, 2.3f, 0} - eye), right = normalize(cross({0, 1, 0}, forward));
    const float up_sign = view == View::Mirrored ? -1 : 1, depth_scale = far_plane / (far_plane - near_plane);
    const auto row = [&](Vec3 axis, float scale, float offset = 0) {
        return Vec4{{axis.x, axis.y * up_sign, axis.z}, offset - dot(axis, eye)} * scale;
    };
    const Vec4 rows[] = {row(right, focal_length * float(height_) / float(width_)),
                         row(cross(forward, right), focal_length), row(forward, depth_scale, -near_plane),
                         row(forward, 1)};
    device_.SetVertexShaderConstantF(ViewProjection, &rows[0].xyz.x, 4);
    eye_ = {eye.x, eye.y * up_sign, eye.z};
    set(Eye, {eye_});
    device_.SetRenderState(D3DRS_CULLMODE, view == View::Mirrored ? D3DCULL_CW : D3DCULL_CCW);

    // With a vertex shader, clip planes are given in clip space, so the water's surface is converted to it.
    const Vec3 up = cross(forward, right);
    const Vec4 surface{{0, -up.y / focal_length, eye.y / (depth_scale * near_plane)}, -forward.y - eye.y / near_plane};
    device_.SetClipPlane(0, &surface.xyz.x);
    device_.SetRenderState(D3DRS_CLIPPLANEENABLE, view == View::Mirrored ? D3DCLIPPLANE0 : 0);
}

void Lagoon::draw(const Mesh& mesh, const Placement& placement) {
    const float cy = std::cos(placement.yaw), sy = std::sin(placement.yaw);
    const float cr = std::cos(placement.roll), sr = std::sin(placement.roll);
    const auto [x, y, z] = placement.scale;
    const Vec4 rows[] = {
        {{cy * cr * x, -cy * sr * y, sy * z}}, {{sr * x, cr * y, 0}}, {{-sy * cr * x, sy * sr * y, cy * z}}, {}};
    device_.SetVertexShaderConstantF(Orientation, &rows[0].xyz.x, 4);
    set(Origin, {placement.origin, 1});
    mesh.draw(device_);
}

void Lagoon::draw_reflection(float seconds) {
    ComPtr<IDirect3DSurface9> screen, depth, mirror;
    client::check(device_.GetRenderTarget(0, screen.put()), "get the back buffer");
    client::check(device_.GetDepthStencilSurface(depth.put()), "get the depth buffer");
    client::check(reflection_->GetSurfaceLevel(0, mirror.put()), "get the reflection");
    device_.SetTexture(1, nullptr);
    device_.SetRenderTarget(0, mirror.get());
    device_.SetDepthStencilSurface(reflection_depth_.get());
    device_.Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
    set_camera(seconds, View::Mirrored);

    // Only the sky writes alpha, which holds the sun's glare.
    device_.SetRenderState(D3DRS_COLORWRITEENABLE, 0xF & ~D3DCOLORWRITEENABLE_ALPHA);
    draw_metal(seconds);
    draw_stone();
    device_.SetRenderState(D3DRS_COLORWRITEENABLE, 0xF);
    draw_sky();
    device_.SetRenderTarget(0, screen.get());
    device_.SetDepthStencilSurface(depth.get());
}

void Lagoon::draw_stone() {
    effects_.stone.use(device_);
    bind(2, textures_.lighting.get(), D3DTADDRESS_CLAMP);
    bind(3, textures_.sky.get(), D3DTADDRESS_CLAMP);
    bind(0, textures_.fluted_marble.get(), D3DTADDRESS_WRAP);
    for (const Column& column : columns) {
        draw(column.broken ? meshes_.broken_column : meshes_.column,
             {{column.x, -0.08f, column.z}, Vec3{1, 1, 1} * column.height, 0, column.lean});
    }
    bind(0, textures_.rock.get(), D3DTADDRESS_WRAP);
    for (const Island& island : islands) {
        draw(meshes_.island, {{island.x, 0, island.z}, {island.radius, island.height, island.radius}, island.yaw});
    }
}

void Lagoon::draw_metal(float seconds) {
    constexpr Vec4 gold{{0.84f, 0.66f, 0.3f}, 0.8f}, silver{{0.72f, 0.9f, 0.95f}, 0.15f};
    const Vec3 centre{0.3f, 3.25f + 0.12f * std::sin(seconds * 0.8f), 0};
    effects_.metal.use(device_);
    bind(0, textures_.hammered_metal.get(), D3DTADDRESS_WRAP);
    bind(3, textures_.sky.get(), D3DTADDRESS_CLAMP);
    device_.SetPixelShaderConstantF(0, &gold.xyz.x, 1);
    draw(meshes_.knot, {centre, Vec3{1, 1, 1} * 1.45f, 0.35f + seconds * 0.3f, 0.2f + seconds * 0.11f});

    device_.SetPixelShaderConstantF(0, &silver.xyz.x, 1);
    for (const float phase : {0.04f, 0.4f, 0.8f}) {
        const float angle = seconds * 0.45f + phase * turn;
        const Vec3 orbit{3.4f * std::cos(angle), 1.3f * std::cos(angle) + std::sin(angle), 3.2f * std::sin(angle)};
        draw(meshes_.sphere, {centre + orbit, Vec3{1, 1, 1} * (0.26f + 0.2f * phase), angle});
    }
}

void Lagoon::draw_water(float seconds) {
    effects_.water.use(device_);
    set(WaveDrift, {{seconds * 0.004f, seconds * 0.017f, seconds * -0.013f}, seconds * 0.009f});
    for (const DWORD stage : {1, 3}) {
        bind(stage - 1, textures_.waves.get(), D3DTADDRESS_WRAP);
        bind(stage, reflection_.get(), D3DTADDRESS_CLAMP);
        device_.SetTextureStageState(stage, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_PROJECTED);
        device_.SetTextureStageState(stage, D3DTSS_BUMPENVMAT00, bits(0.022f));
        device_.SetTextureStageState(stage, D3DTSS_BUMPENVMAT11, bits(0.085f));
        device_.SetTextureStageState(stage, D3DTSS_BUMPENVLSCALE, bits(0.55f));
        device_.SetTextureStageState(stage, D3DTSS_BUMPENVLOFFSET, bits(0.6f));
    }
    device_.SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    draw(meshes_.sea, {{eye_.x, 0, eye_.z}, {1, 1, 1}});
    for (const DWORD stage : {1, 3}) device_.SetTextureStageState(stage, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_DISABLE);
}

void Lagoon::draw_sky() {
    effects_.sky.use(device_);
    bind(0, textures_.sky.get(), D3DTADDRESS_CLAMP);
    device_.SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    device_.SetRenderState(D3DRS_CLIPPLANEENABLE, 0);
    draw(meshes_.sphere, {eye_, Vec3{1, 1, 1} * (far_plane / 2)});
}

void Lagoon::bind(DWORD stage, IDirect3DBaseTexture9* texture, D3DTEXTUREADDRESS address) {
    device_.SetTexture(stage, texture);
    device_.SetSamplerState(stage, D3DSAMP_ADDRESSU, address);
    device_.SetSamplerState(stage, D3DSAMP_ADDRESSV, address);
}

void Lagoon::set(Constant constant, Vec4 value) { device_.SetVertexShaderConstantF(constant, &value.xyz.x, 1); }

}  // namespace reglaze::demo
