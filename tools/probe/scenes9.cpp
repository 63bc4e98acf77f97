// The scenes that only Direct3D 9 can draw.
#include <chrono>
#include <string>

#include "d3d9/com/com_ptr.h"
#include "tools/client/check.h"
#include "tools/probe/scenes.h"

namespace reglaze::probe {
namespace {

using client::check;
using Surface = ComPtr<IDirect3DSurface9>;

ComPtr<IDirect3D9> direct3d_of(Canvas& canvas) {
    ComPtr<IDirect3D9> direct3d;
    check(canvas.device9()->GetDirect3D(direct3d.put()), "reach Direct3D");
    return direct3d;
}

void require_usage(Canvas& canvas, DWORD usage) {
    if (direct3d_of(canvas)->CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, D3DRTYPE_TEXTURE,
                                               D3DFMT_X8R8G8B8) != D3D_OK)
        throw NotInCaps{};
}

Surface back_buffer(Canvas& canvas) {
    Surface surface;
    check(canvas.device9()->GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, surface.put()), "reach the back buffer");
    return surface;
}

Surface create_target(Canvas& canvas, D3DFORMAT format, D3DMULTISAMPLE_TYPE samples = D3DMULTISAMPLE_NONE) {
    Surface surface;
    check(canvas.device9()->CreateRenderTarget(canvas_size, canvas_size, format, samples, 0, FALSE, surface.put(),
                                               nullptr),
          "create a target");
    return surface;
}

void draw_to(Canvas& canvas, const Surface& target) {
    check(canvas.device9()->SetRenderTarget(0, target.get()), "set a target");
}

void copy(Canvas& canvas, const Surface& to, const Surface& from) {
    check(canvas.device9()->StretchRect(from.get(), nullptr, to.get(), nullptr, D3DTEXF_NONE), "copy a target");
}

void srgb_reads(Canvas& canvas) {
    require_usage(canvas, D3DUSAGE_QUERY_SRGBREAD);
    canvas.texture(0, one_texel(grey));
    draw_and_expect(canvas, grey);
    canvas.sampler(0, D3DSAMP_SRGBTEXTURE, TRUE);
    draw_and_expect(canvas, 0xff373737);
}

void srgb_writes(Canvas& canvas) {
    require_usage(canvas, D3DUSAGE_RENDERTARGET | D3DUSAGE_QUERY_SRGBWRITE);
    draw_and_expect(canvas, grey, {.color = grey});
    canvas.state(D3DRS_SRGBWRITEENABLE, TRUE);
    draw_and_expect(canvas, 0xffbcbcbc, {.color = grey});
}

void automatic_mipmaps(Canvas& canvas) {
    require_usage(canvas, D3DUSAGE_AUTOGENMIPMAP);
    ComPtr<IDirect3DTexture9> texture;
    check(canvas.device9()->CreateTexture(2, 2, 0, D3DUSAGE_AUTOGENMIPMAP, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED,
                                          texture.put(), nullptr),
          "create a texture");
    D3DLOCKED_RECT locked{};
    check(texture->LockRect(0, &locked, nullptr, 0), "lock a texture");
    auto* const top = static_cast<D3DCOLOR*>(locked.pBits);
    auto* const bottom = top + locked.Pitch / sizeof(D3DCOLOR);
    top[0] = top[1] = white;
    bottom[0] = bottom[1] = black;
    texture->UnlockRect(0);
    canvas.device9()->SetTexture(0, texture.get());
    canvas.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    canvas.sampler(0, D3DSAMP_MIPMAPLODBIAS, bits_of(8));
    draw_and_expect(canvas, grey);
}

// The documentation is silent, but Windows clears it, and games count on that.
void new_target(Canvas& canvas) {
    copy(canvas, back_buffer(canvas), create_target(canvas, D3DFMT_X8R8G8B8));
    expect(canvas, black);
}

void copied_target(Canvas& canvas) {
    const Surface target = create_target(canvas, D3DFMT_X8R8G8B8);
    draw_to(canvas, target);
    canvas.draw({.color = grey});
    draw_to(canvas, back_buffer(canvas));
    const RECT corner{0, 0, 1, 1};
    canvas.device9()->SetScissorRect(&corner);
    canvas.state(D3DRS_SCISSORTESTENABLE, TRUE);
    canvas.draw();
    copy(canvas, back_buffer(canvas), target);
    expect(canvas, grey);
}

void cube_target(Canvas& canvas) {
    ComPtr<IDirect3DCubeTexture9> cube;
    check(canvas.device9()->CreateCubeTexture(canvas_size, 1, D3DUSAGE_RENDERTARGET, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT,
                                              cube.put(), nullptr),
          "create a cube");
    Surface drawn, copied;
    cube->GetCubeMapSurface(D3DCUBEMAP_FACE_NEGATIVE_Y, 0, drawn.put());
    cube->GetCubeMapSurface(D3DCUBEMAP_FACE_POSITIVE_Z, 0, copied.put());
    draw_to(canvas, drawn);
    canvas.draw({.color = yellow});
    copy(canvas, copied, back_buffer(canvas));
    draw_to(canvas, back_buffer(canvas));
    canvas.device9()->SetTexture(0, cube.get());
    draw_and_expect(canvas, yellow, {.coordinates = {{0, -1, 0}}});
    draw_and_expect(canvas, background, {.coordinates = {{0, 0, 1}}});
}

