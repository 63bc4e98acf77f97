// Tests Direct3D 8's shader handles, declarations and shared constants.
#include <bit>

#include "d3d8/com/api.h"
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

using Tokens = std::vector<DWORD>;

const Tokens position_only{D3DVSD_STREAM(0), D3DVSD_REG(0, D3DVSDT_FLOAT3), D3DVSD_END()};
const std::vector<D3DVECTOR> triangle = covering_triangle();

constexpr char color_from_c3[] = "vs.1.1 \n mov oPos, v0 \n mov oD0, c3";

DWORD bits(float value) { return std::bit_cast<DWORD>(value); }

DWORD create_vertex_shader(Scene8& scene, const Tokens& declaration, const char* text = nullptr) {
    DWORD handle = 0;
    REQUIRE(scene->CreateVertexShader(declaration.data(), text ? assemble(text).data() : nullptr, &handle, 0) ==
            D3D_OK);
    return handle;
}

DWORD create_pixel_shader(Scene8& scene, const char* text) {
    DWORD handle = 0;
    REQUIRE(scene->CreatePixelShader(assemble(text).data(), &handle) == D3D_OK);
    return handle;
}

DWORD vertex_handle(Scene8& scene) {
    DWORD handle = 1;
    scene->GetVertexShader(&handle);
    return handle;
}

DWORD pixel_handle(Scene8& scene) {
    DWORD handle = 1;
    scene->GetPixelShader(&handle);
    return handle;
}

Color draw_triangle(Scene8& scene) { return scene.clear().draw(D3DPT_TRIANGLELIST, triangle).read().centre(); }

}  // namespace

TEST_CASE("one DWORD selects either an FVF or a vertex shader", "[d3d8]") {
    Scene8 scene;
    const DWORD shader = create_vertex_shader(scene, position_only, color_from_c3);
    scene.vertex_constant(3, {0, 1, 0, 1});
    CHECK(vertex_handle(scene) == 0);

    scene->SetVertexShader(shader);
    CHECK(vertex_handle(scene) == shader);
    CHECK_THAT(draw_triangle(scene), IsColor(green));

    scene->SetVertexShader(D3DFVF_XYZ);
    CHECK(vertex_handle(scene) == D3DFVF_XYZ);
    CHECK_THAT(draw_triangle(scene), IsColor(white));
}

TEST_CASE("handles are numbered as in recordings, whose numbers d3dretrace.exe passes on unchanged", "[d3d8]") {
    Scene8 scene({.fresh = true});
    const auto state_block = [&] {
        DWORD token = 0;
        scene->CreateStateBlock(D3DSBT_PIXELSTATE, &token);
        return token;
    };
    const auto shader = [&] {
        DWORD handle = 0;
        scene->CreatePixelShader(assemble("ps_1_1 \n mov r0, v0").data(), &handle);
        return handle;
    };
    CHECK(state_block() == 1);
    CHECK(shader() == 0xF0000002);
    CHECK(state_block() == 3);
    scene->DeleteStateBlock(1);
    scene->DeletePixelShader(0xF0000002);
    CHECK(state_block() == 2);
    CHECK(shader() == 0xF0000001);
    CHECK(shader() == 0xF0000004);
}

TEST_CASE("a handle that names no shader is refused and changes nothing", "[d3d8]") {
    Scene8 scene;
    scene->SetVertexShader(D3DFVF_XYZ);
    const DWORD handle = GENERATE(1u, 0x7001u, 0xFFFFFFFFu);
    DWORD size = 0;
    CHECK(scene->SetVertexShader(handle) == D3DERR_INVALIDCALL);
    CHECK(scene->SetPixelShader(handle) == D3DERR_INVALIDCALL);
    CHECK(scene->GetVertexShaderFunction(handle, nullptr, &size) == D3DERR_INVALIDCALL);
    CHECK(scene->ApplyStateBlock(handle) == D3DERR_INVALIDCALL);
    CHECK(vertex_handle(scene) == D3DFVF_XYZ);
}

