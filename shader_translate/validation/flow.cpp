// Checks how blocks and subroutines nest.
#include <algorithm>
#include <map>
#include <vector>

#include "shader_translate/bytecode/divergence.h"
#include "shader_translate/bytecode/limits.h"
#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {
namespace {

// Static and dynamic branches may each nest this deep.
constexpr unsigned branch_nesting = 24;

// Counts the blocks around an instruction, including those of its callers.
struct Depth {
    unsigned static_branches = 0, dynamic_branches = 0, loops = 0, calls = 0;
    bool has_counter = false;  // This is set where aL is defined.

    // Keeps the deeper nesting of two calls to one subroutine.
    void merge(const Depth& other) {
        static_branches = std::max(static_branches, other.static_branches);
        dynamic_branches = std::max(dynamic_branches, other.dynamic_branches);
        loops = std::max(loops, other.loops);
        calls = std::max(calls, other.calls);
        has_counter &= other.has_counter;
    }
};

struct Block {
    const Instruction* opening;
    Depth outside;
    bool has_else = false;

    bool is_loop() const { return opens_loop(opening->op); }
};

struct Subroutine {
    const Instruction* first_call = nullptr;
    Depth depth{.has_counter = true};
    bool defined = false;
};

// Calls only go forward, so one pass sees every caller of a subroutine before its body.
class FlowCheck {
public:
    explicit FlowCheck(Report& report) : report_(report), nesting_(limits_of(report.profile).nesting) {}

    // Returns false if the structure is too broken to go on.
    bool step(const Instruction& instruction) {
        report_.at(instruction);
        if (instruction.op == Op::Label) return begin_subroutine(instruction);
        report_.expect(!returned_, "only a label may follow ret");
        returned_ = false;
        check_counter(instruction);
        switch (instruction.op) {
        case Op::If:
        case Op::IfC:
        case Op::Loop:
        case Op::Rep: return open(instruction);
        case Op::Else: return begin_else();
        case Op::EndIf: return close(!blocks_.empty() && !blocks_.back().is_loop(), "if");
        case Op::EndLoop: return close(innermost_is(Op::Loop), "loop");
        case Op::EndRep: return close(innermost_is(Op::Rep), "rep");
        case Op::Break:
        case Op::BreakC:
        case Op::BreakP: return leave_loop();
        case Op::Call:
        case Op::CallNz: return call(instruction);
        case Op::Ret: returned_ = report_.expect(blocks_.empty(), "it may not stand inside a block"); return true;
        default: return true;
        }
    }

    void finish(uint32_t end) {
        for (const Block& block : blocks_) {
            report_.at(*block.opening);
            report_.require(false, "this block is never closed");
        }
        for (const auto& [index, subroutine] : subroutines_) {
            if (subroutine.defined) continue;
            report_.at(*subroutine.first_call);
            report_.require(false, "there is no label l{}", index);
        }
        report_.at(end);
        report_.expect(!in_subroutine_ || returned_, "the last subroutine must end with ret");
    }

private:
    bool innermost_is(Op op) const { return !blocks_.empty() && blocks_.back().opening->op == op; }

    void check_counter(const Instruction& instruction) {
        const auto uses_counter = [](const auto& operand) {
            return operand.relative && operand.relative->reg.file == File::LoopCounter;
        };
        const auto sources = instruction.sources();
        report_.expect(depth_.has_counter || !(uses_counter(instruction.destination) ||
                                               std::any_of(sources.begin(), sources.end(), uses_counter)),
                       "aL is used outside a loop");
    }

    bool open(const Instruction& instruction) {
        if (!report_.require(blocks_.size() < max_block_depth, "blocks nest more than {} deep", max_block_depth)) {
            return false;
        }
        blocks_.push_back({&instruction, depth_});
        if (blocks_.back().is_loop()) {
            depth_.has_counter |= instruction.op == Op::Loop;
            report_.expect(++depth_.loops != nesting_ + 1, "{} nests loops only {} deep", report_.profile, nesting_);
            return true;
        }
        unsigned& branches = is_dynamic(instruction) ? depth_.dynamic_branches : depth_.static_branches;
        report_.expect(++branches != branch_nesting + 1, "branches nest only {} deep", branch_nesting);
        return true;
    }

    bool begin_else() {
        const bool in_if = !blocks_.empty() && !blocks_.back().is_loop() && !blocks_.back().has_else;
        if (in_if) blocks_.back().has_else = true;
        return report_.require(in_if, "the innermost open block is not an if that lacks an else");
    }

    bool close(bool matches, std::string_view opening) {
        if (!report_.require(matches, "the innermost open block does not begin with {}", opening)) return false;
        depth_ = blocks_.back().outside;
        blocks_.pop_back();
        return true;
    }

    bool leave_loop() {
        const bool in_loop = std::any_of(blocks_.begin(), blocks_.end(), [](const Block& b) { return b.is_loop(); });
        return report_.require(in_loop, "it stands outside any loop or rep");
    }

    bool call(const Instruction& instruction) {
        const Register label = instruction.source[0].reg;
        Subroutine& callee = subroutines_[label.index];
        Depth inside = depth_;
        ++inside.calls;
        report_.expect(inside.calls != nesting_ + 1, "{} nests calls only {} deep", report_.profile, nesting_);
        callee.depth.merge(inside);
        if (!callee.first_call) callee.first_call = &instruction;
        return report_.require(!callee.defined, "{} must come after its calls", label) &&
               report_.require(inside.calls <= max_call_depth, "calls nest more than {} deep", max_call_depth);
    }

    bool begin_subroutine(const Instruction& instruction) {
        const Register label = instruction.source[0].reg;
        Subroutine& subroutine = subroutines_[label.index];
        const bool valid = report_.require(returned_, "it must follow the ret that ends the code before it") &&
                           report_.require(!subroutine.defined, "{} is defined twice", label);
        subroutine.defined = in_subroutine_ = true;
        returned_ = false;
        depth_ = subroutine.depth;
        return valid;
    }

    Report& report_;
    unsigned nesting_;
    Depth depth_;
    std::vector<Block> blocks_;
    std::map<unsigned, Subroutine> subroutines_;
    bool returned_ = false, in_subroutine_ = false;
};

void check_gradients(const Shader& shader, Report& report) {
    const std::vector<bool> diverges = find_divergence(shader);
    for (size_t i = 0; i < diverges.size(); ++i) {
        const Instruction& instruction = shader.instructions[i];
        const bool needs_gradient = instruction.op == Op::Dsx || instruction.op == Op::Dsy || instruction.op == Op::Tex;
        report.at(instruction);
        report.expect(!diverges[i] || !needs_gradient || instruction.source[0].reg.file != File::Temp,
                      "a temporary register has no gradient inside dynamic flow control");
    }
}

}  // namespace

void check_flow(const Shader& shader, Report& report) {
    FlowCheck check(report);
    for (const Instruction& instruction : shader.instructions) {
        if (!check.step(instruction)) return;
    }
    check.finish(end_offset(shader));
    if (report.is_strict()) check_gradients(shader, report);
}

}  // namespace reglaze::shader::rules
