// Defines the matrices and vertices that many tests use.
#pragma once

#include <d3d9.h>

#include <vector>

namespace reglaze::test {

inline D3DMATRIX scaling(float x, float y, float z) {
    D3DMATRIX matrix{};
    matrix.m[0][0] = x;
    matrix.m[1][1] = y;
    matrix.m[2][2] = z;
    matrix.m[3][3] = 1;
    return matrix;
}

inline D3DMATRIX identity() { return scaling(1, 1, 1); }

inline D3DMATRIX translation(float x, float y, float z) {
    D3DMATRIX matrix = identity();
    matrix.m[3][0] = x;
    matrix.m[3][1] = y;
    matrix.m[3][2] = z;
    return matrix;
}

struct ColorVertex {
    static constexpr DWORD fvf = D3DFVF_XYZ | D3DFVF_DIFFUSE;

    float x, y, z;
    D3DCOLOR color;
};

// These vertices are clockwise, and cover the whole target.
inline std::vector<D3DVECTOR> covering_triangle() { return {{-1, 1, 0.5f}, {3, 1, 0.5f}, {-1, -3, 0.5f}}; }

}  // namespace reglaze::test
