// Tests the layouts, decoders and rules of formats.
#include <catch2/catch.hpp>
#include <vector>

#include "d3d9/formats/format_support.h"
#include "d3d9/formats/texels.h"

using namespace reglaze;
using namespace reglaze::d3d9;

namespace {

using Numbers = std::vector<uint32_t>;

gl::Box area(uint32_t x, uint32_t y, uint32_t width, uint32_t height) { return {x, y, 0, width, height}; }

template <class Value>
gl::Pixels pixels_of(std::vector<Value>& values, size_t pitch) {
    return {reinterpret_cast<std::byte*>(values.data()), pitch, 0};
}

// Decodes `box` of an image without padding into 32-bit texels.
template <class Value>
Numbers decoded(D3DFORMAT format, uint32_t width, uint32_t height, std::vector<Value> values, const gl::Box& box) {
    const FormatInfo& info = *find_format(format);
    Numbers result(size_t{box.width} * box.height);
    const Texels from(info, pixels_of(values, image_layout(info, width, height, 1).row_pitch), height);
    info.decode(from, box, pixels_of(result, box.width * sizeof(uint32_t)), nullptr);
    return result;
}

}  // namespace

TEST_CASE("a planar image of odd size has chroma for its last row and column", "[formats]") {
    CHECK(image_layout(*find_format(format_yv12), 3, 3, 1).slice_pitch == 4 * 3 + 2 * (2 * 2));
}

TEST_CASE("copying planar video moves its chroma too", "[formats]") {
    const FormatInfo& nv12 = *find_format(format_nv12);
    std::vector<uint8_t> from{1, 2, 3, 4, 5, 6, 7, 8, 20, 21, 22, 23}, to(12);
    copy_texels({nv12, pixels_of(from, 4), 2}, area(2, 0, 2, 2), {nv12, pixels_of(to, 4), 2}, area(0, 0, 2, 2));
    CHECK(to == std::vector<uint8_t>{3, 4, 0, 0, 7, 8, 0, 0, 22, 23, 0, 0});
}

TEST_CASE("video has its black at 16 and its white at 235, and may be decoded from an odd column", "[formats]") {
    const std::vector<uint8_t> row{0, 128, 16, 128, 235, 128, 255, 128};
    CHECK(decoded(D3DFMT_YUY2, 4, 1, row, area(1, 0, 3, 1)) == Numbers{0xff000000, 0xffffffff, 0xffffffff});
}

TEST_CASE("DXT1 has four colours, or three and a hole, by the order of its endpoints", "[formats]") {
    constexpr uint32_t each_index = 0b11'10'01'00;
    const gl::Box first_row = area(0, 0, 4, 1);
    CHECK(decoded(D3DFMT_DXT1, 4, 4, Numbers{0x0000001f, each_index}, first_row) ==
          Numbers{0xff0000ff, 0xff000000, 0xff0000aa, 0xff000055});
    CHECK(decoded(D3DFMT_DXT1, 4, 4, Numbers{0x00100000, each_index}, first_row) ==
          Numbers{0xff000000, 0xff000084, 0xff000042, 0});
    CHECK(decoded(D3DFMT_DXT3, 4, 4, Numbers{0xf840, 0, 0x001f0000, each_index}, first_row) ==
          Numbers{0, 0x440000ff, 0x88000055, 0xff0000aa});
}

TEST_CASE("DXT5 has eight alphas, or six and both extremes", "[formats]") {
    constexpr uint32_t indices = 07'6'5'2 << 16;
    CHECK(decoded(D3DFMT_DXT5, 4, 4, Numbers{indices | 70, 0, 0, 0}, area(0, 0, 4, 1)) ==
          Numbers{60 << 24, 30 << 24, 20 << 24, 10 << 24});
    CHECK(decoded(D3DFMT_DXT5, 4, 4, Numbers{indices | 50 << 8, 0, 0, 0}, area(0, 0, 4, 1)) ==
          Numbers{10 << 24, 40 << 24, 0, 0xff000000});
}

TEST_CASE("each API knows its own formats", "[formats]") {
    const auto is_target = [](Api api, D3DFORMAT format) {
        return check_format_usage(api, D3DUSAGE_RENDERTARGET, D3DRTYPE_TEXTURE, format) == D3D_OK;
    };
    CHECK(is_target(Api::D3D9, D3DFMT_A4R4G4B4));
    CHECK_FALSE(is_target(Api::D3D8, D3DFMT_A4R4G4B4));
    CHECK(is_target(Api::D3D8, D3DFMT_X1R5G5B5));
    CHECK(find_format(Api::D3D8, D3DFMT_R32F) == nullptr);
    CHECK(find_format(Api::D3D9, format_w11v11u10) == nullptr);
    CHECK(find_format(Api::D3D9, D3DFMT_A1) == nullptr);
    CHECK(find_format(Api::D3D9Ex, D3DFMT_A1) != nullptr);
}

TEST_CASE("format checks tell a bad question from a missing feature", "[formats]") {
    const auto check = [](D3DFORMAT adapter, DWORD usage, D3DRESOURCETYPE type) {
        return check_device_format(Api::D3D9, adapter, usage, type, D3DFMT_A8R8G8B8);
    };
    CHECK(check(D3DFMT_UNKNOWN, 0, D3DRTYPE_TEXTURE) == D3DERR_INVALIDCALL);
    CHECK(check(D3DFMT_R5G6B5, 0, D3DRTYPE_INDEXBUFFER) == D3DERR_INVALIDCALL);
    CHECK(check(D3DFMT_A8R8G8B8, 0, D3DRTYPE_TEXTURE) == D3DERR_NOTAVAILABLE);
    CHECK(check(D3DFMT_R5G6B5, D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_SURFACE) == D3DERR_NOTAVAILABLE);
    CHECK(check(D3DFMT_R5G6B5, D3DUSAGE_QUERY_SRGBWRITE | D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE) == D3D_OK);
    CHECK(check(D3DFMT_R5G6B5, D3DUSAGE_RENDERTARGET, D3DRTYPE_VOLUMETEXTURE) == D3DERR_NOTAVAILABLE);
    CHECK(check_depth_stencil_match(Api::D3D9, D3DFMT_X8R8G8B8, format_null, D3DFMT_D16) == D3D_OK);
    CHECK(check_format_conversion(format_nv12, D3DFMT_X8R8G8B8) == D3D_OK);
    CHECK(check_format_conversion(D3DFMT_X8R8G8B8, D3DFMT_DXT1) == D3DERR_NOTAVAILABLE);
}
