#include "d3d9/shaders/shader_dump.h"

#include <fstream>

#include "gl_backend/host/hash.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/path.h"
#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/translate.h"

namespace reglaze::d3d9 {

void dump_shader(const shader::Shader& code, const std::string& folder) {
    const std::string_view tokens(reinterpret_cast<const char*>(code.tokens.data()),
                                  code.tokens.size() * sizeof(uint32_t));
    const std::string stem =
        fmt::format("{}/{}_{:016x}", folder, name_of(code.profile), hash_bytes(tokens.data(), tokens.size()));
    const auto write = [&](const char* extension, std::string_view contents) {
        std::ofstream file(platform::to_path(stem + extension), std::ios::binary);
        if (!(file << contents << std::flush)) log::unsupported("Shaders cannot be written to {}", folder);
    };
    std::error_code ignored;
    std::filesystem::create_directories(platform::to_path(folder), ignored);
    constexpr auto comments = shader::Comments::SourceInstructions;
    write(".bin", tokens);
    write(".asm", disassemble(code));
    write(".glsl", code.profile.is_vertex() ? translate(code, shader::VertexKey{}, comments).text
                                            : translate(code, shader::PixelKey{}, comments).text);
}

}  // namespace reglaze::d3d9
