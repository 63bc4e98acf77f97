// Tests ValidateVertexShader and ValidatePixelShader, which no header declares.
#include "d3d8/com/api.h"
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

extern "C" {
HRESULT WINAPI ValidateVertexShader(const DWORD* code, const DWORD* declaration, const D3DCAPS8* caps, BOOL explain,
                                    char** errors);
HRESULT WINAPI ValidatePixelShader(const DWORD* code, const D3DCAPS8* caps, BOOL explain, char** errors);
}

TEST_CASE("ValidateVertexShader holds a shader to its declaration and to the caps", "[validator]") {
    const std::vector<DWORD> code = assemble("vs_1_1 \n mul oPos, v5, c40");
    const auto with_register = [&](DWORD index) {
        const DWORD declaration[] = {D3DVSD_STREAM(0), D3DVSD_REG(index, D3DVSDT_FLOAT3), D3DVSD_END()};
        return ValidateVertexShader(code.data(), declaration, nullptr, FALSE, nullptr);
    };
    CHECK(with_register(5) == S_OK);
    CHECK(with_register(6) == E_FAIL);

    const auto with_caps = [&](DWORD version, DWORD constants) {
        const D3DCAPS8 caps{.VertexShaderVersion = version, .MaxVertexShaderConst = constants};
        return ValidateVertexShader(code.data(), nullptr, &caps, FALSE, nullptr);
    };
    CHECK(with_caps(D3DVS_VERSION(1, 1), 41) == S_OK);
    CHECK(with_caps(D3DVS_VERSION(1, 1), 40) == E_FAIL);
    CHECK(with_caps(D3DVS_VERSION(1, 0), 96) == E_FAIL);
}

TEST_CASE("ValidatePixelShader takes what a Direct3D 8 device takes", "[validator]") {
    const auto verdict = [](const char* text) {
        return ValidatePixelShader(assemble(text).data(), nullptr, FALSE, nullptr);
    };
    CHECK(verdict("ps_1_4 \n mov r0, c0_bx2") == S_OK);
    CHECK(verdict("ps_1_1 \n tex t0 \n texm3x2tex t1, t0") == E_FAIL);
    CHECK(verdict("ps_2_0 \n mov oC0, c0") == E_FAIL);
    CHECK(verdict("vs_1_1 \n mov oPos, c0") == E_FAIL);
    CHECK(ValidatePixelShader(nullptr, nullptr, TRUE, nullptr) == E_FAIL);
}