// The edge runs through the centres of a column, which should come out between the two colours.
template <D3DFORMAT format>
void multisampling(Canvas& canvas) {
    constexpr auto samples = D3DMULTISAMPLE_4_SAMPLES;
    if (FAILED(direct3d_of(canvas)->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, format, TRUE, samples, nullptr)))
        throw NotInCaps{};
    const Surface target = create_target(canvas, format, samples), resolved = create_target(canvas, format);
    canvas.device9()->SetDepthStencilSurface(nullptr);
    draw_to(canvas, target);
    canvas.draw({.color = black});
    canvas.draw({.right = 0, .color = grey});
    copy(canvas, resolved, target);
    copy(canvas, back_buffer(canvas), resolved);
    expect(canvas, grey, 7);
    expect(canvas, black, 9);
    const BYTE edge = canvas.pixel(8, 8) & 0xff;
    if (edge < 0x10 || edge > 0x78) throw std::runtime_error("an edge is not smoothed");
}

void two_targets(Canvas& canvas) {
    const Surface second = create_target(canvas, D3DFMT_X8R8G8B8);
    check(canvas.device9()->SetRenderTarget(1, second.get()), "set a second target");
    canvas.pixel_shader("ps_2_0 \n def c0, 1, 0, 0, 1 \n def c1, 0, 1, 0, 1 \n mov oC0, c0 \n mov oC1, c1");
    draw_and_expect(canvas, red);
    copy(canvas, back_buffer(canvas), second);
    expect(canvas, green);
}

void depth_bias(Canvas& canvas) {
    canvas.draw({.z = 0.75F, .color = red});
    canvas.state(D3DRS_DEPTHBIAS, bits_of(-0.01F));
    draw_and_expect(canvas, red, {.z = 0.765F, .color = blue});
    draw_and_expect(canvas, green, {.z = 0.755F, .color = green});
}

void occlusion_query(Canvas& canvas) {
    ComPtr<IDirect3DQuery9> query;
    check(canvas.device9()->CreateQuery(D3DQUERYTYPE_OCCLUSION, query.put()), "create a query");
    query->Issue(D3DISSUE_BEGIN);
    canvas.draw({.right = 0});
    query->Issue(D3DISSUE_END);
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
    DWORD pixels = 0;
    while (query->GetData(&pixels, sizeof pixels, D3DGETDATA_FLUSH) == S_FALSE)
        if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("the query got no answer");
    constexpr DWORD half = canvas_size * canvas_size / 2;
    if (pixels != half) throw std::runtime_error(fmt::format("{} pixels were counted, and not {}", pixels, half));
}

// This reaches all 256 constants, passes ten varyings and reads sixteen textures, which add up to red, green and blue.
void largest_shaders(Canvas& canvas) {
    std::string vertex = "vs_3_0 \n dcl_position v0 \n dcl_position o0", pixel = "ps_3_0", writes, sums;
    for (int index = 0; index < 10; ++index) {
        vertex += fmt::format("\n dcl_texcoord{} o{}", index, index + 1);
        writes += fmt::format("\n mov o{}, c[a0.x + {}]", index + 1, index);
        pixel += fmt::format("\n dcl_texcoord{0} v{0}", index);
        sums += index ? fmt::format("\n add r0, r0, v{}", index) : "\n mov r0, v0";
    }
    for (int index = 0; index < 16; ++index) {
        pixel += fmt::format("\n dcl_2d s{}", index);
        sums += fmt::format("\n texld r1, v0, s{} \n add r0, r0, r1", index);
        canvas.texture(index, one_texel(0xff000804));
    }
    std::vector<Vec4> constants(256, {0.1F, 0, 0, 0});
    constants.front() = {246, 0, 0, 0};
    canvas.vertex_shader(vertex + "\n mov o0, v0 \n mova a0.x, c0.x" + writes, constants);
    canvas.pixel_shader(pixel + sums + "\n mov oC0, r0");
    draw_and_expect(canvas, 0xffff8040);
}

constexpr Scene scenes[] = {
    {"sRGB reads", srgb_reads},
    {"sRGB writes", srgb_writes},
    {"automatic mipmaps", automatic_mipmaps},
    {"new target", new_target},
    {"copied target", copied_target},
    {"cube target", cube_target},
    {"multisampling", multisampling<D3DFMT_X8R8G8B8>},
    {"float multisampling", multisampling<D3DFMT_A16B16G16R16F>},
    {"two targets", two_targets},
    {"depth bias", depth_bias},
    {"occlusion query", occlusion_query},
    {"largest shaders", largest_shaders},
};

}  // namespace

std::span<const Scene> scenes_of_direct3d9() { return scenes; }

}  // namespace reglaze::probe
