vs_3_0
defi i0, 4, 0, 2, 0
defb b1, true
dcl_position v0
dcl_normal v1
dcl_2d s0
dcl_position o0
dcl_color o1
dcl_texcoord3 o2.xy
dcl_fog o2.z
texldl r0, v0.xzzw, s0
add r0, r0, v0
m4x4 o0, r0, c0
mov r1, c4
loop aL, i0
    dp3_sat r2, v1, c8[aL]
    setp_gt p0, r2, c5_abs
    (p0) mad r1, r2, c9[aL], r1
    break_ge r1.x, c5.w
endloop
callnz l0, !b1
mov o1, r1
sincos r3.xy, v0.x
mov o2.xy, r3
mov o2.z, r0.z
ret
label l0
mova a0.y, c6.x
mul r1, r1, c20[a0.y]
ret
