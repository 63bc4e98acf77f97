#include "shader_translate/glsl/shaders/flow_control.h"

namespace reglaze::shader {
namespace {

// Larger counts are illegal, and could hang the GPU.
constexpr int max_iterations = 255;

std::string condition(Operands& operands, const Instruction& instruction) {
    const auto& source = instruction.source;
    if (!compares(instruction.op)) return operands.read_condition(instruction.sources().back(), mask_x);
    return compare(operands.read(source[0], mask_x), instruction.comparison, operands.read(source[1], mask_x));
}

// aL is global, since subroutines see their caller's. An inner loop restores the outer loop's value when it ends.
void open_loop(Operands& operands, const Instruction& loop) {
    Program& program = operands.program();
    const std::string counter = operands.registers().name({File::LoopCounter, 0});
    program.open("{{");
    program.line("int outer = {};", counter);
    program.line("ivec4 limits = {};", operands.constants().integers(loop.source[1].reg.index));
    program.line("{} = limits.y;", counter);
    program.open("for (int n = 0; n < min(limits.x, {}); ++n, {} += limits.z) {{", max_iterations, counter);
}

void close_loop(Operands& operands) {
    Program& program = operands.program();
    program.close();
    program.line("{} = outer;", operands.registers().name({File::LoopCounter, 0}));
    program.close();
}

void open_subroutine(Program& program, unsigned label) {
    program.close_all();
    program.global("void l{}();", label);
    program.open("void l{}() {{", label);
}

}  // namespace

void emit_flow_control(Operands& operands, const Instruction& instruction) {
    Program& program = operands.program();
    const unsigned index = instruction.source[0].reg.index;
    switch (instruction.op) {
    case Op::If:
    case Op::IfC: return program.open("if ({}) {{", condition(operands, instruction));
    case Op::Else: program.close(); return program.open("else {{");
    case Op::EndIf:
    case Op::EndRep: return program.close();
    case Op::Rep:
        return program.open("for (int n = 0; n < min({}.x, {}); ++n) {{", operands.constants().integers(index),
                            max_iterations);
    case Op::Loop: return open_loop(operands, instruction);
    case Op::EndLoop: return close_loop(operands);
    case Op::Break: return program.line("break;");
    case Op::BreakC:
    case Op::BreakP: return program.line("if ({}) break;", condition(operands, instruction));
    case Op::Call: return program.line("l{}();", index);
    case Op::CallNz: return program.line("if ({}) l{}();", condition(operands, instruction), index);
    case Op::Label: return open_subroutine(program, index);
    case Op::Ret: return program.line("return;");
    default: return;
    }
}

}  // namespace reglaze::shader
