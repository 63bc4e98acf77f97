// Tests that a draw reads the right vertices, whatever the game does to its buffers and whether or not draws are
// merged.
#include <algorithm>
#include <cstring>
#include <numeric>

#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

constexpr UINT strip_bytes = 4 * sizeof(ColorVertex);

// Returns a strip that covers one of eight columns.
std::vector<ColorVertex> column(unsigned n, const Color& color) {
    const float left = n / 4.0f - 1, right = left + 0.25f;
    const D3DCOLOR c = color.packed();
    return {{left, 1, 0.5f, c}, {right, 1, 0.5f, c}, {left, -1, 0.5f, c}, {right, -1, 0.5f, c}};
}

Color in_column(const Picture& picture, unsigned n) { return picture.at(n * 8 + 4, 32); }

ColorVertex* lock(VertexBuffer buffer, UINT offset, UINT size, DWORD flags) {
    void* memory = nullptr;
    REQUIRE(com(buffer)->Lock(offset, size, &memory, flags) == D3D_OK);
    return static_cast<ColorVertex*>(memory);
}

void unlock(VertexBuffer buffer) { com(buffer)->Unlock(); }

}  // namespace

TEST_CASE("each draw sees a buffer as it was at that draw", "[buffers]") {
    Scene scene;
    const DWORD usage = GENERATE(0, D3DUSAGE_DYNAMIC);
    // Degenerate triangles are added where the draw has to be a large one.
    const UINT padding = GENERATE(0, 3000);
    const VertexBuffer buffer =
        scene.create_vertex_buffer(std::vector<BYTE>((4 + padding) * sizeof(ColorVertex)), usage);
    scene.fvf(ColorVertex::fvf).stream(0, buffer, sizeof(ColorVertex));
    for (unsigned n = 0; n < 24; ++n) {
        std::vector<ColorVertex> vertices = column(n % 8, {n / 23.0f, 1, 0});
        vertices.resize(4 + padding, vertices.back());
        scene.write(buffer, 0, bytes_of(vertices), usage ? D3DLOCK_DISCARD : 0)
            .draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2 + padding);
    }
    const Picture picture = scene.read();
    for (unsigned n = 16; n < 24; ++n) CHECK_THAT(in_column(picture, n % 8), IsColor(n / 23.0f, 1, 0));
}

TEST_CASE("appends to dynamic buffers are drawn whatever range the draw declares", "[buffers]") {
    Scene scene;
    const VertexBuffer vertices = scene.create_vertex_buffer(std::vector<BYTE>(8 * strip_bytes), D3DUSAGE_DYNAMIC);
    const IndexBuffer indices = scene.create_index_buffer(std::vector<BYTE>(8 * 12), D3DFMT_INDEX16, D3DUSAGE_DYNAMIC);
    scene.fvf(ColorVertex::fvf).stream(0, vertices, sizeof(ColorVertex)).indices(indices);
    for (unsigned n = 0; n < 8; ++n) {
        std::vector<WORD> corners{0, 1, 2, 2, 1, 3};
        for (WORD& corner : corners) corner += n * 4;
        const DWORD flags = n ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD;
        scene.write(vertices, n * strip_bytes, bytes_of(column(n, n % 2 ? red : green)), flags);
        scene.write(indices, n * 12, bytes_of(corners), flags).draw_indexed(D3DPT_TRIANGLELIST, 0, 1, n * 6, 2);
    }
    const Picture picture = scene.read();
    for (unsigned n = 0; n < 8; ++n) CHECK_THAT(in_column(picture, n), IsColor(n % 2 ? red : green));
}

