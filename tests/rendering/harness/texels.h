// Describes the shape and contents of a texture.
#pragma once

#include <vector>

#include "tests/rendering/harness/picture.h"

namespace reglaze::test {

constexpr D3DFORMAT four_cc(const char (&code)[5]) {
    return static_cast<D3DFORMAT>(MAKEFOURCC(code[0], code[1], code[2], code[3]));
}

template <class T>
std::vector<BYTE> bytes_of(const std::vector<T>& values) {
    const auto* first = reinterpret_cast<const BYTE*>(values.data());
    return {first, first + values.size() * sizeof(T)};
}

struct Texels {
    D3DRESOURCETYPE kind = D3DRTYPE_TEXTURE;
    D3DFORMAT format = D3DFMT_A8R8G8B8;
    UINT width = 1, height = 1, depth = 1, levels = 1;
    DWORD usage = 0;
    D3DPOOL pool = D3DPOOL_MANAGED;
    // Holds texels or compressed blocks without padding, face after face, and within a face level after level. If it is
    // empty, the texture is left unwritten.
    std::vector<BYTE> bytes;
};

// An example is texels<WORD>(D3DFMT_R5G6B5, 2, 1, {0xF800, 0x001F}).
template <class T>
Texels texels(D3DFORMAT format, UINT width, UINT height, const std::vector<T>& values, UINT levels = 1) {
    return {.format = format, .width = width, .height = height, .levels = levels, .bytes = bytes_of(values)};
}

// Describes an A8R8G8B8 texture that is left unwritten.
inline Texels blank(UINT size, D3DPOOL pool, UINT levels = 1, DWORD usage = 0) {
    return {.width = size, .height = size, .levels = levels, .usage = usage, .pool = pool};
}

Texels color_texels(UINT width, UINT height, const std::vector<Color>& colors, UINT levels = 1);
// Faces are in the order +x, -x, +y, -y, +z, -z.
Texels cube_texels(UINT edge, const std::vector<Color>& colors, UINT levels = 1);
Texels volume_texels(UINT width, UINT height, UINT depth, const std::vector<Color>& colors, UINT levels = 1);
// Returns one X8L8V8U8 texel, with du and dv in [-1, 1].
Texels bump_texel(float du, float dv, float luminance = 1);
// Describes an unwritten texture that can be drawn into; `usage` may be D3DUSAGE_DEPTHSTENCIL instead.
Texels target_texels(UINT width, UINT height, D3DFORMAT format = D3DFMT_A8R8G8B8, DWORD usage = D3DUSAGE_RENDERTARGET);

}  // namespace reglaze::test
