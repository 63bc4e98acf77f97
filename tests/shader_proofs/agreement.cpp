// Compares what the device draws with what the interpreter predicts.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "shader_translate/bytecode/limits.h"
#include "tests/shader_proofs/trial_scene.h"

using namespace reglaze::proof;
using namespace reglaze::shader;

namespace {

struct Tally {
    unsigned values = 0, pinned = 0;

    // Agreement would mean little if the interpreter allowed anything.
    void check_strength() const { CHECK(pinned > values * 0.6); }
};

Outcome draw_and_judge(TrialScene& scene, const Trial& trial, uint32_t seed, Tally& tally) {
    INFO("seed " << seed << "\n" << trial.vertex.text << "\n" << trial.pixel.text);
    const Outcome outcome = scene.draw(trial);
    const Verdict verdict = judge(trial, outcome);
    CHECK(verdict.disagreement == "");  // NOLINT(readability-container-size-empty): this form prints the text
    tally.values += verdict.values;
    tally.pinned += verdict.pinned;
    return outcome;
}

// These only give a shader its structure, so there is no result that leaving them out would change.
bool is_structural(Op op) {
    return op == Op::Nop || op == Op::Dcl || op == Op::Phase || op == Op::Label || op == Op::Ret || op == Op::EndIf ||
           op == Op::EndLoop || op == Op::EndRep;
}

// Lists, for each profile, the rows of the opcode table that no trial has checked yet.
class Unchecked {
public:
    Unchecked() {
        for (const Profile profile : all_profiles()) wishes_.push_back({profile, rows_of(profile)});
    }

    // The profiles that have rows left take turns, each with the partner that has most left. The vertex shader is
    // first.
    std::pair<ProfileRequest, ProfileRequest> next_pair(unsigned turn) const {
        std::vector<const ProfileRequest*> waiting;
        for (const ProfileRequest& wish : wishes_) {
            if (!wish.favoured.empty()) waiting.push_back(&wish);
        }
        const ProfileRequest& own = *waiting[turn % waiting.size()];
        const ProfileRequest* partner = nullptr;
        for (const ProfileRequest& other : wishes_) {
            // Little of a vertex shader's work shows through the eight slots of ps_1_x.
            const bool fits = can_pair(other.profile, own.profile) ||
                              (can_pair(own.profile, other.profile) && other.profile.model() > 1);
            if (fits && (!partner || other.favoured.size() > partner->favoured.size())) partner = &other;
        }
        return own.profile.is_vertex() ? std::pair(own, *partner) : std::pair(*partner, own);
    }

    // A row is checked once getting it wrong would have shown in the picture.
    void mark_checked(const Trial& trial, const Outcome& outcome) {
        const Verdict verdict = judge(trial, outcome);
        if (!verdict.disagreement.empty() || verdict.pinned == 0) return;
        for (const Shader* shader : {&trial.vertex.shader, &trial.pixel.shader}) {
            const auto is_checked = [&](const OpcodeInfo* row) {
                const auto& all = shader->instructions;
                if (std::none_of(all.begin(), all.end(), [&](const Instruction& i) { return i.info == row; }))
                    return false;
                return is_structural(row->op) ||
                       !judge(trial, outcome, {shader->profile.stage, row}).disagreement.empty();
            };
            for (ProfileRequest& wish : wishes_) {
                if (wish.profile == shader->profile) std::erase_if(wish.favoured, is_checked);
            }
        }
    }

    std::string list() const {
        std::string text;
        for (const ProfileRequest& wish : wishes_) {
            for (const OpcodeInfo* row : wish.favoured)
                text += fmt::format("{} {}\n", name_of(wish.profile), row->name);
        }
        return text;
    }

private:
    std::vector<ProfileRequest> wishes_;
};

}  // namespace

TEST_CASE("Every instruction of every version is drawn, and agrees with the interpreter", "[agreement]") {
    constexpr uint32_t most_trials = 600;
    TrialScene scene;
    Unchecked unchecked;
    Tally tally;
    uint32_t seed = 0;
    for (; seed < most_trials && !unchecked.list().empty(); ++seed) {
        const auto [vertex, pixel] = unchecked.next_pair(seed);
        const Trial trial = random_trial(seed, vertex, pixel);
        unchecked.mark_checked(trial, draw_and_judge(scene, trial, seed, tally));
    }
    INFO("never checked in " << 2 * seed << " shaders:\n" << unchecked.list());
    CHECK(unchecked.list().empty());
    tally.check_strength();
}

TEST_CASE("20,000 random shaders agree with the interpreter", "[.long]") {
    // A device keeps every program that it has compiled.
    constexpr uint32_t scenes = 100, trials_per_scene = 100;
    uint32_t seed = Catch::rngSeed();
    Tally tally;
    for (uint32_t i = 0; i < scenes; ++i) {
        TrialScene scene;
        for (uint32_t j = 0; j < trials_per_scene; ++j, ++seed) draw_and_judge(scene, random_trial(seed), seed, tally);
        fmt::print(stderr, "{} shaders: {} of {} values predicted to within a hundredth\n",
                   2 * (i + 1) * trials_per_scene, tally.pinned, tally.values);
    }
    tally.check_strength();
}