TEST_CASE("deleting a shader unbinds it only if it is bound, and a second deletion is harmless", "[d3d8]") {
    Scene8 scene;
    scene->SetVertexShader(D3DFVF_XYZ);
    const DWORD bound = create_pixel_shader(scene, "ps.1.1 \n mov r0, 1 - v0");
    const DWORD spare = create_pixel_shader(scene, "ps.1.1 \n mov r0, v0");
    scene->SetPixelShader(bound);

    CHECK(scene->DeletePixelShader(spare) == D3D_OK);
    CHECK(scene->DeletePixelShader(spare) == D3DERR_INVALIDCALL);
    CHECK_THAT(draw_triangle(scene), IsColor(0, 0, 0, 0));

    CHECK(scene->DeletePixelShader(bound) == D3D_OK);
    CHECK(pixel_handle(scene) == 0);
    CHECK_THAT(draw_triangle(scene), IsColor(white));

    const DWORD vertex_shader = create_vertex_shader(scene, position_only);
    scene->SetVertexShader(vertex_shader);
    CHECK(scene->DeleteVertexShader(vertex_shader) == D3D_OK);
    CHECK(vertex_handle(scene) == 0);
}

TEST_CASE("a shader gives back its declaration and its function", "[d3d8]") {
    Scene8 scene;
    const Tokens declaration{D3DVSD_NOP(),
                             D3DVSD_CONST(3, 1),
                             0xFFFFFFFF,
                             0,
                             0,
                             0,  // A constant can look like the end token.
                             D3DVSD_STREAM(0),
                             D3DVSD_REG(0, D3DVSDT_FLOAT3),
                             D3DVSD_END()};
    const DWORD shader = create_vertex_shader(scene, declaration, color_from_c3);

    Tokens tokens(64);
    DWORD size = 8;
    CHECK(scene->GetVertexShaderDeclaration(shader, tokens.data(), &size) == D3DERR_INVALIDCALL);
    size = 256;
    CHECK(scene->GetVertexShaderDeclaration(shader, tokens.data(), &size) == D3D_OK);
    CHECK(Tokens(tokens.begin(), tokens.begin() + size / 4) == declaration);
    size = 256;
    CHECK(scene->GetVertexShaderFunction(shader, tokens.data(), &size) == D3D_OK);
    CHECK(Tokens(tokens.begin(), tokens.begin() + size / 4) == assemble(color_from_c3));

    CHECK(scene->GetVertexShaderFunction(create_vertex_shader(scene, position_only), nullptr, &size) == D3D_OK);
    CHECK(size == 0);
}

TEST_CASE("a declaration feeds any register from any stream, past skipped DWORDs", "[d3d8]") {
    Scene8 scene;
    const Tokens declaration{D3DVSD_STREAM(2),
                             D3DVSD_SKIP(2),
                             D3DVSD_REG(0, D3DVSDT_D3DCOLOR),
                             D3DVSD_STREAM(1),
                             D3DVSD_REG(15, D3DVSDT_FLOAT3),
                             D3DVSD_END()};
    scene->SetVertexShader(create_vertex_shader(scene, declaration, "vs.1.1 \n mov oPos, v15 \n mov oD0, v0"));
    const DWORD wrong = red.packed(), right = cyan.packed();
    const Tokens colors{wrong, wrong, right, wrong, wrong, right, wrong, wrong, right};
    scene.stream(1, scene.create_vertex_buffer(bytes_of(triangle)), 12);
    scene.stream(2, scene.create_vertex_buffer(bytes_of(colors)), 12);
    CHECK_THAT(scene.draw_primitive(D3DPT_TRIANGLELIST, 0, 1).read().centre(), IsColor(cyan));
}

TEST_CASE("without a function, a declaration's registers have their fixed meanings", "[d3d8]") {
    struct Vertex {
        float u, v;
        D3DCOLOR color;
        D3DVECTOR position;
    };
    Scene8 scene;
    const Tokens declaration{D3DVSD_STREAM(0), D3DVSD_REG(D3DVSDE_TEXCOORD0, D3DVSDT_FLOAT2),
                             D3DVSD_REG(D3DVSDE_DIFFUSE, D3DVSDT_D3DCOLOR),
                             D3DVSD_REG(D3DVSDE_POSITION, D3DVSDT_FLOAT3), D3DVSD_END()};
    scene->SetVertexShader(create_vertex_shader(scene, declaration));
    std::vector<Vertex> vertices;
    vertices.reserve(triangle.size());
    for (const D3DVECTOR& position : triangle) vertices.push_back({0.75f, 0.5f, yellow.packed(), position});
    scene.texture(0, color_texels(2, 1, {red, cyan})).draw(D3DPT_TRIANGLELIST, vertices);
    CHECK_THAT(scene.read().centre(), IsColor(green));
}

