// Translates a shader's constant registers. Those that it defines become literals, and the others become members of a
// block.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

class Constants {
public:
    Constants(const Shader& shader, Program& program);

    std::string vector(unsigned index);
    std::string relative_vector(std::string_view index);
    std::string integers(unsigned index);
    std::string boolean(unsigned index);

    // Call this once all the code has been written.
    void declare();

private:
    const Instruction* definition(Register reg) const;
    std::string element(std::string_view index) const;
    void use_flow_block();
    void declare_literals();
    void declare_packed();
    void declare_array();
    void declare_block(const std::string& members, unsigned count);

    Program& program_;
    std::map<uint32_t, const Instruction*> definitions_;  // The key is the result of register_bits().
    std::set<uint16_t> literals_read_, uniforms_read_;
    bool clamped_;
    bool relative_ = false;
    unsigned array_size_ = pixel_constants;  // Relative addressing can reach this many constants.
    bool large_ = false;                     // The constants do not fit in a uniform block.
    bool in_texture_ = false;                // The target has no storage block for so many constants.
    std::string_view prefix_;
};

}  // namespace reglaze::shader
