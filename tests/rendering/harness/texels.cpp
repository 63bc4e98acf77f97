#include "tests/rendering/harness/texels.h"

#include <cmath>

namespace reglaze::test {

Texels color_texels(UINT width, UINT height, const std::vector<Color>& colors, UINT levels) {
    std::vector<D3DCOLOR> packed;
    packed.reserve(colors.size());
    for (const Color& color : colors) packed.push_back(color.packed());
    return texels(D3DFMT_A8R8G8B8, width, height, packed, levels);
}

Texels cube_texels(UINT edge, const std::vector<Color>& colors, UINT levels) {
    Texels cube = color_texels(edge, edge, colors, levels);
    cube.kind = D3DRTYPE_CUBETEXTURE;
    return cube;
}

Texels volume_texels(UINT width, UINT height, UINT depth, const std::vector<Color>& colors, UINT levels) {
    Texels volume = color_texels(width, height, colors, levels);
    volume.kind = D3DRTYPE_VOLUMETEXTURE;
    volume.depth = depth;
    return volume;
}

Texels bump_texel(float du, float dv, float luminance) {
    const auto byte = [](float value) { return static_cast<BYTE>(std::lround(value)); };
    return texels<BYTE>(D3DFMT_X8L8V8U8, 1, 1, {byte(du * 127), byte(dv * 127), byte(luminance * 255), 0});
}

Texels target_texels(UINT width, UINT height, D3DFORMAT format, DWORD usage) {
    return {.format = format, .width = width, .height = height, .usage = usage, .pool = D3DPOOL_DEFAULT};
}

}  // namespace reglaze::test
