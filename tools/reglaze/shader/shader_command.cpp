#include "tools/reglaze/shader/shader_command.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <utility>

#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/assembly/source_text.h"
#include "shader_translate/translate.h"
#include "tools/reglaze/shader/cross_compiler.h"
#include "tools/reglaze/shader/shader_file.h"

namespace reglaze::cli {
namespace {

using namespace shader;

constexpr std::string_view standard_stream = "-";

struct Arguments {
    std::string input, output{standard_stream}, target = "glsl";
    std::vector<std::string> samplers;
    bool lenient = false, software = false, strict_multiply = false;
};

constexpr std::pair<std::string_view, SamplerKind> sampler_kinds[] = {{"2d", SamplerKind::Texture2D},
                                                                      {"cube", SamplerKind::Cube},
                                                                      {"volume", SamplerKind::Volume},
                                                                      {"shadow", SamplerKind::Shadow}};

using SamplerKinds = std::array<SamplerKind, pixel_samplers>;

// Returns false unless the text is like "3=cube" or "s3=cube".
bool apply_sampler_option(std::string_view text, SamplerKinds& kinds) {
    if (text.starts_with('s')) text.remove_prefix(1);
    for (size_t index = 0; index < kinds.size(); ++index) {
        for (const auto& [name, kind] : sampler_kinds) {
            if (text != fmt::format("{}={}", index, name)) continue;
            kinds[index] = kind;
            return true;
        }
    }
    return false;
}

// Guesses the kind of each sampler, which a device would take from the bound textures.
SamplerKinds choose_samplers(const Shader& shader, const Arguments& arguments) {
    const Translation plain =
        shader.profile.is_vertex() ? translate(shader, VertexKey{}) : translate(shader, PixelKey{});
    SamplerKinds kinds = plain.uses.declared_samplers;
    for (const Instruction& instruction : shader.instructions) {
        const Op op = instruction.op;
        if (op == Op::TexM3x3Tex || op == Op::TexM3x3Spec || op == Op::TexM3x3VSpec) {
            kinds[instruction.destination.reg.index] = SamplerKind::Cube;
        }
    }
    for (const std::string& option : arguments.samplers) apply_sampler_option(option, kinds);
    return kinds;
}

std::string to_glsl(const Shader& shader, const Arguments& arguments) {
    const SamplerKinds samplers = choose_samplers(shader, arguments);
    if (shader.profile.is_pixel()) {
        const PixelKey key{.samplers = samplers, .zero_times_anything_is_zero = arguments.strict_multiply};
        return translate(shader, key, Comments::SourceInstructions).text;
    }
    VertexKey key{.software = arguments.software || shader.profile.is_software(),
                  .zero_times_anything_is_zero = arguments.strict_multiply};
    std::copy_n(samplers.begin(), key.samplers.size(), key.samplers.begin());
    return translate(shader, key, Comments::SourceInstructions).text;
}

std::string bytes_of(std::span<const uint32_t> words) {
    return {reinterpret_cast<const char*>(words.data()), words.size_bytes()};
}

std::string convert(const Shader& shader, const Arguments& arguments) {
    const std::string& target = arguments.target;
    if (target == "asm") return disassemble(shader);
    if (target == "bytecode") return bytes_of(shader.tokens);
    std::string glsl = to_glsl(shader, arguments);
    if (target == "glsl") return glsl;
    const std::vector<uint32_t> spirv = compile_to_spirv(glsl, shader.profile.stage);
    if (target == "spirv") return bytes_of(spirv);
    return cross_compile(spirv, target == "essl" ? Language::Essl : target == "msl" ? Language::Msl : Language::Hlsl);
}

using Stream = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

Stream open_stream(const std::string& path, const char* mode, std::FILE* standard) {
    if (path == standard_stream) return {standard, std::fflush};
    return {std::fopen(path.c_str(), mode), std::fclose};
}

[[noreturn]] void fail_to(std::string_view verb, const std::string& path) {
    throw std::runtime_error(fmt::format("cannot {} {}: {}", verb, path, std::strerror(errno)));
}

// Stops where any shader would be too long, so that an endless input is refused too.
std::string read_input(const std::string& path) {
    const Stream stream = open_stream(path, "rb", stdin);
    std::string bytes;
    char chunk[4096];
    while (stream && bytes.size() < max_source_bytes && !std::feof(stream.get()) && !std::ferror(stream.get())) {
        bytes.append(chunk, std::fread(chunk, 1, sizeof chunk, stream.get()));
    }
    if (!stream || std::ferror(stream.get())) fail_to("read", path);
    return bytes;
}

void write_output(const std::string& path, std::string_view bytes) {
    const Stream stream = open_stream(path, "wb", stdout);
    if (!stream || std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) != bytes.size() ||
        std::fflush(stream.get()) != 0) {
        fail_to("write", path == standard_stream ? "to standard output" : path);
    }
}

Exit run(const Arguments& arguments) {
    for (const std::string& option : arguments.samplers) {
        if (SamplerKinds scratch{}; apply_sampler_option(option, scratch)) continue;
        fmt::print(stderr, "--sampler: '{}' is not N=TYPE, with N from 0 to 15 and 2d, cube, volume or shadow\n",
                   option);
        return Exit::Usage;
    }
    const ShaderFile file =
        load_shader(arguments.input == standard_stream ? "<stdin>" : arguments.input, read_input(arguments.input),
                    arguments.lenient ? Strictness::Device : Strictness::Tool,
                    arguments.software ? software_vertex_constants : hardware_vertex_constants);
    for (const std::string& error : file.errors) fmt::print(stderr, "{}\n", error);
    if (!file.errors.empty()) return Exit::Failure;
    write_output(arguments.output, convert(file.shader, arguments));
    return Exit::Success;
}

}  // namespace

Command shader_command() {
    const auto arguments = std::make_shared<Arguments>();
    return {
        .name = "shader",
        .summary = "Check a Direct3D 8 or 9 shader and convert it",
        .footer =
            "Examples:\n"
            "  reglaze shader water.psh --sampler 2=cube\n"
            "  reglaze shader dumped.bin --to asm\n"
            "  reglaze shader skin.vsh --to msl -o skin.metal",
        .options =
            {
                {"file",
                 "Assembly or bytecode, told apart by content; - is standard input",
                 &arguments->input,
                 "FILE",
                 {},
                 true},
                {"--to",
                 "What to write (default: glsl)",
                 &arguments->target,
                 "FORMAT",
                 {"glsl", "asm", "bytecode", "spirv", "essl", "msl", "hlsl"}},
                {"-o,--output", "Where to write (default: standard output)", &arguments->output, "OUT"},
                {"--sampler", "The texture of a sampler or stage: 2d, cube, volume or shadow", &arguments->samplers,
                 "N=TYPE"},
                {"--lenient", "Apply only the rules that a device applies", &arguments->lenient},
                {"--software", "Allow the 8192 constants of software vertex processing", &arguments->software},
                {"--strict-multiply", "Expect infinities in constants, inputs and textures too",
                 &arguments->strict_multiply},
            },
        .run = [arguments] { return run(*arguments); },
    };
}

}  // namespace reglaze::cli
