#include "shader_translate/glsl/program.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "shader_translate/glsl/block_declarations.h"
#include "shader_translate/glsl/linkage.h"

namespace reglaze::shader {
namespace {

constexpr unsigned indent_width = 4;
constexpr unsigned deepest_indent = 32;
constexpr const char* sprite_coordinates = "vec4(gl_PointCoord, 0.0, 1.0)";

template <typename... Args>
void print(std::string& text, fmt::format_string<Args...> pattern, Args&&... args) {
    fmt::vformat_to(std::back_inserter(text), pattern, fmt::make_format_args(args...));
}

void add_once(std::vector<Semantic>& semantics, Semantic semantic) {
    if (!contains(semantics, semantic)) semantics.push_back(semantic);
}

std::string_view sampler_type(SamplerKind kind) {
    switch (kind) {
    case SamplerKind::Cube: return "samplerCube";
    case SamplerKind::Volume: return "sampler3D";
    default: return is_shadow(kind) ? "sampler2DShadow" : "sampler2D";
    }
}

}  // namespace

Program::Program(const VertexKey& key, const GlslTarget& target)
    : stage_(Stage::Vertex), target_(target), vertex_key_(key) {}

Program::Program(const PixelKey& key, unsigned shader_model, const GlslTarget& target)
    : stage_(Stage::Pixel), target_(target), pixel_key_(key), shader_model_(shader_model) {}

void Program::append(std::string& text, unsigned depth, fmt::string_view pattern, fmt::format_args args) {
    text.append(std::min(depth, deepest_indent) * indent_width, ' ');
    fmt::vformat_to(std::back_inserter(text), pattern, args);
    text += '\n';
}

void Program::close() {
    --depth_;
    line("}}");
}

void Program::close_all() {
    while (depth_ != 0) close();
}

std::string Program::attribute(Semantic semantic) {
    add_once(attributes_, semantic);
    return "in_" + variable_name(semantic);
}

std::string Program::varying(Semantic semantic, bool centroid) {
    if (pixel_key_.point_sprite && semantic.usage == Usage::TexCoord) return sprite_coordinates;
    add_once(varyings_, semantic);
    if (centroid || semantic.usage == Usage::Color) add_once(centroids_, semantic);
    return variable_name(semantic);
}

bool Program::has_varying(Semantic semantic) const { return contains(varyings_, semantic); }

std::string Program::sampler(unsigned index) {
    description_.samplers |= 1u << index;
    return sampler_name(index);
}

std::string Program::sampler_name(unsigned index) const {
    return linked_sampler_name(is_vertex() && !target_.separable, index);
}

SamplerKind Program::sampler_kind(unsigned index) const {
    return is_vertex() ? vertex_key_.samplers[index] : pixel_key_.samplers[index];
}

std::string Program::color_target(unsigned index) {
    description_.color_outputs |= 1u << index;
    return "target" + std::to_string(index);
}

std::string_view Program::use(Function function) {
    functions_ |= 1u << static_cast<unsigned>(function);
    return info_of(function).name;
}

bool Program::is_first_use(Block block) {
    const uint32_t bit = bit_of(block);
    return (std::exchange(description_.blocks, description_.blocks | bit) & bit) == 0;
}

void Program::use(Block block) {
    if (is_first_use(block)) blocks_ += declare_block(target_, block);
}

void Program::use(Block block, std::string_view members) {
    if (is_first_use(block)) blocks_ += declare_block(target_, block, members);
}

void Program::use_object(std::string_view members, unsigned bytes) {
    if (!is_first_use(Block::VertexObject)) return;
    blocks_ += has_many_objects()
                   ? declare_batched_objects(target_, members, bytes,
                                             is_general() ? "gl_InstanceID * state_batched" : "gl_InstanceID")
                   : declare_block(target_, Block::VertexObject, members, target_.separable ? "" : "object");
}

void Program::use_large_constants(std::string_view members) {
    if (!is_first_use(Block::LargeVertexConstants)) return;
    blocks_ += target_.storage_blocks
                   ? declare_block(target_, Block::LargeVertexConstants, members, target_.separable ? "" : "object")
                   : declare_large_constants_texture(target_);
}

std::string Program::preamble() const {
    std::string text = fmt::format("#version {} core\n", target_.version);
    if (!target_.gpu_shader5) return text + "#define precise\n";
    return target_.version < 400 ? text + "#extension GL_ARB_gpu_shader5 : require\n" : text;
}

std::string Program::location_of_varying(unsigned location) const {
    return target_.separable ? fmt::format("layout(location = {}) ", location) : "";
}

void Program::declare_vertex_interface(std::string& text) {
    for (unsigned location = 0; location < max_vertex_inputs; ++location) {
        const Semantic semantic = description_.inputs[location];
        if (semantic.usage == Usage::None) continue;
        print(text, "layout(location = {}) in vec4 in_{};\n", location, variable_name(semantic));
    }

    if (target_.separable) {
        text += "out gl_PerVertex {\n    invariant vec4 gl_Position;\n";
        if (vertex_key_.points || is_general()) text += "    float gl_PointSize;\n";
        if (const unsigned planes = is_general() ? max_clip_planes : vertex_key_.clip_planes)
            print(text, "    float gl_ClipDistance[{}];\n", planes);
        text += "};\n";
    } else {
        text += "invariant gl_Position;\n";
    }

    const auto declare_output = [&](unsigned location, std::string_view name) {
        print(text, "{}out vec4 {};\n", location_of_varying(location), name);
        if (vertex_key_.captured) description_.captured.emplace_back(name);
    };
    if (vertex_key_.captured) declare_output(max_varyings, "captured_position");
    for (unsigned location = 0; location < max_varyings; ++location) {
        const Semantic semantic = description_.varyings[location];
        if (semantic.usage != Usage::None) declare_output(location, variable_name(semantic));
    }
    if (vertex_key_.captured && vertex_key_.points) declare_output(max_varyings + 1, "captured_point_size");
}

Interpolation Program::choose_interpolation(unsigned location) {
    const Semantic semantic = description_.varyings[location];
    const bool flat = pixel_key_.flat_shading && semantic.usage == Usage::Color;
    Interpolation& interpolation = description_.interpolation[location];
    if (flat || contains(centroids_, semantic)) interpolation = flat ? Interpolation::Flat : Interpolation::Centroid;
    return interpolation;
}

// A separable vertex program may have put a varying without a fixed location anywhere, so then all locations are read.
void Program::declare_general_inputs(std::string& text) {
    const Varyings& varyings = description_.varyings;
    const auto can_move = [&](Semantic semantic) {
        return target_.separable && semantic.usage != Usage::None && !has_fixed_location(semantic);
    };
    const bool reads_all = std::ranges::any_of(varyings, can_move);
    std::string all;
    for (unsigned location = 0; location < max_varyings; ++location) {
        const bool own = varyings[location].usage != Usage::None;
        if (!own && !reads_all) continue;
        const std::string name = own ? variable_name(varyings[location]) : fmt::format("other{}", location);
        print(text, "{}{}in vec4 {};\n", location_of_varying(location), qualifier_of(choose_interpolation(location)),
              name);
        all += (all.empty() ? "" : ", ") + name;
    }
    if (reads_all) print(text, "vec4 all_inputs[] = vec4[]({});\n", all);
    for (unsigned location = 0; location < max_varyings; ++location) {
        const Semantic semantic = varyings[location];
        if (semantic.usage == Usage::None) continue;
        const std::string name = variable_name(semantic);
        print(
            text, "vec4 linked_{0} = {1}state_source({2}) < 0 ? {3} : {4};\n#define {0} linked_{0}\n", name,
            semantic.usage == Usage::TexCoord ? fmt::format("state_point_sprite != 0 ? {} : ", sprite_coordinates) : "",
            location, unwritten_value(semantic, shader_model_),
            can_move(semantic) ? fmt::format("all_inputs[max(state_source({}), 0)]", location) : name);
    }
}

void Program::declare_pixel_input(std::string& text, unsigned location) {
    const Semantic semantic = description_.varyings[location];
    const std::string name = variable_name(semantic);
    const std::optional<unsigned> linked = linked_location(pixel_key_.linkage, location);
    if (!linked) return print(text, "const vec4 {} = {};\n", name, unwritten_value(semantic, shader_model_));

    const Interpolation interpolation = choose_interpolation(location);
    const auto declare = [&](unsigned at, const std::string& input) {
        print(text, "{}{}in vec4 {};\n", location_of_varying(at), qualifier_of(interpolation), input);
    };
    declare(*linked, name);
    const std::optional<unsigned> shifted = linked_shifted_copy(pixel_key_.linkage, location);
    if (!shifted) return;
    const std::string copy = variable_name(shifted_copy(semantic));
    declare(*shifted, copy);
    // The margin keeps rounding errors from choosing between two that change alike.
    print(text,
          "vec4 wrapped_{0} = mix({0}, {1}, lessThan(fwidth({1}), 0.95 * fwidth({0})));\n#define {0} wrapped_{0}\n",
          name, copy);
}

void Program::declare_pixel_interface(std::string& text) {
    if (is_general()) declare_general_inputs(text);
    for (unsigned location = 0; location < max_varyings && !is_general(); ++location) {
        if (description_.varyings[location].usage != Usage::None) declare_pixel_input(text, location);
    }
    for (unsigned index = 0; description_.color_outputs >> index != 0; ++index) {
        if (description_.color_outputs >> index & 1) print(text, "layout(location = {0}) out vec4 target{0};\n", index);
    }
}

// Semantics that share registers can outnumber the locations. Those left over are plain variables.
void Program::declare_unplaced_varyings(std::string& text) const {
    for (const Semantic semantic : varyings_) {
        if (contains(description_.varyings, semantic)) continue;
        print(text, "vec4 {} = {};\n", variable_name(semantic), unwritten_value(semantic, shader_model_));
    }
}

void Program::declare_samplers(std::string& text) const {
    for (unsigned slot = 0; slot < description_.slots.size(); ++slot)
        print(text, "uniform {} {};\n", sampler_type(description_.slots[slot].kind), slot_name(slot));
    const unsigned first_unit = is_vertex() ? pixel_samplers : 0;
    for (unsigned index = 0; index < pixel_samplers; ++index) {
        if (!(description_.samplers >> index & 1)) continue;
        if (target_.bindings) print(text, "layout(binding = {}) ", first_unit + index);
        print(text, "uniform {} {};\n", sampler_type(sampler_kind(index)), sampler_name(index));
    }
}

std::string Program::finish() {
    constexpr size_t room_for_declarations = 2048;
    description_.inputs = place_attributes(attributes_);
    description_.varyings = place_varyings(varyings_);
    description_.is_general = is_general();
    std::string text = preamble() + state_;
    text.reserve(room_for_declarations + blocks_.size() + globals_.size() + code_.size());
    if (is_vertex()) {
        declare_vertex_interface(text);
    } else {
        declare_pixel_interface(text);
    }
    declare_unplaced_varyings(text);
    declare_samplers(text);
    text += blocks_;
    for (unsigned index = 0; index < static_cast<unsigned>(Function::Count); ++index) {
        if (functions_ >> index & 1) text += info_of(static_cast<Function>(index)).definition;
    }
    text += '\n';
    text += globals_;
    text += code_;
    return text;
}

}  // namespace reglaze::shader
