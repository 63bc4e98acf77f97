// Implements a scene's buffers and draws.
#include <cstring>

#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

struct QuadVertex {
    D3DVECTOR position, normal;
    D3DCOLOR diffuse, specular;
    std::array<Vec4, 8> coordinates;
};

QuadVertex corner(const Quad& quad, bool right, bool bottom) {
    QuadVertex vertex{{right ? quad.right : quad.left, bottom ? quad.bottom : quad.top, quad.z},
                      quad.normal,
                      quad.diffuse.packed(),
                      quad.specular.packed()};
    const Vec4 across{right ? 1.0f : 0.0f, bottom ? 1.0f : 0.0f, 0, 1};
    for (size_t set = 0; set < vertex.coordinates.size(); ++set) {
        vertex.coordinates[set] = quad.coordinates[set].value_or(across);
    }
    return vertex;
}

template <class Interface, class Pointer>
void fill(IUnknown* object, UINT offset, const std::vector<BYTE>& bytes, DWORD flags) {
    auto* buffer = static_cast<Interface*>(object);
    Pointer memory = nullptr;
    require_success(buffer->Lock(offset, static_cast<UINT>(bytes.size()), &memory, flags));
    std::memcpy(memory, bytes.data(), bytes.size());
    require_success(buffer->Unlock());
}

}  // namespace

VertexBuffer Scene::create_vertex_buffer(const std::vector<BYTE>& bytes, DWORD usage, D3DPOOL pool) {
    const auto size = static_cast<UINT>(bytes.size());
    VertexBuffer buffer;
    if (api() == Api::D3D8) {
        buffer.com = parts_->own<IDirect3DVertexBuffer8>(
            [&](auto out) { return device8().CreateVertexBuffer(size, usage, 0, pool, out); });
    } else {
        buffer.com = parts_->own<IDirect3DVertexBuffer9>(
            [&](auto out) { return device9().CreateVertexBuffer(size, usage, 0, pool, out, nullptr); });
    }
    write(buffer, 0, bytes);
    return buffer;
}

IndexBuffer Scene::create_index_buffer(const std::vector<BYTE>& bytes, D3DFORMAT format, DWORD usage, D3DPOOL pool) {
    const auto size = static_cast<UINT>(bytes.size());
    IndexBuffer buffer;
    if (api() == Api::D3D8) {
        buffer.com = parts_->own<IDirect3DIndexBuffer8>(
            [&](auto out) { return device8().CreateIndexBuffer(size, usage, format, pool, out); });
    } else {
        buffer.com = parts_->own<IDirect3DIndexBuffer9>(
            [&](auto out) { return device9().CreateIndexBuffer(size, usage, format, pool, out, nullptr); });
    }
    write(buffer, 0, bytes);
    return buffer;
}

Scene& Scene::write(VertexBuffer buffer, UINT offset, const std::vector<BYTE>& bytes, DWORD lock_flags) {
    const auto write = api() == Api::D3D8 ? fill<IDirect3DVertexBuffer8, BYTE*> : fill<IDirect3DVertexBuffer9, void*>;
    write(buffer.com, offset, bytes, lock_flags);
    return *this;
}

Scene& Scene::write(IndexBuffer buffer, UINT offset, const std::vector<BYTE>& bytes, DWORD lock_flags) {
    const auto write = api() == Api::D3D8 ? fill<IDirect3DIndexBuffer8, BYTE*> : fill<IDirect3DIndexBuffer9, void*>;
    write(buffer.com, offset, bytes, lock_flags);
    return *this;
}

Scene& Scene::stream(UINT stream, VertexBuffer buffer, UINT stride) {
    require_success(
        api() == Api::D3D8
            ? device8().SetStreamSource(stream, static_cast<IDirect3DVertexBuffer8*>(buffer.com), stride)
            : device9().SetStreamSource(stream, static_cast<IDirect3DVertexBuffer9*>(buffer.com), 0, stride));
    return *this;
}

Scene& Scene::indices(IndexBuffer buffer, UINT base_vertex) {
    parts_->base_vertex = base_vertex;
    require_success(api() == Api::D3D8
                        ? device8().SetIndices(static_cast<IDirect3DIndexBuffer8*>(buffer.com), base_vertex)
                        : device9().SetIndices(static_cast<IDirect3DIndexBuffer9*>(buffer.com)));
    return *this;
}

Scene& Scene::draw_primitive(D3DPRIMITIVETYPE type, UINT first_vertex, UINT primitives) {
    parts_->call([&](auto& device) { return device.DrawPrimitive(type, first_vertex, primitives); });
    return *this;
}

Scene& Scene::draw_indexed(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertices, UINT first_index, UINT primitives) {
    const auto base = static_cast<INT>(parts_->base_vertex);
    require_success(api() == Api::D3D8
                        ? device8().DrawIndexedPrimitive(type, min_vertex, vertices, first_index, primitives)
                        : device9().DrawIndexedPrimitive(type, base, min_vertex, vertices, first_index, primitives));
    return *this;
}

Scene& Scene::draw_up(D3DPRIMITIVETYPE type, UINT primitives, const void* vertices, UINT stride) {
    parts_->call([&](auto& device) { return device.DrawPrimitiveUP(type, primitives, vertices, stride); });
    return *this;
}

Scene& Scene::draw_indexed_up(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count, UINT primitives,
                              const void* indices, D3DFORMAT index_format, const void* vertices, UINT stride) {
    parts_->call([&](auto& device) {
        return device.DrawIndexedPrimitiveUP(type, min_vertex, vertex_count, primitives, indices, index_format,
                                             vertices, stride);
    });
    return *this;
}

Scene& Scene::draw(const Quad& quad) {
    const std::vector corners{corner(quad, false, false), corner(quad, true, false), corner(quad, false, true),
                              corner(quad, true, true)};
    return fvf(quad_fvf).draw(D3DPT_TRIANGLESTRIP, corners);
}

UINT Scene::primitive_count(D3DPRIMITIVETYPE type, size_t vertices) {
    const auto count = static_cast<UINT>(vertices);
    switch (type) {
    case D3DPT_POINTLIST: return count;
    case D3DPT_LINELIST: return count / 2;
    case D3DPT_LINESTRIP: return count - 1;
    case D3DPT_TRIANGLELIST: return count / 3;
    default: return count - 2;
    }
}

}  // namespace reglaze::test
