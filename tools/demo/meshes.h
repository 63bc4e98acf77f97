// Builds the meshes, each of which is a grid deformed by a function.
#pragma once

#include <d3d9.h>

#include <functional>

#include "d3d9/com/com_ptr.h"
#include "tools/demo/vectors.h"

namespace reglaze::demo {

struct SurfacePoint {
    Vec3 position;
    float u = 0, v = 0;  // These are texture coordinates.
    Vec3 color{1, 1, 1};
};

class Mesh {
public:
    // `surface` is asked for points with s and t from 0 to 1, and a little beyond.
    Mesh(IDirect3DDevice9& device, UINT columns, UINT rows,
         const std::function<SurfacePoint(float s, float t)>& surface);

    void draw(IDirect3DDevice9& device) const;

private:
    UINT vertex_count_, triangle_count_;
    ComPtr<IDirect3DVertexBuffer9> vertices_;
    ComPtr<IDirect3DIndexBuffer9> indices_;
};

struct Meshes {
    explicit Meshes(IDirect3DDevice9& device);

    Mesh sphere, knot, column, broken_column, island, sea;
};

}  // namespace reglaze::demo
