#include "gl_backend/rendering/precompiler.h"

namespace reglaze::gl {
namespace {

// The game counts as loading for this long after it has created a shader.
constexpr std::chrono::seconds loading_time(3);

}  // namespace

void Precompiler::add(Program& program) {
    std::list<Program*> added{&program};
    places_[&program] = added.begin();
    waiting_.splice(waiting_.end(), added);
    deadline_ = std::chrono::steady_clock::now() + loading_time;
}

void Precompiler::forget(const Program& program) {
    if (const auto place = places_.extract(&program)) waiting_.erase(place.mapped());
}

bool Precompiler::compile_next() {
    if (waiting_.empty() || std::chrono::steady_clock::now() > deadline_) return false;
    Program& program = *waiting_.front();
    forget(program);
    compiler_.precompile(program);
    return true;
}

}  // namespace reglaze::gl
