// Turns the GLSL of programs into GL objects, through the disk cache.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "gl_backend/commands/program.h"
#include "gl_backend/driver/programs.h"
#include "gl_backend/host/hash.h"
#include "gl_backend/rendering/disk_cache.h"

namespace reglaze::gl {

class Compiler {
public:
    explicit Compiler(const std::string& cache_folder);

    // Compiles what has not been compiled yet. The result is empty if either program is missing or was refused.
    ProgramBinding find(Program* vertex, Program* pixel);
    // Deletes the program's GL objects, and says whether `pipeline` was among them.
    bool forget(const Program& program, GLuint pipeline);

    // Compiles a separable program that no draw has used yet. Only a few such programs stay in the driver, where each
    // may take a megabyte. The others wait in the disk cache.
    void precompile(Program& program);

private:
    struct Pair {
        const Program *vertex, *pixel;
    };
    struct Compiled {
        std::optional<ProgramName> separable;  // The name is empty if the driver refused the program.
        std::unordered_set<const Program*> partners;
    };
    struct Paired {
        ProgramName linked;
        PipelineName pipeline;
    };

    ProgramName build(ProgramSources sources);
    ProgramName build_separable(const Program& program);
    GLuint separable_for_drawing(Program& program);
    Paired pair(Program& vertex, Program& pixel);

    std::optional<DiskCache> disk_;
    std::unordered_map<const Program*, Compiled> programs_;
    std::unordered_set<const Program*> undrawn_in_driver_;
    ByteMap<Pair, Paired> pairs_;
};

}  // namespace reglaze::gl
