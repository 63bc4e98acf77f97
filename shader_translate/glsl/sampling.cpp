#include "shader_translate/glsl/sampling.h"

namespace reglaze::shader {
namespace {

std::string texture_call(const std::string& sampler, SamplerKind kind, const Lookup& lookup) {
    const bool is_2d = kind == SamplerKind::Texture2D || is_shadow(kind);
    const std::string_view axes = is_2d ? "xy" : "xyz";
    std::string at = fmt::format("{}.{}", lookup.coordinates, is_shadow(kind) ? "xyz" : axes);
    if (kind == SamplerKind::Shadow16) at += " / vec3(1.0, 1.0, 65535.0)";
    if (kind == SamplerKind::Shadow24) at += " / vec3(1.0, 1.0, 16777215.0)";
    switch (lookup.level) {
    case Lookup::Level::Automatic: break;
    case Lookup::Level::Biased: return fmt::format("texture({}, {}, {}.w)", sampler, at, lookup.coordinates);
    case Lookup::Level::Explicit: return fmt::format("textureLod({}, {}, {}.w)", sampler, at, lookup.coordinates);
    case Lookup::Level::Gradients:
        return fmt::format("textureGrad({}, {}, {}.{}, {}.{})", sampler, at, lookup.dx, axes, lookup.dy, axes);
    }
    return fmt::format("texture({}, {})", sampler, at);
}

std::string sample_chosen_slot(Program& program, unsigned sampler, const Lookup& lookup) {
    std::string choice;
    for (unsigned slot = 0; slot < program.description().slots.size(); ++slot) {
        if (!(program.description().slots[slot].samplers >> sampler & 1)) continue;
        const std::string texel = sample_slot(program, slot, std::to_string(sampler), lookup);
        choice = choice.empty() ? texel : fmt::format("(state_slot({}) == {} ? {} : {})", sampler, slot, texel, choice);
    }
    return choice;
}

}  // namespace

std::string sample_slot(Program& program, unsigned slot, std::string_view sampler, Lookup lookup) {
    const SamplerKind kind = program.description().slots[slot].kind;
    if (!is_shadow(kind)) return texture_call(slot_name(slot), kind, lookup);
    lookup.coordinates = fmt::format("({} / vec4(1.0, 1.0, state_depth_range({}), 1.0))", lookup.coordinates, sampler);
    return fmt::format("vec4({})", texture_call(slot_name(slot), kind, lookup));
}

std::string sample(Program& program, unsigned sampler, const Lookup& lookup) {
    if (program.pixel_key().general) return sample_chosen_slot(program, sampler, lookup);
    const SamplerKind kind = program.sampler_kind(sampler);
    const std::string name = program.sampler(sampler);
    // Fetch4 is switched on through the mipmap bias, so it does not use mipmaps.
    if (kind == SamplerKind::Fetch4 || kind == SamplerKind::Fetch4Alpha) {
        const unsigned channel = kind == SamplerKind::Fetch4 ? 0 : 3;
        if (!program.target().gpu_shader5)
            return fmt::format("{}({}, {}.xy, {})", program.use(Function::Fetch4BySampling), name, lookup.coordinates,
                               channel);
        return fmt::format("textureGather({0}, {1}({0}, {2}.xy), {3}).zxyw", name,
                           program.use(Function::Fetch4Position), lookup.coordinates, channel);
    }
    std::string texel = texture_call(name, kind, lookup);
    return is_shadow(kind) ? fmt::format("vec4({})", texel) : texel;
}

std::string stage_coordinates(Program& program, unsigned stage) {
    std::string coordinates = program.varying(texture_coordinates(stage));
    if (program.is_general()) return project_if_chosen(program, coordinates, std::to_string(stage));
    if (!(program.pixel_key().projected >> stage & 1)) return coordinates;
    return fmt::format("{}({})", program.use(Function::ProjectStage), coordinates);
}

std::string project_if_chosen(Program& program, std::string_view coordinates, std::string_view stage) {
    return fmt::format("((state_projected >> {0} & 1) != 0 ? {1}({2}) : {2})", stage,
                       program.use(Function::ProjectStage), coordinates);
}

std::string displace(Program& program, std::string_view coordinates, std::string_view delta,
                     std::string_view matrix_stage) {
    program.use(Block::BumpEnvironment);
    return fmt::format("({} + {}({}, bump.matrices[{}]))", coordinates, program.use(Function::BumpOffset), delta,
                       matrix_stage);
}

std::string scale_luminance(Program& program, std::string_view luminance, std::string_view stage) {
    program.use(Block::BumpEnvironment);
    return fmt::format("({0} * bump.luminance[{1}].x + bump.luminance[{1}].y)", luminance, stage);
}

}  // namespace reglaze::shader
