// Turns the GLSL of programs into GL objects, and lets general programs draw while specialised ones are being linked.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "gl_backend/commands/program.h"
#include "gl_backend/driver/general_uniforms.h"
#include "gl_backend/host/hash.h"
#include "gl_backend/rendering/preloader.h"

namespace reglaze::gl {

class Compiler {
public:
    Compiler(Linker& linker, Preloader& preloader) : linker_(linker), preloader_(preloader) {}

    // Waits for the driver only if no general program can draw instead. The result is empty if either program is
    // missing or was refused.
    ProgramBinding find(Program* vertex, Program* pixel);
    // Deletes the program's GL objects, and says whether `pipeline` was among them.
    bool forget(const Program& program, GLuint pipeline);

    // Compiles a separable program that no draw has used yet. Only a few such programs stay in the driver, where each
    // may take a megabyte. The others wait in the disk cache.
    void precompile(Program& program);
    // Starts linking a pair that is to stay in the driver.
    void prepare(Program& vertex, Program& pixel);

private:
    // A separable program is linked by itself, and has null for the other stage.
    struct Stages {
        Program *vertex = nullptr, *pixel = nullptr;
        bool operator==(const Stages&) const = default;
    };
    struct Entry {
        std::optional<ProgramBinding> binding;  // A pair has this once it needs no general program.
        PipelineName pipeline;
        SharedJob job;
        bool given_to_linker = false, drawn = false, has_bindings = false;
        std::unique_ptr<GeneralUniforms> uniforms;
    };

    static std::vector<Stages> linked_together(Stages pair);
    static std::optional<Stages> general_of(Stages stages);
    static ProgramText text_of(Stages stages);

    Entry& entry_of(Stages stages);
    Entry& with_job(Stages stages);
    Entry& for_drawing(Stages stages);
    void start_here(Entry& entry);
    void start_in_background(Entry& entry, bool urgent);
    bool is_linked_or_coming(Entry& entry);
    Stages choose(Stages wanted);
    GLuint wait_for(Stages stages);
    ProgramBinding link_pair(Stages pair);

    Linker& linker_;
    Preloader& preloader_;
    ByteMap<Stages, Entry> entries_;
    std::unordered_map<const Program*, std::unordered_set<Program*>> partners_;
    std::unordered_set<const Program*> undrawn_in_driver_;
};

}  // namespace reglaze::gl
