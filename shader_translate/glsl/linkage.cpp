#include "shader_translate/glsl/linkage.h"

#include <algorithm>
#include <initializer_list>

#include "shader_translate/assembly/spelling.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {
namespace {

// The low half of a Linkage entry is one more than the location to read, or zero for the input's own. The high half is
// one more than the location of the shifted copy, or zero for none. Two values say that nothing is written.
constexpr unsigned half_bits = 4, half_mask = 0xF;
constexpr uint8_t unwritten = 0xFF;
constexpr uint8_t specular_alpha = 0xFE;  // in place of a fog factor
static_assert(max_varyings < half_mask);

constexpr Varyings usual_varyings = [] {
    Varyings usual{diffuse_color, specular_color};
    size_t next = 2;
    for (unsigned set = 0; set < texture_stages; ++set) usual[next++] = texture_coordinates(set);
    for (const Usage usage : {Usage::Fog, Usage::Normal, Usage::Tangent, Usage::Binormal}) usual[next++] = {usage, 0};
    return usual;
}();

// Zero if there is none.
uint8_t location_plus_one(const Varyings& varyings, Semantic wanted) {
    const auto index = std::find(varyings.begin(), varyings.end(), wanted) - varyings.begin();
    return index == max_varyings ? 0 : static_cast<uint8_t>(index + 1);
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

bool contains(std::span<const Semantic> semantics, Semantic wanted) {
    return std::find(semantics.begin(), semantics.end(), wanted) != semantics.end();
}

std::string variable_name(Semantic semantic) {
    return std::string(spelling::usages[static_cast<size_t>(semantic.usage)]) + std::to_string(semantic.index);
}

VertexInputs place_attributes(std::span<const Semantic> semantics) {
    return place(semantics, std::span(d3d8_register_semantics).first<max_vertex_inputs>());
}

Varyings place_varyings(std::span<const Semantic> semantics) { return place(semantics, std::span(usual_varyings)); }

bool has_fixed_location(Semantic varying) { return contains(usual_varyings, varying); }

Linkage link(const Varyings& written, const Varyings& read) {
    Linkage linkage{};
    for (size_t location = 0; location < read.size(); ++location) {
        const Semantic semantic = read[location];
        if (semantic.usage == Usage::None) continue;
        if (!contains(written, semantic)) {
            linkage[location] =
                semantic == fog_factor && contains(written, specular_color) ? specular_alpha : unwritten;
            continue;
        }
        if (written[location] != semantic) linkage[location] = location_plus_one(written, semantic);
        if (semantic.usage == Usage::TexCoord)
            linkage[location] |= location_plus_one(written, shifted_copy(semantic)) << half_bits;
    }
    return linkage;
}

std::string_view qualifier_of(Interpolation interpolation) {
    if (interpolation == Interpolation::Smooth) return "";
    return interpolation == Interpolation::Flat ? "flat " : "centroid ";
}

std::string match_interpolation(std::string vertex_text, const Interface& pixel) {
    for (size_t location = 0; location < max_varyings; ++location) {
        if (pixel.is_general && pixel.varyings[location].usage != Usage::None) {
            const std::string output = "\nout vec4 " + variable_name(pixel.varyings[location]) + ';';
            if (vertex_text.find(output) == std::string::npos) vertex_text += output + '\n';
        }
        if (pixel.interpolation[location] == Interpolation::Smooth) continue;
        const auto qualify = [&](Semantic semantic) {
            const size_t line = vertex_text.find("\nout vec4 " + variable_name(semantic) + ';');
            if (line != std::string::npos) vertex_text.insert(line + 1, qualifier_of(pixel.interpolation[location]));
        };
        qualify(pixel.varyings[location]);
        if (pixel.varyings[location].usage == Usage::TexCoord) qualify(shifted_copy(pixel.varyings[location]));
    }
    return vertex_text;
}

// The uniforms of both stages share their names once they are linked.
std::string linked_sampler_name(bool vertex, unsigned index) {
    return (vertex ? "vertex_s" : "s") + std::to_string(index);
}

std::optional<unsigned> linked_location(const Linkage& linkage, unsigned location) {
    if (linkage[location] >= specular_alpha) return std::nullopt;
    const unsigned half = linkage[location] & half_mask;
    return half == 0 ? location : half - 1;
}

std::optional<unsigned> linked_shifted_copy(const Linkage& linkage, unsigned location) {
    const unsigned half = linkage[location] >> half_bits;
    return half == 0 || half == half_mask ? std::nullopt : std::optional(half - 1);
}

bool fog_is_specular_alpha(const Linkage& linkage) {
    return std::find(linkage.begin(), linkage.end(), specular_alpha) != linkage.end();
}

std::string_view unwritten_value(Semantic semantic, unsigned shader_model) {
    if (semantic == diffuse_color) return "vec4(1.0)";
    return semantic.usage == Usage::TexCoord && shader_model < 3 ? "vec4(0.0, 0.0, 0.0, 1.0)" : "vec4(0.0)";
}

}  // namespace reglaze::shader
