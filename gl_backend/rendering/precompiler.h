// Decides when to compile the programs that no draw has needed yet. That happens only while the render thread has
// nothing else to do, and only while the game seems to be loading, so that it causes no stutter in play.
#pragma once

#include <chrono>
#include <list>
#include <unordered_map>

#include "gl_backend/rendering/compiler.h"

namespace reglaze::gl {

class Precompiler {
public:
    explicit Precompiler(Compiler& compiler) : compiler_(compiler) {}

    void add(Program& program);
    void forget(const Program& program);
    // Returns false if there is nothing to do for now.
    bool compile_next();

private:
    Compiler& compiler_;
    std::list<Program*> waiting_;
    std::unordered_map<const Program*, std::list<Program*>::iterator> places_;
    std::chrono::steady_clock::time_point deadline_;
};

}  // namespace reglaze::gl
