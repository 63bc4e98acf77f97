// The scenes that both Direct3D 8 and Direct3D 9 draw.
#include "tools/probe/scenes.h"

#include <fmt/core.h>

#include <cstdlib>
#include <stdexcept>

namespace reglaze::probe {
namespace {

constexpr D3DCOLOR cyan = 0xff00ffff, magenta = 0xffff00ff;
constexpr UINT near_start = canvas_size / 4, near_end = canvas_size - near_start;

Image six_faces() { return {.kind = D3DRTYPE_CUBETEXTURE, .words = {red, cyan, green, magenta, blue, yellow}}; }

void pixel_centres(Canvas& canvas) {
    canvas.draw({.left = -0.5F, .right = 0, .color = red});
    expect(canvas, background, 3);
    expect(canvas, red, 4, 0);
    expect(canvas, red, 7, canvas_size - 1);
    expect(canvas, background, 8);
}

void culling(Canvas& canvas) {
    draw_and_expect(canvas, background, {.left = 1, .right = -1});
    canvas.state(D3DRS_CULLMODE, D3DCULL_CW);
    draw_and_expect(canvas, white, {.left = 1, .right = -1});
}

void wireframe(Canvas& canvas) {
    canvas.state(D3DRS_FILLMODE, D3DFILL_WIREFRAME);
    canvas.draw({.left = -0.5F, .right = 0.5F});
    expect(canvas, white, 4, 4);
    expect(canvas, background, 7, 3);
}

void texture_orientation(Canvas& canvas) {
    canvas.texture(0, quarters());
    canvas.draw();
    expect(canvas, green, near_end, near_start);
    expect(canvas, blue, near_start, near_end);
}

void texture_stages(Canvas& canvas) {
    canvas.texture(0, one_texel(0xff80ff40));
    canvas.texture(1, one_texel(0xff102030));
    canvas.stage(1, D3DTSS_COLOROP, D3DTOP_ADD);
    draw_and_expect(canvas, 0xff50a050, {.color = grey});
}

void linear_filter(Canvas& canvas) {
    canvas.texture(0, quarters());
    canvas.sampler(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
    canvas.sampler(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
    draw_and_expect(canvas, 0xff808000, {.coordinates = {{0.5F, 0.25F, 0}}});
}

void mipmaps(Canvas& canvas) {
    canvas.texture(0, {.edge = 2, .levels = 2, .words = {red, red, red, red, green}});
    canvas.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    draw_and_expect(canvas, red);
    canvas.sampler(0, D3DSAMP_MAXMIPLEVEL, 1);
    draw_and_expect(canvas, green);
}

void mirror_once(Canvas& canvas) {
    if (!(canvas.address_caps() & D3DPTADDRESSCAPS_MIRRORONCE)) throw NotInCaps{};
    canvas.texture(0, quarters());
    canvas.sampler(0, D3DSAMP_ADDRESSU, D3DTADDRESS_MIRRORONCE);
    draw_and_expect(canvas, red, {.coordinates = {{-0.25F, 0.25F, 0}}});
    draw_and_expect(canvas, green, {.coordinates = {{-1.75F, 0.25F, 0}}});
}

void formats_of_16_bits(Canvas& canvas) {
    canvas.texture(0, {.format = D3DFMT_R5G6B5, .words = {0xf810}});
    draw_and_expect(canvas, 0xffff0084);
    canvas.texture(0, {.format = D3DFMT_A4R4G4B4, .words = {0xf28c}});
    draw_and_expect(canvas, 0xff2288cc);
    canvas.texture(0, {.format = D3DFMT_A8L8, .words = {0xff40}});
    draw_and_expect(canvas, 0xff404040);
}

void dxt1(Canvas& canvas) {
    // The block's colours are red and blue, and its last two rows take the second.
    canvas.texture(0, {.format = D3DFMT_DXT1, .edge = 4, .words = {0x001ff800, 0x55550000}});
    canvas.draw();
    expect(canvas, red, near_start, near_start);
    expect(canvas, blue, near_start, near_end);
}

void cube_faces(Canvas& canvas) {
    const Image cube = six_faces();
    canvas.texture(0, cube);
    for (size_t face = 0; face < cube.words.size(); ++face) {
        Vec3 direction{};
        direction[face / 2] = face % 2 ? -1 : 1;
        draw_and_expect(canvas, cube.words[face], {.coordinates = {direction}});
    }
    canvas.texture(0, one_texel(grey));
    draw_and_expect(canvas, grey);
}

// It is too large for the stream ring, and so takes the other road to the driver.
void large_volume(Canvas& canvas) {
    constexpr size_t edge = 128, half = edge * edge * edge / 2;
    Image volume{.kind = D3DRTYPE_VOLUMETEXTURE, .edge = edge, .words = std::vector<DWORD>(half, red)};
    volume.words.resize(2 * half, green);
    canvas.texture(0, volume);
    draw_and_expect(canvas, red, {.coordinates = {{0.5F, 0.5F, 0.25F}}});
    draw_and_expect(canvas, green, {.coordinates = {{0.5F, 0.5F, 0.75F}}});
}

// The texel has du = 1, dv = 0 and half the luminance, and the matrix turns that into half a texture downwards.
void draw_bump(Canvas& canvas, const char* instruction, D3DCOLOR expected) {
    canvas.texture(0, {.format = D3DFMT_X8L8V8U8, .words = {0x0080007f}});
    canvas.texture(1, quarters());
    canvas.stage(1, D3DTSS_BUMPENVMAT01, bits_of(0.5F));
    canvas.stage(1, D3DTSS_BUMPENVLSCALE, bits_of(0.5F));
    canvas.stage(1, D3DTSS_BUMPENVLOFFSET, bits_of(0.25F));
    canvas.pixel_shader(fmt::format("ps_1_1 \n tex t0 \n {} t1, t0 \n mov r0, t1", instruction));
    draw_and_expect(canvas, expected, {.coordinates = {{}, {0.25F, 0.25F, 0}}});
}

void texbem(Canvas& canvas) { draw_bump(canvas, "texbem", blue); }
void texbeml(Canvas& canvas) { draw_bump(canvas, "texbeml", 0xff000080); }

// In these two the normal is (1, 0, 0), which picks the first column of the matrix.
void texm3x2tex(Canvas& canvas) {
    canvas.texture(0, one_texel(red));
    canvas.texture(2, quarters());
    canvas.pixel_shader("ps_1_1 \n tex t0 \n texm3x2pad t1, t0 \n texm3x2tex t2, t0 \n mov r0, t2");
    draw_and_expect(canvas, green, {.coordinates = {{}, {0.75F, 0.5F, 0.5F}, {0.25F, 0.5F, 0.5F}}});
}

void texm3x3tex(Canvas& canvas) {
    canvas.texture(0, one_texel(red));
    canvas.texture(3, six_faces());
    canvas.pixel_shader(
        "ps_1_1 \n tex t0 \n texm3x3pad t1, t0 \n texm3x3pad t2, t0 \n texm3x3tex t3, t0 \n mov r0, t3");
    draw_and_expect(canvas, magenta, {.coordinates = {{}, {0.25F, 1, 0}, {-1, 1, 0}, {0.5F, 0, 1}}});
}

void m3x4(Canvas& canvas) {
    const Vec4 constants[] = {{1, 0.5F, 0.25F, 9}, {0.25F, 0, 0, 9}, {0, 1, 0, 9}, {0.5F, 0, 1, 9}, {1, 0, 0, 9}};
    canvas.vertex_shader("vs_1_1 \n dcl_position v0 \n mov oPos, v0 \n mov r0, c0 \n m3x4 oD0, r0, c1", constants);
    draw_and_expect(canvas, 0xff4080bf);
}

void blending(Canvas& canvas) {
    canvas.state(D3DRS_ALPHABLENDENABLE, TRUE);
    canvas.state(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
    canvas.state(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
    draw_and_expect(canvas, 0xff902030, {.color = 0x80ff0000});
}

void alpha_test(Canvas& canvas) {
    canvas.state(D3DRS_ALPHATESTENABLE, TRUE);
    canvas.state(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
    canvas.state(D3DRS_ALPHAREF, 0x80);
    draw_and_expect(canvas, background, {.color = 0x70ff0000});
    draw_and_expect(canvas, green, {.color = 0x9000ff00});
}

void fog(Canvas& canvas) {
    canvas.state(D3DRS_FOGENABLE, TRUE);
    canvas.state(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
    canvas.state(D3DRS_FOGCOLOR, blue);
    draw_and_expect(canvas, 0xffbf0040, {.z = 0.25F, .color = red});
}

void depth_test(Canvas& canvas) {
    canvas.draw({.z = 0.5F, .color = red});
    draw_and_expect(canvas, red, {.z = 0.501F, .color = blue});
    draw_and_expect(canvas, green, {.z = 0.499F, .color = green});
}

void depth_clipping(Canvas& canvas) {
    draw_and_expect(canvas, background, {.z = -0.25F});
    draw_and_expect(canvas, white, {.z = 0});
}

void equal_depths(Canvas& canvas) {
    canvas.draw({.z = 0.3F, .color = red});
    canvas.state(D3DRS_ZFUNC, D3DCMP_EQUAL);
    canvas.texture(0, one_texel(green));
    draw_and_expect(canvas, green, {.z = 0.3F});
}

void stencil(Canvas& canvas) {
    canvas.state(D3DRS_STENCILENABLE, TRUE);
    canvas.state(D3DRS_STENCILPASS, D3DSTENCILOP_INCR);
    canvas.draw({.right = 0, .color = red});
    canvas.state(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
    canvas.state(D3DRS_STENCILREF, 1);
    canvas.draw({.color = green});
    expect(canvas, green, near_start);
    expect(canvas, background, near_end);
}

void clip_plane(Canvas& canvas) {
    canvas.clip_plane({1, 0, 0, 0});
    canvas.state(D3DRS_CLIPPLANEENABLE, D3DCLIPPLANE0);
    canvas.draw();
    expect(canvas, background, near_start);
    expect(canvas, white, near_end);
}

template <D3DFORMAT format>
void render_to_texture(Canvas& canvas) {
    canvas.target_texture(format);
    canvas.texture(0, quarters());
    canvas.draw();
    canvas.sample_target();
    draw_and_expect(canvas, green, {.coordinates = {{0.75F, 0.25F, 0}}});
    draw_and_expect(canvas, blue, {.coordinates = {{0.25F, 0.75F, 0}}});
}

// Every column is drawn many times over, and must show the colour of its last draw.
template <class Draw>
void draw_columns(Canvas& canvas, UINT rounds, Draw draw) {
    const auto color_of = [](UINT number) -> D3DCOLOR { return black | number * 0x253b11; };
    const auto edge_of = [](UINT column) { return static_cast<float>(column) * 2 / canvas_size - 1; };
    for (UINT number = 0; number < rounds * canvas_size; ++number) {
        const UINT column = number % canvas_size;
        draw(Quad{.left = edge_of(column), .right = edge_of(column + 1), .color = color_of(number)});
    }
    for (UINT column = 0; column < canvas_size; ++column)
        expect(canvas, color_of((rounds - 1) * canvas_size + column), column);
}

void streamed_vertices(Canvas& canvas) {
    draw_columns(canvas, 200, [&](const Quad& quad) { canvas.draw(quad); });
}

void streamed_buffers(Canvas& canvas) {
    draw_columns(canvas, 200, [&](const Quad& quad) { canvas.draw_streamed(quad); });
}

void streamed_texels(Canvas& canvas) {
    canvas.texture(0, one_texel(black));
    draw_columns(canvas, 4, [&](Quad quad) {
        canvas.rewrite_texture(one_texel(quad.color));
        quad.color = white;
        canvas.draw(quad);
    });
}

constexpr Scene scenes[] = {
    {"clear", [](Canvas& canvas) { expect(canvas, background); }},
    {"pixel centres", pixel_centres},
    {"culling", culling},
    {"wireframe", wireframe},
    {"texture orientation", texture_orientation},
    {"texture stages", texture_stages},
    {"linear filter", linear_filter},
    {"mipmaps", mipmaps},
    {"mirror once", mirror_once},
    {"16-bit textures", formats_of_16_bits},
    {"DXT1", dxt1},
    {"cube faces", cube_faces},
    {"large volume", large_volume},
    {"texbem", texbem},
    {"texbeml", texbeml},
    {"texm3x2tex", texm3x2tex},
    {"texm3x3tex", texm3x3tex},
    {"m3x4", m3x4},
    {"blending", blending},
    {"alpha test", alpha_test},
    {"fog", fog},
    {"depth test", depth_test},
    {"depth clipping", depth_clipping},
    {"equal depths", equal_depths},
    {"stencil", stencil},
    {"clip plane", clip_plane},
    {"32-bit target", render_to_texture<D3DFMT_A8R8G8B8>},
    {"16-bit target", render_to_texture<D3DFMT_R5G6B5>},
    {"streamed vertices", streamed_vertices},
    {"streamed buffers", streamed_buffers},
    {"streamed texels", streamed_texels},
};

}  // namespace

void expect(Canvas& canvas, D3DCOLOR expected, UINT x, UINT y) {
    constexpr int tolerance = 3;
    const D3DCOLOR actual = canvas.pixel(x, y);
    for (const int shift : {0, 8, 16}) {
        if (std::abs(static_cast<BYTE>(actual >> shift) - static_cast<BYTE>(expected >> shift)) <= tolerance) continue;
        throw std::runtime_error(fmt::format("pixel ({}, {}) is #{:06x}, and should be #{:06x}", x, y,
                                             actual & 0xffffff, expected & 0xffffff));
    }
}

void draw_and_expect(Canvas& canvas, D3DCOLOR expected, const Quad& quad) {
    canvas.draw(quad);
    expect(canvas, expected);
}

std::span<const Scene> scenes_of_both_apis() { return scenes; }

}  // namespace reglaze::probe
