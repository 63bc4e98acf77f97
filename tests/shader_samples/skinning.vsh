; Blends two bones and lights the result, in Direct3D 8's spelling.
vs.1.1
#define VIEW_PROJECTION 0
#define BONES 9
def c8, 0.0f, 0.5f, 1.0f, 765.01f

mul r2, v2.zyxw, c8.w            ; bone indices arrive as a colour
mov a0.x, r2.x
m4x3 r0.xyz, v0, c[a0.x + BONES]
mov a0.x, r2.y
m4x3 r1.xyz, v0, c[a0.x + BONES]
sub r0.xyz, r0, r1
mad r0.xyz, r0, v1.x, r1
mov r0.w, c8.z
m4x4 oPos, r0, c[VIEW_PROJECTION]

dp3 r3.x, v3, -c4
dp3 r3.yz, v3, c5
mov r3.w, c5.w
lit r4, r3
mul oD0, r4.y, c6
mul oD1, r4.z, c7
expp r5, -r0.z
mov oFog, r5.z
mov oT0.xy, v7