TEST_CASE("a faulty declaration is refused with its reason", "[d3d8]") {
    Scene8 scene;
    const auto [token, reason] = GENERATE(table<DWORD, const char*>({
        {D3DVSD_REG(D3DVSDE_NORMAL, D3DVSDT_SHORT4), "FLOAT3 normal"},
        {D3DVSD_REG(17, D3DVSDT_FLOAT1), "no such vertex register"},
        {D3DVSD_REG(D3DVSDE_DIFFUSE, 9), "data type"},
        {D3DVSD_MAKETOKENTYPE(6), "type is unknown"},
    }));
    const Tokens declaration{D3DVSD_STREAM(0), D3DVSD_REG(0, D3DVSDT_FLOAT3), token, D3DVSD_END()};
    DWORD handle = 0;
    CHECK(scene->CreateVertexShader(declaration.data(), nullptr, &handle, 0) == D3DERR_INVALIDCALL);
    CHECK_THAT(scene.log(), Catch::Contains("token 2") && Catch::Contains(reason));
}

TEST_CASE("Direct3D 8 has only shader model 1", "[d3d8]") {
    Scene8 scene;
    DWORD handle = 0;
    CHECK(scene->CreatePixelShader(assemble("ps_2_0 \n mov oC0, c0").data(), &handle) == D3DERR_INVALIDCALL);
    CHECK(scene->CreateVertexShader(position_only.data(), assemble("vs_2_0 \n mov oPos, c0").data(), &handle, 0) ==
          D3DERR_INVALIDCALL);
}

TEST_CASE("Direct3D 8 takes shaders that break the documented rules as games do", "[d3d8]") {
    Scene8 scene;
    SECTION("m3x3 writes its own source, and reads it as it was") {
        const char* text = "vs.1.1 \n mov oPos, v0 \n mov r0, c3 \n m3x3 r0.xyz, r0, c0 \n mov oD0, r0";
        scene->SetVertexShader(create_vertex_shader(scene, position_only, text));
        scene.vertex_constants(0, {{0, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 0, 0}, {0.75f, 0.25f, 0.5f, 1}});
    }
    SECTION("a pixel shader's constant has a modifier") {
        scene->SetVertexShader(D3DFVF_XYZ);
        scene.pixel_shader("ps.1.1 \n mov r0, 1 - c0").pixel_constant(0, {0.75f, 0.5f, 0.25f, 0});
    }
    SECTION("a scalar instruction has no swizzle, and reads w") {
        const char* text = "vs.1.1 \n mov oPos, v0 \n rcp r0, c0 \n mul oD0, r0, c1";
        scene->SetVertexShader(create_vertex_shader(scene, position_only, text));
        scene.vertex_constants(0, {{1, 2, 3, 4}, {1, 2, 3, 4}});
    }
    CHECK_THAT(draw_triangle(scene), IsColor(0.25f, 0.5f, 0.75f, 1));
}

TEST_CASE("a function that reads an input which its declaration lacks is refused", "[d3d8]") {
    Scene8 scene;
    const Tokens function = assemble("vs.1.1 \n mov oPos, v0 \n add oD0, v9, c0");
    DWORD handle = 0;
    CHECK(scene->CreateVertexShader(position_only.data(), function.data(), &handle, 0) == D3DERR_INVALIDCALL);
    CHECK_THAT(scene.log(), Catch::Contains("does not load v9") && Catch::Contains("d3d8_undeclared_inputs"));
}

TEST_CASE("d3d8_undeclared_inputs lets a function read an input that its declaration lacks", "[.quirks]") {
    Scene8 scene;
    scene->SetVertexShader(create_vertex_shader(scene, position_only, "vs.1.1 \n mov oPos, v0 \n add oD0, v9, c0"));
    scene.vertex_constant(0, {0.25f, 0.5f, 0.75f, 1});
    CHECK_THAT(draw_triangle(scene), IsColor(0.25f, 0.5f, 0.75f));
}

