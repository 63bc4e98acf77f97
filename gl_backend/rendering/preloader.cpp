#include "gl_backend/rendering/preloader.h"

#include <algorithm>
#include <exception>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/hash.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/process.h"
#include "shader_translate/translate.h"

namespace reglaze::gl {
namespace {

// The general programs contain most of what the generators can write, in the driver's version of GLSL.
uint64_t generation_of_text() {
    const shader::GlslTarget& target = driver_info()->glsl;
    const ProgramText general{translate(shader::FixedVertexKey{.shared = {.general = true}}, target).text,
                              translate(shader::FixedPixelKey{.shared = {.general = true}}, target).text};
    constexpr std::string_view version = REGLAZE_VERSION;
    return hash_bytes(version.data(), version.size(), general.hash());
}

}  // namespace

Preloader::Preloader(Linker& linker, const std::string& cache_folder) : linker_(linker) {
    if (cache_folder.empty()) return;
    std::vector<ProgramHistory::Entry> entries;
    try {
        entries = history_.emplace(cache_folder, platform::executable_path(), generation_of_text()).read_entries();
    } catch (const std::exception& failure) {
        history_.reset();
        log::warning("The shaders of earlier runs cannot be loaded ahead: {}", failure.what());
    }
    for (const ProgramHistory::Entry& entry : entries) {
        // A later entry for the same text replaces one that was damaged.
        const auto [place, is_new] = by_text_.insert_or_assign(entry.text_hash, Known{entry});
        if (!is_new) continue;
        for (const uint64_t shader : entry.shaders)
            if (shader) shaders_[shader].programs.push_back(&place->second);
        if (entry.shaders == ShaderHashes{}) due_.push_back(&place->second);
    }
}

bool Preloader::has_its_shaders(const Known& known) const {
    return known.entry && std::ranges::all_of(known.entry->shaders, [&](uint64_t shader) {
               const auto found = shaders_.find(shader);
               return !shader || (found != shaders_.end() && found->second.copies > 0);
           });
}

bool Preloader::add_shader(uint64_t shader) {
    const auto found = shaders_.find(shader);
    if (found == shaders_.end() || found->second.copies++ > 0) return false;
    due_.insert(due_.end(), found->second.programs.begin(), found->second.programs.end());
    return true;
}

void Preloader::remove_shader(uint64_t shader) {
    const auto found = shaders_.find(shader);
    if (found == shaders_.end() || found->second.copies == 0 || --found->second.copies > 0) return;
    const std::vector<Known*>& programs = found->second.programs;
    std::erase_if(due_, [&](Known* known) { return std::ranges::find(programs, known) != programs.end(); });
    for (Known* known : programs) {
        known->taken = false;
        if (const SharedJob job = std::exchange(known->job, nullptr)) {
            linker_.cancel(*job);
            --held_;
        }
    }
}

void Preloader::load_next() {
    Known& known = *due_.front();
    due_.pop_front();
    if (known.taken || known.job || !has_its_shaders(known)) return;
    std::optional<ProgramText> text = history_->read_text(*known.entry);
    if (!text) {
        known.damaged = true;
        return;
    }
    known.job = std::make_shared<LinkJob>(std::move(*text));
    ++held_;
    linker_.start_ahead(known.job);
}

SharedJob Preloader::take(const ProgramText& text) {
    const auto found = by_text_.find(text.hash());
    if (found == by_text_.end()) return nullptr;
    found->second.taken = true;
    if (found->second.job) --held_;
    return std::exchange(found->second.job, nullptr);
}

void Preloader::remember(const ProgramText& text, const ShaderHashes& shaders) {
    if (!history_) return;
    const auto [place, is_new] = by_text_.try_emplace(text.hash());
    if (is_new || std::exchange(place->second.damaged, false)) history_->add(text, shaders);
}

}  // namespace reglaze::gl