TEST_CASE("a buffer's memory is aligned and zero, and outlasts DISCARD", "[buffers]") {
    Scene9 scene;
    const D3DPOOL pool = GENERATE(D3DPOOL_DEFAULT, D3DPOOL_MANAGED, D3DPOOL_SYSTEMMEM);
    ComPtr<IDirect3DVertexBuffer9> owner;
    REQUIRE(scene->CreateVertexBuffer(100, D3DUSAGE_WRITEONLY, 0, pool, owner.put(), nullptr) == D3D_OK);
    const VertexBuffer buffer{owner.get()};
    ColorVertex* memory = lock(buffer, 0, 0, 0);
    CHECK(reinterpret_cast<uintptr_t>(memory) % 16 == 0);
    CHECK(memory[5].color == 0);
    memory[5].color = 77;
    unlock(buffer);
    CHECK(lock(buffer, 0, 0, D3DLOCK_DISCARD) == memory);
    CHECK(memory[5].color == 77);
    unlock(buffer);
}

TEST_CASE("writes outside a discarding lock, after Unlock or during a lock are drawn", "[buffers]") {
    Scene9 scene;
    const VertexBuffer buffer = scene.create_vertex_buffer(bytes_of(column(0, red)), GENERATE(0, D3DUSAGE_DYNAMIC));
    scene.fvf(ColorVertex::fvf).stream(0, buffer, sizeof(ColorVertex)).draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2);
    const auto draw_column = [&](ColorVertex* memory, unsigned n) {
        std::memcpy(memory, column(n, green).data(), strip_bytes);
        scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2);
    };
    ColorVertex* memory = lock(buffer, 0, sizeof(ColorVertex), D3DLOCK_DISCARD);
    unlock(buffer);
    draw_column(memory, 1);
    memory = lock(buffer, 0, 0, 0);
    draw_column(memory, 2);
    draw_column(memory, 3);
    unlock(buffer);
    CHECK(scene.read().count(green) == 3 * 8 * 64);
}

TEST_CASE("an unbound buffer keeps its offset and stride, and feeds draws until the scene ends", "[buffers]") {
    Scene9 scene;
    scene.fvf(ColorVertex::fvf).stream(0, scene.create_vertex_buffer(bytes_of(column(2, green))), sizeof(ColorVertex));
    scene->SetStreamSource(0, nullptr, 4, 0);
    ComPtr<IDirect3DVertexBuffer9> bound;
    UINT offset = 1, stride = 0;
    scene->GetStreamSource(0, bound.put(), &offset, &stride);
    CHECK((!bound && offset == 0 && stride == sizeof(ColorVertex)));
    CHECK(scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2).read().count(green) == 8 * 64);

    scene->EndScene();
    scene->BeginScene();
    CHECK(scene.clear().draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2).read().count(green) == 0);
}

TEST_CASE("a stride of zero feeds one element to every vertex", "[buffers]") {
    Scene9 scene;
    scene.declaration({{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0},
                       {1, 0, D3DDECLTYPE_D3DCOLOR, 0, D3DDECLUSAGE_COLOR, 0}});
    scene.stream(0, scene.create_vertex_buffer(bytes_of(column(0, red))), sizeof(ColorVertex));
    scene.stream(1, scene.create_vertex_buffer(bytes_of<D3DCOLOR>({cyan.packed(), 0, 0, 0})), 0);
    CHECK(scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2).read().count(cyan) == 8 * 64);
}

TEST_CASE("user memory with a stride shorter than its format is padded with zeros", "[buffers]") {
    Scene scene;
    // Each vertex's texture coordinate is the next vertex's position; the last has none.
    scene.fvf(ColorVertex::fvf | D3DFVF_TEX1).draw(D3DPT_TRIANGLESTRIP, column(5, green));
    CHECK(scene.read().count(green) == 8 * 64);
}

TEST_CASE("draws larger than any ring, and past a buffer's end, draw what is there", "[buffers]") {
    Scene scene;
    std::vector<ColorVertex> vertices(700'000, column(1, green).front());
    for (const ColorVertex& vertex : column(1, green)) vertices.push_back(vertex);
    scene.fvf(ColorVertex::fvf).draw(D3DPT_TRIANGLESTRIP, vertices);
    scene.stream(0, scene.create_vertex_buffer(bytes_of(column(3, green))), sizeof(ColorVertex));
    scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 4'000'000'000U);
    CHECK(scene.read().count(green) == 2 * 8 * 64);
}

TEST_CASE("constants that were set long ago survive any amount of streaming", "[buffers]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n mov r0, c0").pixel_constant(0, {0, 1, 1, 1}).fvf(ColorVertex::fvf);
    const std::vector<ColorVertex> nothing(20'000, ColorVertex{9, 9, 9, 0xDEADBEEF});
    for (int n = 0; n < 30; ++n) scene.draw(D3DPT_TRIANGLESTRIP, nothing);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(cyan));
}

