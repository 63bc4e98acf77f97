// Defines the geometry that both the Direct3D and the OpenGL scenes draw.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace reglaze::bench {

inline constexpr unsigned width = 640, height = 480;

struct MeshVertex {
    float x, y, z, nx, ny, nz, u, v;
};

inline constexpr float radius = 0.012F;
inline constexpr std::array<MeshVertex, 6> octahedron{{
    {radius, 0, 0, 1, 0, 0, 1, 0.5F},
    {-radius, 0, 0, -1, 0, 0, 0, 0.5F},
    {0, radius, 0, 0, 1, 0, 0.5F, 0},
    {0, -radius, 0, 0, -1, 0, 0.5F, 1},
    {0, 0, radius, 0, 0, 1, 0.5F, 0.5F},
    {0, 0, -radius, 0, 0, -1, 0.5F, 0.5F},
}};
inline constexpr std::array<uint16_t, 24> octahedron_indices{0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4,
                                                             2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};

// A small square of `side` by `side` cells.
struct Grid {
    std::vector<MeshVertex> vertices;
    std::vector<uint16_t> indices;

    explicit Grid(unsigned side) {
        for (unsigned y = 0; y <= side; ++y)
            for (unsigned x = 0; x <= side; ++x) {
                const float u = static_cast<float>(x) / side, v = static_cast<float>(y) / side;
                if (x < side && y < side)
                    for (const unsigned corner : {0U, 1U, side + 1, 1U, side + 2, side + 1})
                        indices.push_back(static_cast<uint16_t>(vertices.size() + corner));
                vertices.push_back({u * 0.03F, v * 0.04F, 0, 0, 0, -1, u, v});
            }
    }
};

// A level has this many meshes and textures, and draw `n` has the ones that these return.
inline constexpr unsigned level_meshes = 400, level_textures = 200;
inline Grid level_mesh(unsigned number) { return Grid(2 + number % 6); }
inline unsigned mesh_of_draw(unsigned n) { return n * 13 % level_meshes; }
inline unsigned texture_of_draw(unsigned n) { return n * 7 % level_textures; }

// Returns a matrix and a colour for object `n`, which has its own cell of a 50 by 40 grid.
inline std::array<float, 20> object_constants(unsigned n, unsigned frame) {
    const unsigned row = n / 50 % 40;
    const float x = n % 50 / 26.0F - 0.95F + frame % 8 / 320.0F, y = row / 21.0F - 0.95F;
    return {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, 0.5F, 0, 0, 0, 1, 0.9F, n % 2000 / 2100.0F, 0.5F, 1};
}

struct SpriteVertex {
    float x, y, z, rhw;
    uint32_t color;
    float u, v;
};

inline uint32_t tint(unsigned n) { return 0xC0404040 | n * 2654435761U >> 8; }

// Returns a triangle strip in pixel coordinates.
inline std::array<SpriteVertex, 4> sprite(unsigned n, unsigned frame) {
    constexpr float side = 6;
    const unsigned row = n / 50 % 40;
    const float x = n % 50 * 12 + frame % 8 - 0.5F, y = row * 12 - 0.5F;
    return {{{x, y, 0.5F, 1, tint(n), 0, 0},
             {x + side, y, 0.5F, 1, tint(n), 1, 0},
             {x, y + side, 0.5F, 1, tint(n), 0, 1},
             {x + side, y + side, 0.5F, 1, tint(n), 1, 1}}};
}

inline constexpr unsigned texture_count = 64, texture_size = 32;
inline constexpr unsigned objects_per_texture = 10, sprites_per_texture = 50;

}  // namespace reglaze::bench
