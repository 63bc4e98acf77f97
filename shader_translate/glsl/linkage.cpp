#include "shader_translate/glsl/linkage.h"

#include <algorithm>

#include "shader_translate/interface.h"

namespace reglaze::shader {
namespace {

// The entries of a Linkage. Any other is one more than a location.
constexpr uint8_t same_location = 0;
constexpr uint8_t unwritten = 0xFF;
constexpr uint8_t specular_alpha = 0xFE;  // in place of a fog factor that is not written

constexpr Varyings usual_varyings{{
    {Usage::Color, 0},
    {Usage::Color, 1},
    {Usage::TexCoord, 0},
    {Usage::TexCoord, 1},
    {Usage::TexCoord, 2},
    {Usage::TexCoord, 3},
    {Usage::TexCoord, 4},
    {Usage::TexCoord, 5},
    {Usage::TexCoord, 6},
    {Usage::TexCoord, 7},
    {Usage::Fog, 0},
    {Usage::Normal, 0},
    {Usage::Tangent, 0},
    {Usage::Binormal, 0},
}};

bool contains(std::span<const Semantic> semantics, Semantic wanted) {
    return std::find(semantics.begin(), semantics.end(), wanted) != semantics.end();
}

template <size_t count>
std::array<Semantic, count> place(std::span<const Semantic> semantics, std::span<const Semantic, count> usual) {
    std::array<Semantic, count> placed{};
    for (size_t location = 0; location < count; ++location) {
        if (contains(semantics, usual[location])) placed[location] = usual[location];
    }
    for (const Semantic semantic : semantics) {
        if (contains(placed, semantic)) continue;
        const auto free = std::find(placed.rbegin(), placed.rend(), Semantic{});
        if (free != placed.rend()) *free = semantic;
    }
    return placed;
}

}  // namespace

std::string variable_name(Semantic semantic) {
    constexpr std::string_view names[] = {"position", "blendweight", "blendindices", "normal",     "psize",
                                          "texcoord", "tangent",     "binormal",     "tessfactor", "positiont",
                                          "color",    "fog",         "depth",        "sample"};
    return std::string(names[static_cast<size_t>(semantic.usage)]) + std::to_string(semantic.index);
}

VertexInputs place_attributes(std::span<const Semantic> semantics) {
    return place(semantics, std::span(d3d8_register_semantics).first<max_vertex_inputs>());
}

Varyings place_varyings(std::span<const Semantic> semantics) { return place(semantics, std::span(usual_varyings)); }

Linkage link(const Varyings& written, const Varyings& read) {
    Linkage linkage{};
    for (size_t location = 0; location < read.size(); ++location) {
        if (read[location].usage == Usage::None || read[location] == written[location]) continue;
        const auto* found = std::find(written.data(), written.data() + written.size(), read[location]);
        const auto index = static_cast<size_t>(found - written.data());
        linkage[location] = index == written.size() ? unwritten : static_cast<uint8_t>(index + 1);
        if (index == written.size() && read[location] == fog_factor && contains(written, specular_color))
            linkage[location] = specular_alpha;
    }
    return linkage;
}

std::optional<unsigned> linked_location(const Linkage& linkage, unsigned location) {
    if (linkage[location] == unwritten || linkage[location] == specular_alpha) return std::nullopt;
    return linkage[location] == same_location ? location : linkage[location] - 1;
}

bool fog_is_specular_alpha(const Linkage& linkage) {
    return std::find(linkage.begin(), linkage.end(), specular_alpha) != linkage.end();
}

std::string_view unwritten_value(Semantic semantic, unsigned shader_model) {
    if (semantic == diffuse_color) return "vec4(1.0)";
    return semantic.usage == Usage::TexCoord && shader_model < 3 ? "vec4(0.0, 0.0, 0.0, 1.0)" : "vec4(0.0)";
}

}  // namespace reglaze::shader
