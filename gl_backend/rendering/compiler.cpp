#include "gl_backend/rendering/compiler.h"

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_undrawn_in_driver = 32;

bool was_refused(const LinkJob& job) { return job.done() && !job.program(); }

}  // namespace

std::vector<Compiler::Stages> Compiler::linked_together(Stages pair) {
    if (!pair.vertex->separable) return {pair};
    return {{.vertex = pair.vertex}, {.pixel = pair.pixel}};
}

std::optional<Compiler::Stages> Compiler::general_of(Stages stages) {
    for (Program** program : {&stages.vertex, &stages.pixel}) {
        if (*program && !(*program)->general) return std::nullopt;
        if (*program) *program = (*program)->general;
    }
    return stages;
}

ProgramText Compiler::text_of(Stages stages) {
    if (!stages.pixel) return {.vertex = stages.vertex->source};
    if (!stages.vertex) return {.pixel = stages.pixel->source};
    return {shader::match_interpolation(stages.vertex->source, stages.pixel->uses), stages.pixel->source};
}

Compiler::Entry& Compiler::entry_of(Stages stages) {
    if (stages.vertex) partners_[stages.vertex].insert(stages.pixel);
    if (stages.pixel) partners_[stages.pixel].insert(stages.vertex);
    return entries_[stages];
}

Compiler::Entry& Compiler::with_job(Stages stages) {
    Entry& entry = entry_of(stages);
    if (entry.job) return entry;
    ProgramText text = text_of(stages);
    entry.job = preloader_.take(text);
    entry.given_to_linker = entry.job != nullptr;
    if (!entry.job)
        entry.job = std::make_shared<LinkJob>(
            std::move(text), stages.vertex ? stages.vertex->uses.captured : std::vector<std::string>());
    return entry;
}

Compiler::Entry& Compiler::for_drawing(Stages stages) {
    Entry& entry = with_job(stages);
    if (std::exchange(entry.drawn, true)) return entry;
    Program& program = stages.vertex ? *stages.vertex : *stages.pixel;
    const auto hash_of = [](const Program* stage) { return stage ? stage->shader_hash : 0; };
    if (!program.uses.is_general && program.uses.captured.empty())
        preloader_.remember(text_of(stages), {hash_of(stages.vertex), hash_of(stages.pixel)});
    undrawn_in_driver_.erase(&program);
    if (program.separable) std::string().swap(program.source);
    return entry;
}

void Compiler::start_here(Entry& entry) {
    if (!std::exchange(entry.given_to_linker, true)) linker_.start(*entry.job);
}

void Compiler::start_in_background(Entry& entry, bool urgent) {
    if (!std::exchange(entry.given_to_linker, true) && !entry.job->done())
        linker_.start_in_background(entry.job, urgent);
}

bool Compiler::is_linked_or_coming(Entry& entry) {
    return (entry.given_to_linker || linker_.load(*entry.job)) && !was_refused(*entry.job);
}

void Compiler::precompile(Program& program) {
    const Stages stages = program.stage == Stage::Vertex ? Stages{.vertex = &program} : Stages{.pixel = &program};
    if (entries_.contains(stages)) return;
    if (undrawn_in_driver_.size() < max_undrawn_in_driver) {
        undrawn_in_driver_.insert(&program);
        if (Entry& entry = with_job(stages); !std::exchange(entry.given_to_linker, true))
            linker_.start_ahead(entry.job);
    } else if (linker_.keeps_programs() && !linker_.has_kept(program.source)) {
        linker_.start_ahead(std::make_shared<LinkJob>(text_of(stages)));
    }
}

void Compiler::prepare(Program& vertex, Program& pixel) {
    for (const Stages stages : linked_together({&vertex, &pixel})) start_in_background(with_job(stages), true);
}

