// The programs that a device has needed, by shader and key, on the program's thread. Asking for a new one generates
// its GLSL and starts its compilation. Lookups throw std::bad_alloc.
#pragma once

#include <memory>

#include "gl_backend/commands/program.h"
#include "shader_translate/translate.h"

namespace reglaze::gl {

class Recorder;

class ProgramCache {
public:
    explicit ProgramCache(Recorder& recorder);
    ~ProgramCache();

    Program& find(const shader::Shader& shader, const shader::VertexKey& key);
    Program& find(const shader::FixedVertexKey& key);
    // These fill in the key's linkage for a vertex program that writes `written`.
    Program& find(const shader::Shader& shader, const shader::PixelKey& key, const shader::Varyings& written);
    Program& find(const shader::FixedPixelKey& key, const shader::Varyings& written);

    // Sets `program.batched`, unless memory has run out.
    void add_batched(Program& program) noexcept;
    // Destroys the programs of a shader that is about to go.
    void forget(const shader::Shader& shader) noexcept;

    void clear() noexcept;

    uint64_t created() const { return created_; }

private:
    struct Tables;

    template <class Variant>
    Program& find_or_create(const Variant& variant);
    template <class Variant>
    Program& find_linked(const Variant& variant, const shader::Varyings& written);

    Recorder& recorder_;
    std::unique_ptr<Tables> tables_;
    uint64_t created_ = 0;
};

}  // namespace reglaze::gl
