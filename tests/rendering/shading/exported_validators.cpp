// Tests Direct3DShaderValidatorCreate9, which no header declares.
#include <string>
#include <vector>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

// This is outside the unnamed namespace, where the compiler may assume that nothing implements it.
struct ExportedValidator : IUnknown {
    using Callback = HRESULT(WINAPI*)(const char*, int, DWORD_PTR, DWORD_PTR, const char*, void*);
    virtual HRESULT WINAPI Begin(Callback callback, void* context, DWORD_PTR flags) = 0;
    virtual HRESULT WINAPI Instruction(const char* file, int line, const DWORD* tokens, UINT count) = 0;
    virtual HRESULT WINAPI End() = 0;
};

extern "C" ExportedValidator* WINAPI Direct3DShaderValidatorCreate9();

namespace {

using Messages = std::vector<std::string>;

HRESULT WINAPI collect(const char* file, int line, DWORD_PTR, DWORD_PTR, const char* message, void* messages) {
    static_cast<Messages*>(messages)->push_back((file ? file : "") + (':' + std::to_string(line)) + ": " + message);
    return S_OK;
}

// Passes a shader of model 2 or 3 to the validator as D3DX does, and returns the result of End.
HRESULT show(ExportedValidator& validator, const char* text, Messages& messages) {
    const std::vector<DWORD> tokens = assemble(text);
    REQUIRE(validator.Begin(collect, &messages, 0) == S_OK);
    int line = 1;
    for (UINT offset = 0; offset < tokens.size(); ++line) {
        const UINT count = offset == 0 ? 1 : 1 + (tokens[offset] >> D3DSI_INSTLENGTH_SHIFT & 15);
        REQUIRE(validator.Instruction("sky.psh", line, &tokens[offset], count) == S_OK);
        offset += count;
    }
    return validator.End();
}

}  // namespace

TEST_CASE("The exported validator reports a broken rule with the caller's file and line", "[validator]") {
    const ComPtr validator(Direct3DShaderValidatorCreate9());
    Messages messages;
    CHECK(show(*validator, "ps_3_0 \n dcl_normal v9 \n dcl_fog v12", messages) == E_FAIL);
    CHECK(show(*validator, "ps_3_0 \n dcl_normal v9 \n mov oC0, v9", messages) == S_OK);
    CHECK(show(*validator, "vs_2_0 \n rep i0 \n nop", messages) == E_FAIL);
    CHECK(messages == Messages{"sky.psh:3: dcl: v12 lies beyond v9, the last that ps_3_0 has",
                               "sky.psh:2: rep: this block is never closed"});
}

TEST_CASE("The exported validator refuses everything once it has been misused", "[validator]") {
    const ComPtr validator(Direct3DShaderValidatorCreate9());
    const DWORD version = D3DPS_VERSION(2, 7);
    Messages messages;
    CHECK(validator->Begin(collect, &messages, 0) == S_OK);
    CHECK(validator->Instruction("sky.psh", 1, &version, 1) == E_FAIL);
    CHECK(validator->End() == E_FAIL);
    CHECK(validator->Begin(nullptr, nullptr, 0) == E_FAIL);
    CHECK(messages == Messages{":0: the shader does not begin with a known version"});
}