// Starts what has to be linked, without waiting, and returns what the draw is to use.
Compiler::Stages Compiler::choose(Stages wanted) {
    const std::optional<Stages> general = general_of(wanted);
    if (general && driver_info()->needs(Workaround::OnlyGeneralPrograms)) {
        start_here(for_drawing(*general));
        return *general;
    }
    Entry& own = for_drawing(wanted);
    if (!general) {
        start_here(own);
        return wanted;
    }
    // A shader's general form stays ready for its other states, and so no longer counts as undrawn.
    Entry& stand_in = for_drawing(*general);
    if (is_linked_or_coming(own) && own.job->done()) return wanted;
    if (is_linked_or_coming(stand_in)) return *general;
    // The draw has to wait for one of the two, and the specialised one is the quicker to compile.
    start_here(own);
    return wanted;
}

GLuint Compiler::wait_for(Stages stages) {
    Entry& entry = for_drawing(stages);
    linker_.wait(*entry.job);
    const GLuint name = entry.job->program();
    if (name && stages.vertex && stages.pixel && !std::exchange(entry.has_bindings, true))
        assign_bindings(name, stages.vertex->uses, stages.pixel->uses);
    return name;
}

ProgramBinding Compiler::link_pair(Stages pair) {
    const std::vector<Stages> wanted = linked_together(pair);
    std::vector<Stages> chosen;
    chosen.reserve(wanted.size());
    for (const Stages stages : wanted) chosen.push_back(choose(stages));

    ProgramBinding binding;
    std::vector<GLuint> names;
    for (size_t part = 0; part < wanted.size(); ++part) {
        if (!wait_for(chosen[part])) chosen[part] = wanted[part];
        names.push_back(wait_for(chosen[part]));
        const std::optional<Stages> general = general_of(wanted[part]);
        if (!general) continue;
        if (chosen[part] == wanted[part]) {
            start_in_background(for_drawing(*general), false);
            continue;
        }
        if (!driver_info()->needs(Workaround::OnlyGeneralPrograms))
            start_in_background(for_drawing(wanted[part]), true);
        std::unique_ptr<GeneralUniforms>& uniforms = entry_of(*general).uniforms;
        if (!uniforms) uniforms = std::make_unique<GeneralUniforms>(names.back());
        binding.is_general = true;
        for (const Program* special : {wanted[part].vertex, wanted[part].pixel}) {
            if (!special) continue;
            uniforms->set(special->stage == Stage::Vertex, special->general_state, special->general->uses.slots);
            // A general vertex program declares a whole batch of objects.
            binding.whole_blocks |=
                special->general->uses.blocks & ~(special->uses.blocks & ~bit_of(shader::Block::VertexObject));
        }
    }
    if (!names.front() || !names.back()) return {};
    if (!pair.vertex->separable) {
        binding.program = names.front();
        return binding;
    }
    PipelineName& pipeline = entry_of({chosen.front().vertex, chosen.back().pixel}).pipeline;
    if (!pipeline) pipeline = create_pipeline(names.front(), names.back());
    binding.pipeline = *pipeline;
    return binding;
}

ProgramBinding Compiler::find(Program* vertex, Program* pixel) {
    if (!vertex || !pixel) return {};
    const Stages pair{vertex, pixel};
    if (const auto found = entries_.find(pair); found != entries_.end() && found->second.binding)
        return *found->second.binding;
    const ProgramBinding binding = link_pair(pair);
    if (!binding.is_general) entry_of(pair).binding = binding;
    return binding;
}

bool Compiler::forget(const Program& program, GLuint pipeline) {
    const auto partners = partners_.extract(&program);
    if (!partners) return false;
    undrawn_in_driver_.erase(&program);
    auto* const own = const_cast<Program*>(&program);  // It serves only as a key.
    bool among = false;
    for (Program* partner : partners.mapped()) {
        if (const auto other = partners_.find(partner); other != partners_.end()) other->second.erase(own);
        const auto entry =
            entries_.extract(program.stage == Stage::Vertex ? Stages{own, partner} : Stages{partner, own});
        if (!entry) continue;
        if (entry.mapped().job) linker_.cancel(*entry.mapped().job);
        among |= entry.mapped().pipeline && *entry.mapped().pipeline == pipeline;
    }
    return among;
}

}  // namespace reglaze::gl
