#include "tests/shader_proofs/random/trial.h"

#include <limits>
#include <stdexcept>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/bytecode/limits.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::proof {
namespace {

using namespace shader;

Uniforms random_uniforms(Dice& dice, Profile profile) {
    Uniforms uniforms;
    uniforms.floats.resize(profile.is_vertex() ? 256 : 224);
    for (Float4& constant : uniforms.floats) constant = random_vector(dice);
    // Games multiply infinite constants by zero.
    if (dice.percent(10)) uniforms.floats[dice.below(3)][dice.below(4)] = -std::numeric_limits<float>::infinity();
    for (auto& control : uniforms.integers) control = random_loop_control(dice);
    for (int& truth : uniforms.booleans) truth = dice.percent(60);
    for (Bump& bump : uniforms.bumps) {
        bump = {random_number(dice), random_number(dice), random_number(dice),
                random_number(dice), random_number(dice), random_number(dice)};
    }
    return uniforms;
}

TrialShader random_valid_shader(Dice& dice, const Request& request) {
    constexpr unsigned most_attempts = 100;
    const bool is_ps_1 = request.profile.is_ps_1();
    for (unsigned attempt = 1;; ++attempt) {
        TrialShader generated{.uniforms = random_uniforms(dice, request.profile)};
        generated.text = (is_ps_1 ? random_ps_1_shader : random_shader)(dice, request, generated.uniforms);
        // A float texture makes the device guard every product, so most shaders must do without one.
        const bool floating = request.profile.is_vertex() ? dice.percent(50) : dice.percent(is_ps_1 ? 70 : 25);
        for (std::optional<NoiseTexture>& texture : generated.uniforms.textures) {
            if (texture) texture->floating = floating;
        }
        Assembled assembled = assemble(generated.text);
        if (assembled.error) throw std::logic_error(to_string(*assembled.error) + '\n' + generated.text);
        generated.shader = std::move(assembled.shader);
        const std::vector<Diagnostic> faults = validate(generated.shader, Strictness::Tool);
        if (faults.empty()) return generated;
        if (attempt == most_attempts) throw std::logic_error(to_string(faults[0]) + '\n' + generated.text);
    }
}

Sample random_sample(Dice& dice) {
    Sample sample{.ramp = random_vector(dice), .front_facing = dice.percent(50)};
    for (Float4& element : sample.elements) element = random_vector(dice);
    // The gradients are steep enough to reach every level of a mipmapped texture.
    const float steepness = dice.among({0.125f, 0.25f, 0.5f, 1.0f});
    for (unsigned i = 0; i < 4; ++i) {
        sample.x_gradient[i] = steepness * (i == 0 ? 1 : random_number(dice) / 8);
        sample.y_gradient[i] = steepness * random_number(dice) / 8;
    }
    if (dice.percent(50)) std::swap(sample.x_gradient, sample.y_gradient);
    return sample;
}

}  // namespace

bool can_pair(Profile vertex, Profile pixel) {
    return vertex.is_vertex() && pixel.is_pixel() && (vertex.model() == 3) == (pixel.model() == 3);
}

Trial random_trial(uint32_t seed, const ProfileRequest& vertex, const ProfileRequest& pixel) {
    Dice dice(seed);
    const std::vector<Link> links = random_links(dice);
    Trial trial{random_valid_shader(dice, {vertex.profile, vertex.favoured, links}),
                random_valid_shader(dice, {pixel.profile, pixel.favoured, links})};
    for (Sample& sample : trial.samples) sample = random_sample(dice);
    for (const Instruction& instruction : trial.pixel.shader.instructions) {
        const Register reg = instruction.destination.reg;
        if (reg.file == File::ColorOut) trial.targets_written = reg.index + 1;
    }
    // Each target costs the driver time, so only some trials show that the others are left alone.
    trial.targets_bound = dice.percent(10) ? 4 : trial.targets_written;
    return trial;
}

Trial random_trial(uint32_t seed) {
    std::vector<Profile> pixels, vertices;
    for (const Profile profile : all_profiles()) {
        if (profile.is_pixel()) pixels.push_back(profile);
    }
    const Profile pixel = pixels[seed % pixels.size()];
    for (const Profile profile : all_profiles()) {
        if (can_pair(profile, pixel)) vertices.push_back(profile);
    }
    return random_trial(seed, {vertices[(seed + seed / pixels.size()) % vertices.size()]}, {pixel});
}

}  // namespace reglaze::proof
