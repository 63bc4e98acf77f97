#include "shader_translate/glsl/shaders/register_files.h"

#include <bit>

#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/linkage.h"
#include "shader_translate/glsl/output_stages.h"

namespace reglaze::shader {
namespace {

constexpr uint16_t array_size = 16;  // Both files that can be arrays have this size.

std::string_view type_of(File file) {
    switch (file) {
    case File::Address: return "ivec4";
    case File::LoopCounter: return "int";
    case File::Predicate: return "bvec4";
    default: return "vec4";
    }
}

std::string lowest_component(std::string vector, Mask mask) {
    return swizzle_of(std::move(vector), static_cast<Mask>(1 << std::countr_zero<Mask>(mask | mask_w)));
}

}  // namespace

RegisterFiles::RegisterFiles(const Shader& shader, Program& program) : shader_(shader), program_(program) {
    for (const Instruction& instruction : shader.instructions) {
        if (instruction.destination.relative) arrays_ |= 1u << static_cast<unsigned>(File::Output);
        for (const Source& source : instruction.sources()) {
            if (source.relative && source.reg.file == File::Input) arrays_ |= 1u << static_cast<unsigned>(File::Input);
        }
    }
}

std::string RegisterFiles::name(Register reg) {
    used_[static_cast<size_t>(reg.file)] |= 1u << reg.index;
    return is_array(reg.file) ? fmt::format("{}[{}]", info_of(reg.file).prefix, reg.index) : name_of(reg);
}

std::string RegisterFiles::relative_name(File file, std::string_view index) {
    used_[static_cast<size_t>(file)] = (1u << array_size) - 1;
    return fmt::format("{}[({}) & {}]", info_of(file).prefix, index, array_size - 1);
}

void RegisterFiles::write_outputs() {
    if (shader_.profile.is_pixel()) return write_pixel_outputs();
    if (shader_.profile.model() >= 3) return write_declared_vertex_outputs();
    write_vertex_outputs();
}

void RegisterFiles::write_vertex_outputs() {
    for (uint8_t index = 0; index < texture_stages; ++index) {
        if (const Register reg{File::ColorVarying, index}; is_used(reg)) {
            program_.line("{} = {};", program_.varying({Usage::Color, index}), saturate(name(reg)));
        }
        if (const Register reg{File::TexCoordOut, index}; is_used(reg)) {
            program_.line("{} = {};", program_.varying(texture_coordinates(index)), name(reg));
        }
    }
    if (is_used(fog_out)) program_.line("{} = vec4({});", program_.varying(fog_factor), saturate("oFog.x"));

    VertexResult result{name(position_out), name(position_out)};
    if (needs_point_size(program_)) {
        result.point_size = is_used(point_size_out) ? "oPts.x" : default_point_size(program_);
    }
    finish_vertex(program_, result);
}

void RegisterFiles::write_declared_vertex_outputs() {
    VertexResult result{"vec4(0.0)"};
    for (const Instruction& dcl : shader_.instructions) {
        const Register reg = dcl.destination.reg;
        if (dcl.op != Op::Dcl || reg.file != File::Output || !is_used(reg)) continue;
        if (dcl.semantic == vertex_position) {
            result.position = name(reg);
        } else if (dcl.semantic == Semantic{Usage::PointSize, 0}) {
            result.point_size = lowest_component(name(reg), dcl.destination.mask);
        } else {
            // Components outside the declared mask reach the pixel shader too.
            program_.line("{} = {};", program_.varying(dcl.semantic), name(reg));
        }
    }
    result.clipped_position = result.position;
    if (needs_point_size(program_) && result.point_size.empty()) result.point_size = default_point_size(program_);
    finish_vertex(program_, result);
}

void RegisterFiles::write_pixel_outputs() {
    if (shader_.profile.model() == 1) {
        const std::string color = name({File::Temp, 0});
        program_.line("{} = {};", color, saturate(color));
        finish_pixel(program_, color);
    } else if (is_used({File::ColorOut, 0})) {
        finish_pixel(program_, "oC0");
    }
    for (uint16_t index = 1; index < info_of(File::ColorOut).size; ++index) {
        if (is_used({File::ColorOut, index})) program_.line("{} = oC{};", program_.color_target(index), index);
    }
    if (is_used({File::DepthOut, 0})) program_.line("gl_FragDepth = {};", saturate("oDepth.x"));
}

void RegisterFiles::declare() {
    for (const FileInfo& info : file_table()) {
        if (used_[static_cast<size_t>(info.file)] != 0) declare(info.file);
    }
}

void RegisterFiles::declare(File file) {
    const auto is_position = [&](Register reg) {
        if (file != File::Output) return reg == position_out;
        const Instruction* dcl = shader_.declaration_of(reg);
        return dcl && dcl->semantic == vertex_position;
    };
    if (is_array(file)) {
        std::string values = initial_value({file, 0});
        for (uint16_t index = 1; index < array_size; ++index) values += ", " + initial_value({file, index});
        program_.global("vec4 {}[] = vec4[]({});", info_of(file).prefix, values);
        if (file == File::Output && program_.target().gpu_shader5) program_.global("precise {};", info_of(file).prefix);
        return;
    }
    for (Register reg{file, 0}; reg.index < info_of(file).size; ++reg.index) {
        if (!is_used(reg)) continue;
        program_.global("{} {} = {};", type_of(file), name_of(reg), initial_value(reg));
        // This is a separate statement, because glslang 12 takes `precise` in a declaration to mean a local variable.
        if (is_position(reg) && program_.target().gpu_shader5) program_.global("precise {};", name_of(reg));
    }
}

std::string RegisterFiles::initial_value(Register reg) {
    if (reg == pixel_face) return "vec4(gl_FrontFacing ? 1.0 : -1.0)";
    if (reg == pixel_position) {
        program_.use(Block::PixelScene);
        return "vec4(gl_FragCoord.xy * scene.target_scale.x - 0.5, 0.0, 0.0)";
    }
    // Before ps_1_4, t# is a temporary that texture instructions fill.
    if (reg.file == File::Input || (reg.file == File::Texture && shader_.profile.version >= Version::V1_4)) {
        return input_value(reg);
    }
    if (type_of(reg.file) == "vec4") return std::string(unwritten_output(reg));
    return fmt::format("{}(0)", type_of(reg.file));
}

std::string RegisterFiles::input_value(Register reg) {
    if (!is_used(reg)) return "vec4(0.0)";
    const Instruction* dcl = shader_.declaration_of(reg);
    if (!dcl && shader_.profile.model() >= 3) return "vec4(0.0)";
    if (shader_.profile.is_vertex()) return program_.attribute(shader_.input_semantic(reg.index));
    if (shader_.profile.model() >= 3) return declared_pixel_input(reg);
    const Usage usage = reg.file == File::Input ? Usage::Color : Usage::TexCoord;
    return program_.varying({usage, static_cast<uint8_t>(reg.index)}, dcl && dcl->destination.centroid);
}

// Several semantics can share a register. The first also fills the components that none declares.
std::string RegisterFiles::declared_pixel_input(Register reg) {
    std::string value;
    for (const Instruction& dcl : shader_.instructions) {
        if (dcl.op != Op::Dcl || dcl.destination.reg != reg) continue;
        const std::string varying = program_.varying(dcl.semantic, dcl.destination.centroid);
        const Mask mask = dcl.destination.mask;
        const std::string declared =
            fmt::format("bvec4({}, {}, {}, {})", mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3);
        value = value.empty() ? varying : choose(declared, varying, value);
    }
    return value;
}

std::string_view RegisterFiles::unwritten_output(Register reg) const {
    const auto index = static_cast<uint8_t>(reg.index);
    const unsigned model = shader_.profile.model();
    if (reg.file == File::ColorVarying) return unwritten_value({Usage::Color, index}, model);
    if (reg.file == File::TexCoordOut) return unwritten_value(texture_coordinates(index), model);
    const Instruction* dcl = reg.file == File::Output ? shader_.declaration_of(reg) : nullptr;
    return dcl ? unwritten_value(dcl->semantic, model) : "vec4(0.0)";
}

}  // namespace reglaze::shader