TEST_CASE("a declaration's constants are loaded each time the shader is set", "[d3d8]") {
    Scene8 scene;
    Tokens declaration{D3DVSD_CONST(2, 2), 0, 0, 0, 0, bits(1), bits(0), bits(1), bits(1)};
    declaration.insert(declaration.end(), position_only.begin(), position_only.end());
    const DWORD shader = create_vertex_shader(scene, declaration, color_from_c3);

    scene->SetVertexShader(shader);
    CHECK_THAT(draw_triangle(scene), IsColor(magenta));
    scene.vertex_constant(3, {0, 1, 0, 1});
    CHECK_THAT(draw_triangle(scene), IsColor(green));
    scene->SetVertexShader(shader);
    CHECK_THAT(draw_triangle(scene), IsColor(magenta));
}

TEST_CASE("def writes the same constants as the API", "[d3d8]") {
    Scene8 scene;
    scene->SetVertexShader(D3DFVF_XYZ);
    scene.pixel_constant(5, {1, 0, 0, 1}).pixel_shader("ps.1.1 \n def c5, 0, 0, 1, 1 \n mov r0, c5");
    CHECK_THAT(draw_triangle(scene), IsColor(blue));

    SECTION("a later constant replaces it") {
        scene.pixel_constant(5, {1, 1, 0, 1});
        CHECK_THAT(draw_triangle(scene), IsColor(yellow));
    }
    SECTION("the next shader inherits it") {
        scene.pixel_shader("ps.1.1 \n mul r0, c5, v0");
        CHECK_THAT(draw_triangle(scene), IsColor(blue));
    }
}

TEST_CASE("state blocks carry shader handles", "[d3d8]") {
    Scene8 scene;
    const DWORD vertex_shader = create_vertex_shader(scene, position_only, color_from_c3);
    const DWORD pixel_shader = create_pixel_shader(scene, "ps.1.1 \n mov r0.rgb, 1 - v0 \n + mov r0.a, v0");
    scene.vertex_constant(3, {1, 0, 0, 1});
    scene->SetVertexShader(D3DFVF_XYZ);
    const StateBlock vertex_state = scene.create_state_block(D3DSBT_VERTEXSTATE);
    const StateBlock pixel_state = scene.create_state_block(D3DSBT_PIXELSTATE);

    scene.begin_state_block();
    scene->SetVertexShader(vertex_shader);
    scene->SetPixelShader(pixel_shader);
    const StateBlock recorded = scene.end_state_block();
    CHECK(vertex_handle(scene) == D3DFVF_XYZ);

    scene.apply(recorded);
    CHECK(vertex_handle(scene) == vertex_shader);
    CHECK_THAT(draw_triangle(scene), IsColor(cyan));

    scene.apply(pixel_state);
    CHECK(pixel_handle(scene) == 0);
    CHECK_THAT(draw_triangle(scene), IsColor(red));

    scene.apply(vertex_state);
    CHECK(vertex_handle(scene) == D3DFVF_XYZ);
    CHECK_THAT(draw_triangle(scene), IsColor(white));
}

TEST_CASE("shaders survive Reset, unbound", "[d3d8]") {
    Scene8 scene;
    const DWORD shader = create_vertex_shader(scene, position_only, color_from_c3);
    scene->SetVertexShader(shader);
    scene.create_state_block(D3DSBT_ALL);

    D3DPRESENT_PARAMETERS8 parameters{
        32, 32, D3DFMT_A8R8G8B8, 1, D3DMULTISAMPLE_NONE, D3DSWAPEFFECT_DISCARD, test_window(), TRUE};
    REQUIRE(scene->Reset(&parameters) == D3D_OK);
    CHECK(vertex_handle(scene) == 0);
    CHECK(scene->SetVertexShader(shader) == D3D_OK);
    scene.vertex_constant(3, {0, 0, 1, 1});
    CHECK_THAT(draw_triangle(scene), IsColor(blue));
}
