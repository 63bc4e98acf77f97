// Keeps the programs that a device has needed, by shader and key. Asking for a new one generates its GLSL, which the
// render thread compiles for the first draw. Everything that can create a program throws std::bad_alloc.
#pragma once

#include <memory>

#include "gl_backend/commands/program.h"
#include "shader_translate/bytecode/bytecode.h"
#include "shader_translate/translate.h"

namespace reglaze::gl {

class Recorder;

class ProgramCache {
public:
    explicit ProgramCache(Recorder& recorder);
    ~ProgramCache();

    Program& find(const shader::Bytecode& shader, const shader::VertexKey& key);
    Program& find(const shader::FixedVertexKey& key);
    // These fill in the key's linkage for a vertex program that writes `written`.
    Program& find(const shader::Bytecode& shader, const shader::PixelKey& key, const shader::Varyings& written);
    Program& find(const shader::FixedPixelKey& key, const shader::Varyings& written);

    // Has the general programs of fixed function compiled, if the driver is to use them. Call this for each context.
    void precompile_general_programs() noexcept;
    // Call this for each new shader, so that the programs that it needed in earlier runs are loaded.
    void add(const shader::Bytecode& shader) noexcept;
    // These have a program compiled before any draw needs it, unless too many such programs are waiting for one. Where
    // general programs are used, it is the key's general form. Otherwise a pixel program is linked to a vertex program
    // that writes all that it reads.
    void precompile(const shader::Bytecode& shader, const shader::VertexKey& key);
    void precompile(const shader::Bytecode& shader, const shader::PixelKey& key);

    // Sets `program.batched`, unless memory has run out.
    void add_batched(Program& program) noexcept;
    // Destroys the programs of a shader that is about to go.
    void forget(const shader::Bytecode& shader) noexcept;

    void clear() noexcept;

    uint64_t created() const { return created_; }

private:
    struct Tables;

    template <class Variant>
    Program& find_or_create(const Variant& variant);
    template <class Variant>
    void add_general(Program& program, const Variant& variant);
    template <class Variant>
    Program& find_linked(const Variant& variant, const shader::Varyings& written);
    template <class Variant>
    void precompile(const Variant& variant);
    Program& mark_used(Program& program) noexcept;

    Recorder& recorder_;
    std::unique_ptr<Tables> tables_;
    uint64_t created_ = 0;
    size_t unused_bytes_ = 0;  // This is the GLSL of the precompiled programs that no draw has asked for.
};

}  // namespace reglaze::gl
