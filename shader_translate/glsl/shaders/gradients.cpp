#include "shader_translate/glsl/shaders/gradients.h"

#include <algorithm>

#include "shader_translate/bytecode/divergence.h"

namespace reglaze::shader {
namespace {

Gradients::Pair names_of(size_t index) { return {fmt::format("dx{}", index), fmt::format("dy{}", index)}; }

bool is_fixed_input(const Source& source) {
    const File file = source.reg.file;
    return !source.relative && (file == File::Input || file == File::Texture || file == File::Misc);
}

}  // namespace

Gradients::Gradients(const Shader& shader) : shader_(shader), diverges_(find_divergence(shader)) {}

std::optional<Gradients::Pair> Gradients::precomputed(const Instruction& instruction, const std::string& value) {
    if (!diverges_[&instruction - shader_.instructions.data()] || !is_fixed_input(instruction.source[0])) {
        return std::nullopt;
    }
    const size_t index = std::find(values_.begin(), values_.end(), value) - values_.begin();
    if (index == values_.size()) values_.push_back(value);
    return names_of(index);
}

void Gradients::declare(Program& program) const {
    for (size_t index = 0; index < values_.size(); ++index) {
        const Pair names = names_of(index);
        program.global("vec4 {0} = dFdx({2}), {1} = dFdy({2});", names.dx, names.dy, values_[index]);
    }
}

}  // namespace reglaze::shader
