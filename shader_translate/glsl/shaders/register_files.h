// Declares a shader's registers, apart from constants, as variables with their Direct3D names. It also connects them to
// the program's attributes, varyings and targets.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

class RegisterFiles {
public:
    RegisterFiles(const Shader& shader, Program& program);

    std::string name(Register reg);
    // Only inputs and the outputs of vs_3_0 can be addressed relatively.
    std::string relative_name(File file, std::string_view index);

    // Copies the output registers to the program's outputs, after the last instruction.
    void write_outputs();
    // Call this once all the code has been written.
    void declare();

private:
    bool is_used(Register reg) const { return used_[static_cast<size_t>(reg.file)] >> reg.index & 1; }
    bool is_array(File file) const { return arrays_ >> static_cast<unsigned>(file) & 1; }

    void write_vertex_outputs();
    void write_declared_vertex_outputs();
    void write_pixel_outputs();

    void declare(File file);
    std::string initial_value(Register reg);
    std::string input_value(Register reg);
    std::string declared_pixel_input(Register reg);
    std::string_view unwritten_output(Register reg) const;

    const Shader& shader_;
    Program& program_;
    // This has a bit for each register.
    std::array<uint32_t, static_cast<size_t>(File::Predicate) + 1> used_{};
    uint32_t arrays_ = 0;  // This has a bit for each File.
};

}  // namespace reglaze::shader