TEST_CASE("consecutive strips and fans keep their order, winding and flat colours", "[merging]") {
    Scene scene;
    scene.state(D3DRS_SHADEMODE, D3DSHADE_FLAT).fvf(ColorVertex::fvf);
    std::vector<ColorVertex> strip = column(0, blue), fan = column(1, blue);
    strip[0].color = red.packed();
    strip[1].color = green.packed();
    std::swap(fan[2], fan[3]);
    fan[1].color = red.packed();
    fan[2].color = green.packed();
    scene.draw(D3DPT_TRIANGLESTRIP, column(0, white)).draw(D3DPT_TRIANGLESTRIP, strip).draw(D3DPT_TRIANGLEFAN, fan);
    const Picture picture = scene.read();
    CHECK_THAT(picture.at(1, 4), IsColor(red));
    CHECK_THAT(picture.at(6, 60), IsColor(green));
    CHECK_THAT(picture.at(14, 4), IsColor(red));
    CHECK_THAT(picture.at(9, 60), IsColor(green));
}

TEST_CASE("a mesh drawn many times takes each draw's own matrix or constants", "[merging]") {
    Scene scene;
    const bool shader = GENERATE(false, true);
    scene.fvf(ColorVertex::fvf).stream(0, scene.create_vertex_buffer(bytes_of(column(0, white))), sizeof(ColorVertex));
    if (shader)
        scene.vertex_shader("vs_1_1 \n dcl_position v0 \n dcl_color v1 \n add oPos, v0, c9 \n mov oD0, c30");
    else
        scene.state(D3DRS_LIGHTING, TRUE);
    for (unsigned n = 0; n < 1000; ++n) {
        const float shift = n % 8 / 4.0f, shade = n % 251 / 250.0f;
        if (shader)
            scene.vertex_constant(9, {shift, 0, 0, 0}).vertex_constant(30, {shade, 0, 1, 1});
        else
            scene.transform(D3DTS_WORLD, translation(shift, 0, 0)).material({.Emissive = {shade, 0, 1, 1}});
        scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2);
    }
    const Picture picture = scene.read();
    for (unsigned n = 992; n < 1000; ++n)
        CHECK_THAT(in_column(picture, n % 8), IsColor(n % 251 / 250.0f, 0, 1).within(0.003f));
    // With nothing changed, the next draw still has the last object's values.
    CHECK_THAT(in_column(scene.clear().draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2).read(), 7),
               IsColor(999 % 251 / 250.0f, 0, 1));
}

TEST_CASE("only indexed draws are instanced, as often as stream 0 says", "[buffers]") {
    Scene9 scene;
    scene.vertex_shader(
        "vs_3_0 \n dcl_position v0 \n dcl_texcoord v1 \n dcl_position o0 \n def c0, 1, 0, 0, 0 \n mad o0, v1.x, c0, "
        "v0");
    scene.pixel_shader("ps_3_0 \n def c0, 0, 1, 0, 1 \n mov oC0, c0");
    scene.declaration({{2, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0},
                       {1, 0, D3DDECLTYPE_FLOAT1, 0, D3DDECLUSAGE_TEXCOORD, 0}});
    scene.stream(2, scene.create_vertex_buffer(bytes_of(column(0, white))), sizeof(ColorVertex));
    scene.stream(1, scene.create_vertex_buffer(bytes_of<float>({0.25f, 0.75f, 1.25f, 1.75f})), sizeof(float));
    scene.indices(scene.create_index_buffer(bytes_of<WORD>({0, 1, 2, 3})));
    scene->SetStreamSourceFreq(0, D3DSTREAMSOURCE_INDEXEDDATA | 5);
    scene->SetStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | 2);
    const Picture picture = scene.draw_indexed(D3DPT_TRIANGLESTRIP, 0, 4, 0, 2).read();
    for (unsigned n = 0; n < 8; ++n)
        CHECK_THAT(in_column(picture, n), IsColor(n == 1 || n == 3 || n == 5 ? green : background));
    CHECK(scene.clear().draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2).read().count(green) == 8 * 64);
}

