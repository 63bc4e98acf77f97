#include "gl_backend/rendering/compiler.h"

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_undrawn_in_driver = 32;

}  // namespace

Compiler::Compiler(const std::string& cache_folder) {
    if (!driver_keeps_binaries() || cache_folder.empty()) return;
    const DriverInfo& driver = *driver_info();
    disk_.emplace(cache_folder,
                  fmt::format("{} {} {} {}", driver.vendor, driver.renderer, driver.version, sizeof(void*)));
}

ProgramName Compiler::build(ProgramSources sources) {
    const std::string text = std::string(sources.vertex).append(sources.pixel);
    if (const std::optional<ProgramBinary> binary = disk_ ? disk_->find(text) : std::nullopt)
        if (ProgramName loaded = load_binary(*binary, sources.separable())) return loaded;

    sources.retrievable = disk_.has_value();
    ProgramLink link(sources);
    if (!link.succeeded()) {
        log::error("The driver refused a shader, so draws with it are skipped:\n{}\n{}", link.messages(), text);
        return {};
    }
    ProgramName name = link.release_program();
    if (const std::optional<ProgramBinary> binary = disk_ ? binary_of(*name) : std::nullopt)
        disk_->store(text, *binary);
    return name;
}

ProgramName Compiler::build_separable(const Program& program) {
    if (program.stage == Stage::Pixel) return build({.pixel = program.source});
    return build({.vertex = program.source, .captured = program.uses.captured});
}

void Compiler::precompile(Program& program) {
    Compiled& compiled = programs_[&program];
    if (compiled.separable) return;
    if (undrawn_in_driver_.size() < max_undrawn_in_driver) {
        undrawn_in_driver_.insert(&program);
        compiled.separable = build_separable(program);
    } else if (disk_ && !disk_->contains(program.source)) {
        build_separable(program);
    }
}

GLuint Compiler::separable_for_drawing(Program& program) {
    Compiled& compiled = programs_[&program];
    if (!compiled.separable) compiled.separable = build_separable(program);
    undrawn_in_driver_.erase(&program);
    program.source = std::string();
    return **compiled.separable;
}

Compiler::Paired Compiler::pair(Program& vertex, Program& pixel) {
    if (vertex.separable) {
        const GLuint vertex_name = separable_for_drawing(vertex), pixel_name = separable_for_drawing(pixel);
        return {.pipeline = vertex_name && pixel_name ? create_pipeline(vertex_name, pixel_name) : PipelineName()};
    }
    const std::string vertex_source = shader::match_interpolation(vertex.source, pixel.uses);
    ProgramName linked = build({vertex_source, pixel.source, vertex.uses.captured});
    if (linked) assign_bindings(*linked, vertex.uses, pixel.uses);
    return {.linked = std::move(linked)};
}

ProgramBinding Compiler::find(Program* vertex, Program* pixel) {
    if (!vertex || !pixel) return {};
    auto found = pairs_.find({vertex, pixel});
    if (found == pairs_.end()) {
        programs_[vertex].partners.insert(pixel);
        programs_[pixel].partners.insert(vertex);
        found = pairs_.emplace(Pair{vertex, pixel}, pair(*vertex, *pixel)).first;
    }
    return {*found->second.linked, *found->second.pipeline};
}

bool Compiler::forget(const Program& program, GLuint pipeline) {
    const auto compiled = programs_.extract(&program);
    if (!compiled) return false;
    undrawn_in_driver_.erase(&program);
    bool among = false;
    for (const Program* partner : compiled.mapped().partners) {
        if (const auto other = programs_.find(partner); other != programs_.end())
            other->second.partners.erase(&program);
        const auto paired =
            pairs_.extract(program.stage == Stage::Vertex ? Pair{&program, partner} : Pair{partner, &program});
        among |= paired && *paired.mapped().pipeline == pipeline;
    }
    return among;
}

}  // namespace reglaze::gl
