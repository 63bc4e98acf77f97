// What a program reads and writes, for whoever has to feed it.
#pragma once

#include <vector>

#include "shader_translate/glsl/keys.h"

namespace reglaze::shader {

struct ConstantRun {
    uint16_t first = 0, count = 0;
};

struct DefinedConstant {
    uint16_t index = 0;
    Vec4 value{};
};

struct Interface {
    VertexInputs inputs{};  // vertex programs only
    Varyings varyings{};    // what a vertex program writes, or a pixel program reads
    uint32_t blocks = 0;    // a bit for each Block that is read
    uint16_t samplers = 0;  // a bit for each sampler that is read
    std::array<SamplerKind, pixel_samplers> declared_samplers{};  // Flat where nothing is declared
    // The float constants that are read, packed in this order into their block. Relative addressing makes it a single
    // run from c0, with `relative_definitions` written over the program's values.
    std::vector<ConstantRun> constants;
    std::vector<DefinedConstant> relative_definitions;
    uint8_t color_outputs = 0;  // a bit for each render target that is written
};

// The PixelKey::linkage for a pixel program that reads `read` after a vertex program that writes `written`. `read`
// must be that of the key's own fog setting.
Linkage link(const Varyings& written, const Varyings& read);

}  // namespace reglaze::shader
