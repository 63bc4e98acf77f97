// Decides when to compile or load the programs that no draw has needed yet. That happens while the render thread has
// nothing else to do. Where the render thread does the work itself, it happens only while the game seems to be loading,
// so that it causes no stutter in play.
#pragma once

#include <chrono>
#include <list>
#include <unordered_map>

#include "gl_backend/rendering/compiler.h"

namespace reglaze::gl {

class Precompiler {
public:
    Precompiler(Linker& linker, Preloader& preloader, Compiler& compiler);

    void add(Program& program);
    void add_shader(uint64_t shader_hash);
    void forget(const Program& program);
    // Returns false if there is nothing to do for now.
    bool compile_next();
    // Keeps the background busy even if the render thread is never idle.
    void end_frame();

private:
    void note_loading();

    Linker& linker_;
    Preloader& preloader_;
    Compiler& compiler_;
    const bool in_background_;
    std::list<Program*> waiting_;
    std::unordered_map<const Program*, std::list<Program*>::iterator> places_;
    std::chrono::steady_clock::time_point deadline_;
};

}  // namespace reglaze::gl
