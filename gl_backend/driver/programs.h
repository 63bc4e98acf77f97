// Compiles, links and binds GL programs, with or without separable programs, bindings in GLSL and program binaries.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gl_backend/driver/gl_name.h"
#include "gl_backend/driver/program_binary.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::gl {

// With only one stage, the program is separable.
struct ProgramSources {
    std::string_view vertex, pixel;
    // Nvidia's driver for Windows reads these names as late as the link, so they must outlive the ProgramLink.
    // Source: Magnum, nv-windows-dangling-transform-feedback-varying-names.
    std::span<const std::string> captured;
    bool retrievable = false;  // binary_of() will be called.

    bool separable() const { return vertex.empty() || pixel.empty(); }
};

// A program on its way through the driver's compiler.
class ProgramLink {
public:
    explicit ProgramLink(const ProgramSources& sources);

    // This needs Feature::ParallelShaderCompile, and does not wait.
    bool is_complete() const;
    // Waits for the driver.
    bool succeeded() const;
    std::string messages() const;
    // Frees what the driver keeps for linking again, which is most of a program's memory.
    ProgramName release_program();

private:
    ProgramName program_;
    std::vector<ShaderName> shaders_;
    std::vector<const char*> captured_;
};

bool driver_keeps_binaries();
std::optional<ProgramBinary> binary_of(GLuint program);
// The result is empty if the driver refuses the binary.
ProgramName load_binary(const ProgramBinary& binary, bool separable);

// Connects a linked program to its blocks and texture units, for GLSL that cannot say so itself. It leaves the program
// in use.
void assign_bindings(GLuint program, const shader::Interface& vertex, const shader::Interface& pixel);

PipelineName create_pipeline(GLuint vertex, GLuint pixel);

// A draw uses either a linked program or a pipeline of separable ones.
struct ProgramBinding {
    GLuint program = 0, pipeline = 0;
    uint32_t whole_blocks = 0;  // See BlockBindings::set_whole_blocks().
    bool is_general = false;    // A general program stands in, and setting its uniforms may have put it in use.
    explicit operator bool() const { return program || pipeline; }
};
void update(ProgramBinding& current, const ProgramBinding& wanted, bool force);

}  // namespace reglaze::gl
