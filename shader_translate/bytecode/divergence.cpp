#include "shader_translate/bytecode/divergence.h"

#include <algorithm>
#include <set>

namespace reglaze::shader {
namespace {

struct OpenBlock {
    size_t first;  // This is the index of the first instruction inside the block.
    bool is_loop, dynamic;
};

// Pixels that leave a loop are missing from all its later iterations, including the part before the break.
void leave_loop(std::vector<OpenBlock>& blocks, bool dynamic) {
    auto block = blocks.rbegin();
    for (; !block->is_loop; ++block) dynamic |= block->dynamic;
    block->dynamic |= dynamic;
}

void mark_blocks(const std::vector<Instruction>& instructions, std::vector<bool>& diverges) {
    std::vector<OpenBlock> blocks;
    for (size_t i = 0; i < instructions.size(); ++i) {
        const Op op = instructions[i].op;
        if (opens_block(op)) {
            blocks.push_back({i + 1, opens_loop(op), is_dynamic(instructions[i])});
        } else if (op == Op::Break || op == Op::BreakC || op == Op::BreakP) {
            leave_loop(blocks, is_dynamic(instructions[i]));
        } else if (closes_block(op)) {
            if (blocks.back().dynamic) std::fill(diverges.begin() + blocks.back().first, diverges.begin() + i, true);
            blocks.pop_back();
        }
    }
}

// Calls only go forward, so one pass sees every caller of a subroutine before its body.
void mark_subroutines(const std::vector<Instruction>& instructions, std::vector<bool>& diverges) {
    std::set<uint16_t> diverging_labels;
    bool routine_diverges = false;
    for (size_t i = 0; i < instructions.size(); ++i) {
        const Instruction& instruction = instructions[i];
        const uint16_t label = instruction.source[0].reg.index;
        if (instruction.op == Op::Label) routine_diverges = diverging_labels.contains(label);
        if (routine_diverges) diverges[i] = true;
        const bool calls = instruction.op == Op::Call || instruction.op == Op::CallNz;
        if (calls && (diverges[i] || is_dynamic(instruction))) diverging_labels.insert(label);
    }
}

}  // namespace

bool is_dynamic(const Instruction& instruction) {
    const auto sources = instruction.sources();
    return compares(instruction.op) || (!sources.empty() && sources.back().reg.file == File::Predicate);
}

std::vector<bool> find_divergence(const Shader& shader) {
    std::vector<bool> diverges(shader.instructions.size());
    mark_blocks(shader.instructions, diverges);
    mark_subroutines(shader.instructions, diverges);
    return diverges;
}

}  // namespace reglaze::shader
