// Tests how games and mods find the DLL's functions.
#include <d3d9.h>

#include <catch2/catch.hpp>
#include <memory>
#include <span>
#include <utility>

namespace {

using Export = std::pair<WORD, const char*>;
using Library = std::unique_ptr<HINSTANCE__, decltype(&FreeLibrary)>;

Library load(const wchar_t* name) {
    Library library(LoadLibraryW(name), FreeLibrary);
    REQUIRE(library);
    return library;
}

void check_ordinals(const wchar_t* file, std::span<const Export> exports) {
    const Library library = load(file);
    for (const auto& [ordinal, name] : exports) {
        INFO(name);
        const FARPROC function = GetProcAddress(library.get(), name);
        CHECK((function && function == GetProcAddress(library.get(), MAKEINTRESOURCEA(ordinal))));
    }
}

}  // namespace

TEST_CASE("d3d9.dll has Microsoft's ordinals", "[games]") {
    constexpr Export exports[] = {
        {20, "Direct3DCreate9On12"}, {21, "Direct3DCreate9On12Ex"}, {24, "Direct3DShaderValidatorCreate9"},
        {25, "PSGPError"},           {26, "PSGPSampleTexture"},     {27, "D3DPERF_BeginEvent"},
        {28, "D3DPERF_EndEvent"},    {29, "D3DPERF_GetStatus"},     {30, "D3DPERF_QueryRepeatFrame"},
        {31, "D3DPERF_SetMarker"},   {32, "D3DPERF_SetOptions"},    {33, "D3DPERF_SetRegion"},
        {34, "DebugSetLevel"},       {35, "DebugSetMute"},          {36, "Direct3D9EnableMaximizedWindowedModeShim"},
        {37, "Direct3DCreate9"},     {38, "Direct3DCreate9Ex"},
    };
    check_ordinals(L"d3d9.dll", exports);
    INFO("Ordinal 16 has no name");
    CHECK(GetProcAddress(load(L"d3d9.dll").get(), MAKEINTRESOURCEA(16)) != nullptr);
}

// This test is hidden where there is no Direct3D 8.
TEST_CASE("d3d8.dll has Microsoft's ordinals", sizeof(void*) == 4 ? "[games]" : "[.]") {
    constexpr Export exports[] = {
        {2, "ValidatePixelShader"}, {3, "ValidateVertexShader"}, {4, "DebugSetMute"}, {5, "Direct3DCreate8"}};
    check_ordinals(L"d3d8.dll", exports);
}

TEST_CASE("d3d9.dll works under another name, as the last in a chain of mods", "[games]") {
    wchar_t original[MAX_PATH]{};
    REQUIRE(GetModuleFileNameW(load(L"d3d9.dll").get(), original, MAX_PATH) != 0);
    REQUIRE(CopyFileW(original, L"last_in_chain.dll", FALSE));
    const Library library = load(L".\\last_in_chain.dll");
    void* create = reinterpret_cast<void*>(GetProcAddress(library.get(), "Direct3DCreate9"));
    REQUIRE(create);
    IDirect3D9* direct3d = reinterpret_cast<decltype(&Direct3DCreate9)>(create)(D3D_SDK_VERSION);
    REQUIRE(direct3d);
    CHECK(direct3d->CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_X8R8G8B8, TRUE) == D3D_OK);
    CHECK(direct3d->Release() == 0);
}