TEST_CASE("ProcessVertices writes screen positions and lit colours", "[buffers]") {
    struct Processed {
        float x, y, z, rhw;
        D3DCOLOR color;
    };
    Scene9 scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    ComPtr<IDirect3DVertexBuffer9> results;
    REQUIRE(scene->CreateVertexBuffer(3 * sizeof(Processed), 0, D3DFVF_XYZRHW | D3DFVF_DIFFUSE, D3DPOOL_SYSTEMMEM,
                                      results.put(), nullptr) == D3D_OK);
    D3DMATRIX projection = identity();
    projection._44 = 2;
    scene.transform(D3DTS_PROJECTION, projection).viewport({8, 4, 40, 20, 0.2f, 0.6f});
    scene.state(D3DRS_LIGHTING, TRUE).material({.Emissive = {0, 0.4f, 1, 0}});
    scene.fvf(ColorVertex::fvf).stream(0, scene.create_vertex_buffer(bytes_of(column(0, white))), sizeof(ColorVertex));
    CHECK(scene->ProcessVertices(0, 1, 3, results.get(), nullptr, 0) == D3DERR_INVALIDCALL);
    REQUIRE(scene->ProcessVertices(1, 1, 2, results.get(), nullptr, 0) == D3D_OK);

    const auto* processed = reinterpret_cast<const Processed*>(lock({results.get()}, 0, 0, D3DLOCK_READONLY));
    CHECK(processed[0].rhw == 0);
    CHECK(processed[1].x == Approx(8 + 20 * (1 - 0.75 / 2)));
    CHECK(processed[1].y == Approx(4 + 10 * (1 - 0.5)));
    CHECK(processed[2].z == Approx(0.2 + 0.25 * 0.4));
    CHECK(processed[2].rhw == 0.5f);
    CHECK_THAT(Color::from(processed[2].color), IsColor(0, 0.4f, 1, 1));
    unlock({results.get()});
}

TEST_CASE("many small meshes of different strides each draw their own vertices", "[buffers]") {
    struct PaddedVertex : ColorVertex {
        float padding[3];
    };
    Scene scene;
    const IndexBuffer indices = scene.create_index_buffer(bytes_of(std::vector<WORD>{0, 0, 0, 0, 1, 2, 2, 1, 3}));
    std::vector<VertexBuffer> meshes;
    for (unsigned n = 0; n < 8; ++n) {
        const std::vector<ColorVertex> plain = column(n, {n / 7.0f, 1, 0});
        std::vector<PaddedVertex> padded(4);
        std::ranges::transform(plain, padded.begin(), [](const ColorVertex& vertex) { return PaddedVertex{vertex}; });
        meshes.push_back(scene.create_vertex_buffer(n % 2 ? bytes_of(padded) : bytes_of(plain), 0, D3DPOOL_MANAGED));
    }
    const auto draw_all = [&] {
        scene.clear().fvf(ColorVertex::fvf).indices(indices);
        for (unsigned n = 0; n < 8; ++n) {
            scene.stream(0, meshes[n], n % 2 ? sizeof(PaddedVertex) : sizeof(ColorVertex));
            n < 4 ? scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 4, 3, 2)
                  : scene.draw_primitive(D3DPT_TRIANGLESTRIP, 0, 2);
        }
        return scene.read();
    };
    draw_all();
    scene.write(meshes[2], 0, bytes_of(column(2, blue)));
    const Picture picture = draw_all();
    for (unsigned n = 0; n < 8; ++n) CHECK_THAT(in_column(picture, n), IsColor(n == 2 ? blue : Color{n / 7.0f, 1, 0}));
}

