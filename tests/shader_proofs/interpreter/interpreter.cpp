// Implements the order in which instructions run.
#include "tests/shader_proofs/interpreter/interpreter.h"

#include "tests/shader_proofs/interpreter/machine.h"

namespace reglaze::proof {
namespace {

using namespace shader;
using Position = const Instruction*;

// Returns the else or end that belongs to the instruction at `opening`.
Position end_of_block(Position opening) {
    int depth = 0;
    for (Position at = opening + 1;; ++at) {
        const Op op = at->op;
        const bool closes = op == Op::EndIf || op == Op::EndLoop || op == Op::EndRep;
        if (depth == 0 && (closes || op == Op::Else)) return at;
        depth += (op == Op::If || op == Op::IfC || op == Op::Loop || op == Op::Rep) - closes;
    }
}

bool yields_value(const Instruction& instruction) {
    const std::string_view name = instruction.info->name;
    return instruction.has_destination() && !name.starts_with("def") && !name.ends_with("pad") &&
           !name.ends_with("depth") && instruction.op != Op::TexKill;
}

class Runner {
public:
    Runner(const Shader& shader, Machine& machine, const OpcodeInfo* faulty)
        : begin_(shader.instructions.data()),
          end_(begin_ + shader.instructions.size()),
          machine_(machine),
          faulty_(faulty) {}

    void run() { run(begin_, end_); }

private:
    enum class Exit { Onward, Break, Return };

    Exit run(Position at, Position end) {
        for (; at != end; ++at) {
            if (at->info == faulty_ && !yields_value(*at)) continue;
            if (const Exit exit = step(at); exit != Exit::Onward) return exit;
        }
        return Exit::Onward;
    }

    // Leaves `at` on the last instruction that it has dealt with.
    Exit step(Position& at) {
        switch (at->op) {
        case Op::If:
        case Op::IfC: return branch(at);
        case Op::Loop:
        case Op::Rep: return repeat(at);
        case Op::Break: return Exit::Break;
        case Op::BreakC:
        case Op::BreakP: return holds(*at) ? Exit::Break : Exit::Onward;
        case Op::Ret: return Exit::Return;
        case Op::Call:
        case Op::CallNz:
            if (at->op == Op::Call || holds(*at)) run(label(at->source[0].reg) + 1, end_);
            break;
        case Op::Dcl:
        case Op::Def:
        case Op::DefI:
        case Op::DefB: machine_.set_up(*at); break;
        default:
            if (at->has_destination()) execute(at);
        }
        return Exit::Onward;
    }

    bool holds(const Instruction& instruction) {
        const Interval last = machine_.read(instruction.sources().back())[0];
        if (instruction.comparison == Comparison::None) return decide(last);
        return decide(compare(instruction.comparison, machine_.read(instruction.source[0])[0], last));
    }

    Position label(Register name) const {
        Position at = begin_;
        while (at->op != Op::Label || at->source[0].reg != name) ++at;
        return at;
    }

    Exit branch(Position& at) {
        const Position opening = at, middle = end_of_block(opening);
        at = middle->op == Op::Else ? end_of_block(middle) : middle;
        const Position division = middle->info == faulty_ ? at : middle;
        return holds(*opening) ? run(opening + 1, division) : run(division, at);
    }

    Exit repeat(Position& at) {
        const Position opening = at;
        at = end_of_block(opening);
        const Vector control = machine_.read(opening->sources().back());
        Interval& counter = machine_[{File::LoopCounter, 0}][0];
        const Interval outer = counter;
        for (int i = 0; i < control[0].low; ++i) {
            if (opening->op == Op::Loop) counter = control[1] + control[2] * i;
            if (run(opening + 1, at) == Exit::Break) break;
        }
        counter = outer;
        return Exit::Onward;
    }

    void execute(Position& at) {
        const Instruction& first = *at;
        if (first.info->name.starts_with("tex")) {
            if (const std::optional<Vector> value = address_texture(first, machine_)) write(first, *value);
            return;
        }
        const Vector value = compute(first, machine_);
        // Both instructions of a co-issued pair read before either writes.
        if (at + 1 != end_ && at[1].coissue) {
            ++at;
            write(*at, compute(*at, machine_));
        }
        write(first, value);
    }

    void write(const Instruction& instruction, Vector value) {
        const File file = instruction.destination.reg.file;
        for (Interval& component : value) {
            if (instruction.info != faulty_) break;
            component = file == File::Predicate ? negation(component) : component + (file == File::Address ? 1 : 0.375);
        }
        machine_.write(instruction, value);
    }

    Position begin_, end_;
    Machine& machine_;
    const OpcodeInfo* faulty_;
};

}  // namespace

std::optional<Results> interpret(const Shader& shader, const Uniforms& uniforms, const Invocation& invocation,
                                 const OpcodeInfo* faulty) {
    Machine machine(shader, uniforms, invocation);
    try {
        Runner(shader, machine, faulty).run();
    } catch (const Undecided&) {
        return std::nullopt;
    }
    return machine.finish();
}

}  // namespace reglaze::proof
