#include "gl_backend/rendering/precompiler.h"

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {
namespace {

// The game counts as loading for this long after it has created a device or a shader.
constexpr std::chrono::seconds loading_time(3);

}  // namespace

Precompiler::Precompiler(Linker& linker, Preloader& preloader, Compiler& compiler)
    : linker_(linker),
      preloader_(preloader),
      compiler_(compiler),
      in_background_(driver_info()->uses_general_programs()) {
    note_loading();
}

void Precompiler::note_loading() { deadline_ = std::chrono::steady_clock::now() + loading_time; }

void Precompiler::add_shader(uint64_t shader_hash) {
    if (preloader_.add_shader(shader_hash)) note_loading();
}

void Precompiler::add(Program& program) {
    std::list<Program*> added{&program};
    places_[&program] = added.begin();
    waiting_.splice(waiting_.end(), added);
    note_loading();
}

void Precompiler::forget(const Program& program) {
    if (const auto place = places_.extract(&program)) waiting_.erase(place.mapped());
}

bool Precompiler::compile_next() {
    if (waiting_.empty() && !preloader_.has_work()) return false;
    if (in_background_ ? !linker_.has_room_ahead() : std::chrono::steady_clock::now() > deadline_) return false;
    // What the game has drawn with before is likelier to be needed than a guess.
    if (preloader_.has_work()) {
        preloader_.load_next();
        return true;
    }
    Program& program = *waiting_.front();
    forget(program);
    compiler_.precompile(program);
    return true;
}

void Precompiler::end_frame() {
    if (!in_background_) return;
    linker_.end_frame();
    compile_next();
}

}  // namespace reglaze::gl
