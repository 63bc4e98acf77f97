#include "tools/demo/effects.h"

#include <string>

#include "tools/client/assemble.h"
#include "tools/client/check.h"

namespace reglaze::demo {
namespace {

// Every vertex shader begins with this. It leaves the position in r0 (world) and r1 (clip space), the direction to the
// eye in r2 and its distance in r2.w, and the tangent, binormal and normal in r3, r4 and r5.
constexpr char vertex_start[] = R"(
    vs_1_1
    dcl_position v0
    dcl_normal v1
    dcl_color v2
    dcl_texcoord0 v3
    dcl_texcoord1 v4
    def c20, 0, 0.5, 1, 2
    def c21, 0.062, 0.062, 0.5, -0.5        ; the first waves' scale; clip space to texture
    def c22, 0.11, 0.04, -0.04, 0.11    ; the second waves' scale and heading
    def c23, 0.7, 0.3, 0.0021, 0          ; the water's reflectance; the density of the haze

    m3x4 r0, v0, c4
    add r0, r0, c8
    m4x4 r1, r0, c0
    mov oPos, r1

    sub r2.xyz, c9, r0
    dp3 r2.w, r2, r2
    rsq r6.w, r2.w
    mul r2, r2, r6.w

    m3x3 r3.xyz, v4, c4
    dp3 r3.w, r3, r3
    rsq r3.w, r3.w
    mul r3.xyz, r3, r3.w
    m3x3 r5.xyz, v1, c4
    dp3 r5.w, r5, r5
    rsq r5.w, r5.w
    mul r5.xyz, r5, r5.w
    mul r4.xyz, r5.yzxw, r3.zxyw
    mad r4.xyz, -r5.zxyw, r3.yzxw, r4
)";

constexpr char sky_vertex[] = "mov oT0.xyz, -r2";

constexpr char sky_pixel[] = R"(
    ps_1_1
    tex t0
    mov r0, t0
)";

// The matrix for texm3x3tex takes a flat normal to the mirror direction, and a tilted one twice as far to the side.
constexpr char metal_vertex[] = R"(
    dp3 r6.w, r2, r5
    mul r6.xyz, r5, r6.w
    mad r6.xyz, r6, c20.w, -r2
    mul r3.xyz, r3, c20.w
    mul r4.xyz, r4, c20.w
    mov oT0.xy, v3
    mov oT1.x, r3.x
    mov oT1.y, r4.x
    mov oT1.z, r6.x
    mov oT2.x, r3.y
    mov oT2.y, r4.y
    mov oT2.z, r6.y
    mov oT3.x, r3.z
    mov oT3.y, r4.z
    mov oT3.z, r6.z

    sub r6.w, c20.z, r6.w       ; the tint fades at grazing angles
    mul r7.w, r6.w, r6.w
    mul oD0.w, r7.w, r7.w
    mov oD0.xyz, v2
)";

constexpr char metal_pixel[] = R"(
    ps_1_1
    def c1, 0.0, 0.55, 0.8, 0
    def c2, 0.6, 0.4, 0.3, 0
    tex t0
    texm3x3pad t1, t0_bx2
    texm3x3pad t2, t0_bx2
    texm3x3tex t3, t0_bx2
    dp3 r1, t3, c2
    lrp r1.rgb, c0.a, r1, t3    ; a coloured metal shows more of the sky's brightness than of its hue
    mul r0.rgb, r1, r1
    lrp r0.rgb, c1, r0, r1
    mul_x2 r0.rgb, r0, c0
    lrp r0.rgb, v0.a, t3, r0
    mad r0.rgb, t3.a, t3, r0
    mul r0.rgb, r0, v0
    + mov r0.a, v0.a
)";

// The two rows for texm3x2tex are the light and the half vector in tangent space. Adding 1 to z and halving takes the
// dot products from [-1, 1] to the table's [0, 1], since a bump's normal has a z of nearly 1.
constexpr char stone_vertex[] = R"(
    mov oT0.xy, v3
    m3x3 r6.xyz, c10, r3
    mad oT1.xyz, r6, c20.y, c20.xxy
    add r7.xyz, r2, c10
    dp3 r7.w, r7, r7
    rsq r7.w, r7.w
    mul r7.xyz, r7, r7.w
    m3x3 r6.xyz, r7, r3
    mad oT2.xyz, r6, c20.y, c20.xxy

    mul oT3.xyz, -r2, c20.zxz   ; far things fade into the sky at the horizon
    mov oD0.xyz, v2
    mul r6.w, r2.w, -c23.z
    exp oD0.w, r6.w
)";

constexpr char stone_pixel[] = R"(
    ps_1_1
    def c1, 1, 0.8, 0.55, 0
    def c2, 0.42, 0.36, 0.56, 0
    def c3, 0.45, 0.45, 0.45, 0
    tex t0
    texm3x2pad t1, t0_bx2
    texm3x2tex t2, t0_bx2
    tex t3
    mul r0.rgb, v0, t0.a
    mul r0.rgb, r0, t2
    mad r0.rgb, t2.a, c1, r0
    lrp r1.rgb, c3, c2, t3
    lrp r0.rgb, v0.a, r0, r1
    + mov r0.a, v0.a
)";

constexpr char water_vertex[] = R"(
    mul r6.xy, r0.xzzz, c21
    add oT0.xy, r6, c11
    mul r6.xy, r0.x, c22
    mad r6.xy, r0.z, c22.zwww, r6
    add oT2.xy, r6, c11.zwww

    mul r6.xy, r1, c21.zwww     ; where the pixel lies in the reflection, times w
    mad r6.xy, r1.w, c12, r6
    mad r6.xy, r1.w, c20.y, r6
    mov r6.zw, r1.w
    mov oT1, r6
    mov oT3, r6

    sub r6.w, c20.z, r2.y       ; water reflects most at grazing angles
    mul r7.w, r6.w, r6.w
    mul r7.w, r7.w, r6.w
    mad oD0, r7.w, c23.x, c23.y
)";

constexpr char water_pixel[] = R"(
    ps_1_1
    def c1, 0.01, 0.085, 0.14, 0
    tex t0
    texbeml t1, t0
    tex t2
    texbeml t3, t2
    add_d2 r0, t1, t3
    mul_d2 r1, t1.a, t3.a          ; the sun glints where both sets of waves catch it
    lrp r0.rgb, v0, r0, c1
    mad r0, r1, t1, r0
)";

}  // namespace

Effect::Effect(IDirect3DDevice9& device, const char* vertex_text, const char* pixel_text) {
    const auto vertex_code = client::assemble(std::string(vertex_start) + vertex_text);
    client::check(device.CreateVertexShader(vertex_code.data(), vertex_shader_.put()), "create a vertex shader");
    const auto pixel_code = client::assemble(pixel_text);
    client::check(device.CreatePixelShader(pixel_code.data(), pixel_shader_.put()), "create a pixel shader");
}

void Effect::use(IDirect3DDevice9& device) const {
    device.SetVertexShader(vertex_shader_.get());
    device.SetPixelShader(pixel_shader_.get());
}

Effects::Effects(IDirect3DDevice9& device)
    : sky(device, sky_vertex, sky_pixel),
      metal(device, metal_vertex, metal_pixel),
      stone(device, stone_vertex, stone_pixel),
      water(device, water_vertex, water_pixel) {}

}  // namespace reglaze::demo
