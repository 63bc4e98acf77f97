#include "shader_translate/glsl/shaders/shader_program.h"

#include <algorithm>

#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/glsl/shaders/arithmetic.h"
#include "shader_translate/glsl/shaders/flow_control.h"
#include "shader_translate/glsl/shaders/texture_instructions.h"

namespace reglaze::shader {
namespace {

bool has(const Shader& shader, Op op) {
    return std::any_of(shader.instructions.begin(), shader.instructions.end(),
                       [&](const Instruction& instruction) { return instruction.op == op; });
}

void record_sampler_type(Program& program, const Instruction& dcl) {
    if (dcl.destination.reg.file != File::Sampler) return;
    program.description().declared_samplers[dcl.destination.reg.index] =
        dcl.texture_type == TextureType::Cube     ? SamplerKind::Cube
        : dcl.texture_type == TextureType::Volume ? SamplerKind::Volume
                                                  : SamplerKind::Texture2D;
}

void emit(Operands& operands, const Instruction& instruction) {
    if (is_flow_control(instruction.op)) return emit_flow_control(operands, instruction);
    if (instruction.op == Op::Dcl) return record_sampler_type(operands.program(), instruction);
    if (!instruction.has_destination() || literal_count(instruction.op) != 0) return;
    if (!emit_arithmetic(operands, instruction)) emit_texture_instruction(operands, instruction);
}

}  // namespace

void write_shader(Program& program, const Shader& shader, Comments comments) {
    Operands operands(shader, program);
    // The outputs are written after the main routine, wherever it returns.
    const bool has_routines = has(shader, Op::Ret) || has(shader, Op::Label);
    program.open("void {}() {{", has_routines ? "main_routine" : "main");
    for (const Instruction& instruction : shader.instructions) {
        if (comments == Comments::SourceInstructions) program.line("// {}", disassemble(instruction, shader.profile));
        operands.begin(instruction);
        emit(operands, instruction);
        operands.end(instruction);
    }
    if (has_routines) {
        program.close_all();
        program.open("void main() {{");
        program.line("main_routine();");
    }
    if (has(shader, Op::TexKill)) {
        program.global("bool {} = false;", killed_flag);
        program.line("if ({}) discard;", killed_flag);
    }
    operands.registers().write_outputs();
    program.close_all();

    operands.constants().declare();
    operands.registers().declare();
    operands.gradients().declare(program);
}

}  // namespace reglaze::shader
