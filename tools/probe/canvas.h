// A small target to draw on, through Direct3D 8 or 9.
#pragma once

#include <d3d9.h>

#include <array>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace reglaze::probe {

// The target is this many pixels wide and high, and starts with this colour and a depth of 1.
inline constexpr UINT canvas_size = 16;
inline constexpr D3DCOLOR background = 0xff204060;

using Vec3 = std::array<float, 3>;
using Vec4 = std::array<float, 4>;

// Describes a clockwise rectangle in clip space.
struct Quad {
    float left = -1, right = 1, z = 0.5F;
    D3DCOLOR color = 0xffffffff;
    // Each of these is a set of texture coordinates, the same at every corner. The other sets go from (0, 0) at the top
    // left to (1, 1).
    std::vector<Vec3> coordinates{};
};

struct Image {
    D3DRESOURCETYPE kind = D3DRTYPE_TEXTURE;
    D3DFORMAT format = D3DFMT_A8R8G8B8;
    UINT edge = 1, levels = 1;
    // This has the texels of each level, face or slice in turn, without padding.
    std::vector<DWORD> words{};
};

// Every method throws std::runtime_error if Direct3D reports a failure.
class Canvas {
public:
    virtual ~Canvas() = default;

    // Frees what was created, resets the device to its defaults with lighting off, and clears the target.
    virtual void start_afresh() = 0;
    // Returns null in Direct3D 8.
    virtual IDirect3DDevice9* device9() = 0;
    virtual DWORD address_caps() = 0;

    virtual void state(D3DRENDERSTATETYPE state, DWORD value) = 0;
    virtual void stage(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value) = 0;
    virtual void sampler(DWORD stage, D3DSAMPLERSTATETYPE state, DWORD value) = 0;
    virtual void clip_plane(const Vec4& plane) = 0;
    // The text is Direct3D 9's, and a vertex shader reads only `dcl_position v0`.
    virtual void vertex_shader(std::string_view text, std::span<const Vec4> constants) = 0;
    virtual void pixel_shader(std::string_view text) = 0;
    virtual void texture(DWORD stage, const Image& image) = 0;
    // Replaces the texels of the last 2D texture.
    virtual void rewrite_texture(const Image& image) = 0;

    // Draws go to a new texture until sample_target() binds it to stage 0.
    virtual void target_texture(D3DFORMAT format) = 0;
    virtual void sample_target() = 0;

    // These draw from the application's memory, and from dynamic vertex and index buffers.
    virtual void draw(const Quad& quad = {}) = 0;
    virtual void draw_streamed(const Quad& quad) = 0;
    virtual D3DCOLOR pixel(UINT x, UINT y) = 0;
};

// These throw std::runtime_error if there is no device.
std::unique_ptr<Canvas> create_canvas8(HWND window);
std::unique_ptr<Canvas> create_canvas9(HWND window);

}  // namespace reglaze::probe
