// Tests that a disassembly assembles to the same tokens.
#include <catch2/catch.hpp>
#include <cstdint>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/assembly/disassembler.h"
#include "tests/shader_proofs/random/trial.h"

using namespace reglaze::proof;
using namespace reglaze::shader;

TEST_CASE("The disassembly of a random shader assembles to the same tokens", "[assembly]") {
    for (uint32_t seed = 1000; seed < 1100; ++seed) {
        const Trial trial = random_trial(seed);
        for (const TrialShader* generated : {&trial.vertex, &trial.pixel}) {
            INFO(generated->text);
            CHECK(assemble(disassemble(generated->shader)).shader.tokens == generated->shader.tokens);
        }
    }
}
