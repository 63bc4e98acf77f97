// Creates shaders by the thousand, as engines do while they load.
#include <bit>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

// Each has 50 instructions, and differs from the others in the blue that it draws.
std::vector<ComPtr<IDirect3DPixelShader9>> create_shaders(Scene9& scene, unsigned count) {
    std::string text = "ps_3_0 \n def c20, 0, 1, 0.5, 1 \n mov r0, c20";
    for (int step = 0; step < 16; ++step)
        text += "\n dp3 r1, r0, c" + std::to_string(step) + "\n mad r0, r1, c17, r0 \n max r0, r0, c18";
    std::vector<DWORD> tokens = assemble(text + "\n mov oC0, r0");
    DWORD& blue_bits = *std::find(tokens.begin(), tokens.end(), std::bit_cast<DWORD>(0.5f));
    std::vector<ComPtr<IDirect3DPixelShader9>> shaders(count);
    for (unsigned number = 0; number < count; ++number) {
        blue_bits = std::bit_cast<DWORD>(static_cast<float>(number) / static_cast<float>(count));
        if (scene->CreatePixelShader(tokens.data(), shaders[number].put()) != D3D_OK)
            FAIL("Shader " << number << " was refused");
    }
    return shaders;
}

void check_cost_of_shaders(unsigned count, int64_t most_megabytes) {
    Scene9 scene;
    scene.draw_quad();
    const int64_t before = resource_usage().bytes;
    const auto shaders = create_shaders(scene, count);
    for (const unsigned number : {0U, count / 2, count - 1}) {
        scene->SetPixelShader(shaders[number].get());
        CHECK_THAT(scene.draw_quad().centre(),
                   IsColor(0, 1, static_cast<float>(number) / static_cast<float>(count), 1));
    }
    CHECK((resource_usage().bytes - before) >> 20 < most_megabytes);
    scene->SetPixelShader(nullptr);
}

}  // namespace

TEST_CASE("Shaders that are never drawn with take little memory", "[lifetime]") { check_cost_of_shaders(2000, 100); }
TEST_CASE("20,000 shaders that are never drawn with take under 150 MB", "[.full]") {
    check_cost_of_shaders(20'000, 150);
}

}  // namespace reglaze::test
