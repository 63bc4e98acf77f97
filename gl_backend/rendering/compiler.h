// Turns programs into GL objects, on the render thread, and pairs them in pipelines.
#pragma once

#include <optional>
#include <unordered_map>

#include "gl_backend/commands/program.h"
#include "gl_backend/driver/gl_name.h"
#include "gl_backend/host/hash.h"
#include "gl_backend/rendering/disk_cache.h"

namespace reglaze::gl {

class Compiler {
public:
    explicit Compiler(const std::string& cache_folder);

    // Does not ask for the result, so that a driver may compile on threads of its own.
    void start(Program& program);
    // Zero if either program is missing or was refused.
    GLuint pipeline(Program* vertex, Program* pixel);
    // Deletes the program's GL objects, and says whether `pipeline` was among them.
    bool forget(const Program& program, GLuint pipeline);

private:
    struct Compiled {
        ProgramName name;
        ShaderName unchecked;  // until the result has been asked for
    };
    struct Pair {
        const Program *vertex, *pixel;
    };

    ProgramName load(const Program& program);
    void store(const Program& program, GLuint name);
    GLuint finish(Program& program);

    std::optional<DiskCache> disk_;
    std::unordered_map<const Program*, Compiled> programs_;
    ByteMap<Pair, PipelineName> pipelines_;
};

}  // namespace reglaze::gl
