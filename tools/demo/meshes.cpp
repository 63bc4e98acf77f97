#include "tools/demo/meshes.h"

#include <cstring>
#include <vector>

#include "tools/client/check.h"
#include "tools/demo/noise.h"

namespace reglaze::demo {
namespace {

struct Vertex {
    Vec3 position, normal;
    D3DCOLOR color;
    float u, v;
    Vec3 tangent;
};

constexpr DWORD vertex_fvf = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_TEX2 | D3DFVF_TEXCOORDSIZE3(1);

Vertex vertex_at(const std::function<SurfacePoint(float, float)>& surface, float s, float t, float ds, float dt) {
    const SurfacePoint point = surface(s, t);
    const Vec3 tangent = normalize(surface(s + ds, t).position - surface(s - ds, t).position);
    const Vec3 binormal = surface(s, t + dt).position - surface(s, t - dt).position;
    const D3DCOLOR color = D3DCOLOR_COLORVALUE(point.color.x, point.color.y, point.color.z, 1);
    return {point.position, normalize(cross(tangent, binormal)), color, point.u, point.v, tangent};
}

template <class Buffer, class T>
void fill(Buffer& buffer, const std::vector<T>& values) {
    void* memory = nullptr;
    client::check(buffer.Lock(0, 0, &memory, 0), "lock a buffer");
    std::memcpy(memory, values.data(), values.size() * sizeof(T));
    buffer.Unlock();
}

Vec3 around(float s, float radius, float height) {
    return {radius * std::sin(s * turn), height, radius * std::cos(s * turn)};
}

SurfacePoint sphere_point(float s, float t) {
    return {around(s, std::sin(t * turn / 2), -std::cos(t * turn / 2)), s * 2, t};
}

Vec3 trefoil(float t) {
    const float radius = 1 + 0.42f * std::cos(3 * turn * t);
    return {radius * std::sin(2 * turn * t), radius * std::cos(2 * turn * t), 0.5f * std::sin(3 * turn * t)};
}

SurfacePoint knot_point(float s, float t) {
    const Vec3 centre = trefoil(t), along = normalize(trefoil(t + 1e-3f) - trefoil(t - 1e-3f));
    const Vec3 side = normalize(cross(along, {0, 0, 1})), up = cross(along, side);
    const Vec3 position = centre + (side * std::cos(s * turn) + up * std::sin(s * turn)) * 0.3f;

    // The colour is darker where another turn of the tube is near.
    float openness = 1;
    for (int step = 8; step <= 56; ++step) {
        const Vec3 to_other = trefoil(t + float(step) / 64) - position;
        const float facing = saturate(dot(normalize(to_other), normalize(position - centre)));
        openness *= 1 - saturate(0.035f * facing / dot(to_other, to_other));
    }
    return {position, s * 2, t * 16, Vec3{1, 1, 1} * openness};
}

// The column is one unit high, and the part that stands in the water is stained.
SurfacePoint column_point(float s, float height) {
    const auto ring = [&](float centre, float half_height) {
        const float offset = (height - centre) / half_height;
        return std::sqrt(saturate(1 - offset * offset));
    };
    const float shaft = 0.066f - 0.013f * height * height;
    const float base = 0.028f * ring(0.03f, 0.024f) + 0.015f * ring(0.072f, 0.014f);
    const float capital = 0.007f * ring(0.895f, 0.008f) + 0.032f * smoothstep(0.915f, 0.965f, height) +
                          0.008f * smoothstep(0.968f, 0.972f, height);
    const float joints = 0.003f * (ring(0.3f, 0.005f) + ring(0.5f, 0.005f) + ring(0.7f, 0.005f));
    const Vec3 color = mix(Vec3{0.3f, 0.36f, 0.33f}, Vec3{1, 0.96f, 0.9f}, smoothstep(0, 0.2f, height));
    return {around(s, shaft + base + capital - joints, height), s * 2, height * 4, color * (1 - 130 * joints)};
}

// The shaft ends at `top`, and the last rows close it.
SurfacePoint column_up_to(float top, float s, float t) {
    SurfacePoint point = column_point(s, top * std::min(t / 0.97f, 1.0f));
    const float radius = saturate((1 - t) / 0.03f);
    point.position = {point.position.x * radius, point.position.y, point.position.z * radius};
    return point;
}

SurfacePoint broken_column_point(float s, float t) {
    const float ragged = fractal_noise(s * 4, 2.5f, 4, 4);
    return column_up_to(0.4f + 0.035f * std::cos(s * turn) + 0.04f * ragged, s, t);
}

SurfacePoint island_point(float s, float t) {
    const float x = 2 * s - 1, z = 1 - 2 * t;
    const float ridges = 1 - std::abs(fractal_noise(x * 2.1f + 7, z * 2.1f + 3, 6)) * 1.35f;
    const float height = ridges * smoothstep(1, 0.05f, std::hypot(x, z)) - 0.03f;
    return {{x, height, z}, s * 5, t * 5, mix(Vec3{0.3f, 0.33f, 0.36f}, Vec3{0.7f, 0.58f, 0.58f}, saturate(height))};
}

// The sea is a disc whose rings widen with distance.
SurfacePoint sea_point(float s, float t) { return {around(s, std::expm1(t * 7), 0)}; }

}  // namespace

Mesh::Mesh(IDirect3DDevice9& device, UINT columns, UINT rows,
           const std::function<SurfacePoint(float s, float t)>& surface)
    : vertex_count_((columns + 1) * (rows + 1)), triangle_count_(2 * columns * rows) {
    std::vector<Vertex> vertices;
    std::vector<WORD> indices;
    const float ds = 1 / float(columns), dt = 1 / float(rows);
    for (UINT row = 0; row <= rows; ++row) {
        for (UINT column = 0; column <= columns; ++column) {
            const auto here = WORD(vertices.size()), next = WORD(here + 1), below = WORD(here + columns + 1);
            if (row < rows && column < columns) {
                indices.insert(indices.end(), {here, next, below, below, next, WORD(below + 1)});
            }
            vertices.push_back(vertex_at(surface, float(column) * ds, float(row) * dt, ds / 2, dt / 2));
        }
    }
    client::check(device.CreateVertexBuffer(vertex_count_ * sizeof(Vertex), 0, vertex_fvf, D3DPOOL_MANAGED,
                                            vertices_.put(), nullptr),
                  "create a vertex buffer");
    client::check(
        device.CreateIndexBuffer(triangle_count_ * 6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, indices_.put(), nullptr),
        "create an index buffer");
    fill(*vertices_, vertices);
    fill(*indices_, indices);
}

void Mesh::draw(IDirect3DDevice9& device) const {
    device.SetFVF(vertex_fvf);
    device.SetStreamSource(0, vertices_.get(), 0, sizeof(Vertex));
    device.SetIndices(indices_.get());
    client::check(device.DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, vertex_count_, 0, triangle_count_), "draw");
}

Meshes::Meshes(IDirect3DDevice9& device)
    : sphere(device, 32, 16, sphere_point),
      knot(device, 28, 240, knot_point),
      column(device, 20, 150, [](float s, float t) { return column_up_to(1, s, t); }),
      broken_column(device, 28, 64, broken_column_point),
      island(device, 80, 80, island_point),
      sea(device, 64, 64, sea_point) {}

}  // namespace reglaze::demo
