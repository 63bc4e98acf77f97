// Describes what a program reads and writes, so that the device can supply it.
#pragma once

#include <string>
#include <string_view>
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

enum class Interpolation : uint8_t { Smooth, Centroid, Flat };

// A GLSL sampler has one kind of texture. So a general pixel program has slots of several kinds, and each draw points
// those that it needs at its texture units.
struct SamplerSlot {
    SamplerKind kind = SamplerKind::Texture2D;
    uint16_t samplers = 0;  // This has a bit for each sampler that the slot can serve.
};

// Holds the sampler that each slot serves.
using SlotUsers = std::array<uint8_t, pixel_samplers>;
inline constexpr uint8_t no_sampler = 0xFF;

// Holds the uniforms that make a general program do what one specialised program does.
struct GeneralState {
    std::vector<int32_t> values;  // These fill an array of ivec4.
    SlotUsers users{};
};

struct Interface {
    VertexInputs inputs{};  // Only vertex programs have these.
    Varyings varyings{};    // A vertex program writes these, and a pixel program reads them.
    uint32_t blocks = 0;    // This has a bit for each Block that is read.
    uint16_t samplers = 0;  // This has a bit for each sampler that is read.
    std::array<SamplerKind, pixel_samplers> declared_samplers{};  // An undeclared sampler is Texture2D.
    // Lists the float constants that are read, in the order in which they are packed into their block. With relative
    // addressing there is a single run from c0, and `relative_definitions` replace the game's values.
    std::vector<ConstantRun> constants;
    std::vector<DefinedConstant> relative_definitions;
    uint8_t color_outputs = 0;                                // This has a bit for each render target that is written.
    std::array<Interpolation, max_varyings> interpolation{};  // A pixel program reads each of its varyings so.
    std::vector<std::string> captured;  // Transform feedback has to capture these outputs, in this order.
    bool is_general = false;
    std::vector<SamplerSlot> slots;  // Only general pixel programs have these.
};

// These name the uniforms of a general program.
std::string_view general_state_name(bool vertex);
std::string slot_name(unsigned slot);

// These serve programs that are not separable, and GLSL without bindings. The first returns the text of a vertex
// program with its outputs qualified as the pixel program's inputs are, which GLSL before 4.40 demands.
// It also declares the outputs that only a general pixel program has as inputs.
std::string match_interpolation(std::string vertex_text, const Interface& pixel);
std::string linked_sampler_name(bool vertex, unsigned index);
std::string_view name_of(Block block);

// Returns the PixelKey::linkage for a pixel program that reads `read` after a vertex program that writes `written`.
// `read` must be that of the key's own fog setting.
Linkage link(const Varyings& written, const Varyings& read);

}  // namespace reglaze::shader