TEST_CASE("indices past the end of a small buffer never reach another buffer's vertices", "[buffers]") {
    Scene scene;
    std::vector<ColorVertex> covering(200);
    for (size_t n = 0; n < covering.size(); ++n) {
        const D3DVECTOR corner = covering_triangle()[n % 3];
        covering[n] = {corner.x, corner.y, corner.z, red.packed()};
    }
    const VertexBuffer small = scene.create_vertex_buffer(bytes_of(column(0, green)));
    scene.fvf(ColorVertex::fvf).state(D3DRS_CULLMODE, D3DCULL_NONE);
    for (const VertexBuffer buffer : {small, scene.create_vertex_buffer(bytes_of(covering))})
        scene.stream(0, buffer, sizeof(ColorVertex)).draw_primitive(D3DPT_TRIANGLELIST, 0, 1);
    std::vector<WORD> straying(300);
    std::iota(straying.begin(), straying.end(), 30);
    scene.clear().stream(0, small, sizeof(ColorVertex)).indices(scene.create_index_buffer(bytes_of(straying)));
    CHECK(scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 4, 0, 100).read().count(red) == 0);
}

TEST_CASE("a dynamic stream beside a static one keeps its vertices in step", "[buffers]") {
    constexpr UINT count = 600;
    Scene9 scene;
    std::vector<ColorVertex> positions;
    std::vector<WORD> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (unsigned n = 0; n < 8; ++n) {
        std::vector<ColorVertex> strip = column(n, black);
        strip.resize(count, strip.back());
        positions.insert(positions.end(), strip.begin(), strip.end());
    }
    const VertexBuffer colors =
        scene.create_vertex_buffer(std::vector<BYTE>(8 * count * sizeof(D3DCOLOR)), D3DUSAGE_DYNAMIC);
    const IndexBuffer indices = scene.create_index_buffer(bytes_of(order));
    scene.declaration(
        {{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION}, {1, 0, D3DDECLTYPE_D3DCOLOR, 0, D3DDECLUSAGE_COLOR}});
    scene.stream(0, scene.create_vertex_buffer(bytes_of(positions)), sizeof(ColorVertex))
        .stream(1, colors, sizeof(D3DCOLOR));
    for (unsigned n = 0; n < 8; ++n) {
        const std::vector<D3DCOLOR> color(count, Color{n / 7.0f, 1, 0}.packed());
        scene.write(colors, n * count * sizeof(D3DCOLOR), bytes_of(color), n ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
        if (n % 2)
            scene.draw_primitive(D3DPT_TRIANGLESTRIP, n * count, count - 2);
        else
            scene.indices(indices, n * count).draw_indexed(D3DPT_TRIANGLESTRIP, 0, count, 0, count - 2);
    }
    const Picture picture = scene.read();
    for (unsigned n = 0; n < 8; ++n) CHECK_THAT(in_column(picture, n), IsColor(n / 7.0f, 1, 0));
}

TEST_CASE("a dynamic buffer that is rebuilt and drawn piece by piece shows each frame's vertices", "[buffers]") {
    constexpr UINT count = 300;
    Scene scene;
    const VertexBuffer buffer =
        scene.create_vertex_buffer(std::vector<BYTE>(8 * count * sizeof(ColorVertex)), D3DUSAGE_DYNAMIC);
    scene.fvf(ColorVertex::fvf).stream(0, buffer, sizeof(ColorVertex));
    for (const Color& color : {red, green, blue}) {
        std::vector<ColorVertex> all;
        for (unsigned n = 0; n < 8; ++n) {
            std::ranges::copy(column(n, color), std::back_inserter(all));
            all.resize((n + 1) * count, all.back());
        }
        scene.clear().write(buffer, 0, bytes_of(all), D3DLOCK_DISCARD);
        for (unsigned n = 0; n < 8; ++n) scene.draw_primitive(D3DPT_TRIANGLESTRIP, n * count, count - 2);
        CHECK(scene.read().count(color) == 64 * 64);
    }
}
