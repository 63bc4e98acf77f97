#include "tests/shader_proofs/outcome.h"

#include <fmt/core.h>

#include <algorithm>

namespace reglaze::proof {
namespace {

Vector exactly(const Float4& value) { return {value[0], value[1], value[2], value[3]}; }

Vector interpolated(const Float4& value) {
    constexpr int bits = 16;
    return {approximate(value[0], bits, 1), approximate(value[1], bits, 1), approximate(value[2], bits, 1),
            approximate(value[3], bits, 1)};
}

std::optional<Results> predict(const Trial& trial, unsigned index, Fault fault) {
    const auto run = [&](const TrialShader& generated, const Invocation& invocation) {
        const bool applies = fault.stage == generated.shader.profile.stage;
        return interpret(generated.shader, generated.uniforms, invocation, applies ? fault.row : nullptr);
    };
    const Sample& sample = trial.samples[index];
    Invocation vertex;
    for (size_t i = 0; i < sample.elements.size(); ++i) {
        vertex.inputs.push_back({vertex_elements[i], exactly(sample.elements[i])});
    }
    const std::optional<Results> transformed = run(trial.vertex, vertex);
    if (!transformed) return std::nullopt;

    Invocation pixel{transformed->varyings, column_of(index), row_of(index), sample.front_facing};
    for (Attribute& input : pixel.inputs) {
        if (input.semantic == ramp) {
            input = {ramp, interpolated(sample.ramp), interpolated(sample.x_gradient), interpolated(sample.y_gradient)};
        }
        for (unsigned i = 0; i < 4; ++i) {
            if (input.value[i].is_finite() || !(input.mask >> i & 1)) continue;
            input.value[i] = {};
            pixel.has_infinite_input |= input.semantic != shader::vertex_position;
        }
    }
    return run(trial.pixel, pixel);
}

bool is_pinned(Interval value) { return value.is_finite() && value.high - value.low <= 0.01 * (1 + abs(value).low); }

void compare(Interval expected, float actual, const std::string& place, Verdict& verdict) {
    const Interval allowed = expected.is_finite() ? approximate(expected, 17, 1) : expected;
    if (allowed.is_anything() || (actual >= allowed.low && actual <= allowed.high)) return;
    if (!verdict.disagreement.empty()) return;
    verdict.disagreement = fmt::format("{} is {}, outside {} to {}", place, actual, expected.low, expected.high);
}

void judge_pixel(const Trial& trial, const Results& results, const Pixel& pixel, unsigned index, Verdict& verdict) {
    const bool is_ps_1 = trial.pixel.shader.profile.model() == 1;
    for (unsigned target = 0; target < trial.targets_bound; ++target) {
        const bool written = results.colors[target] && !results.killed;
        const Vector expected = written ? *results.colors[target] : exactly(cleared_color);
        for (unsigned i = 0; i < 4; ++i) {
            const float actual = pixel.colors[target][i];
            // Whether ps_1_x clamps its result on the way to a float target is not documented.
            compare(is_ps_1 ? clamp(expected[i], 0, 1) : expected[i], is_ps_1 ? std::clamp(actual, 0.0f, 1.0f) : actual,
                    fmt::format("oC{}.{} of sample {}", target, "xyzw"[i], index), verdict);
            verdict.pinned += written && is_pinned(expected[i]);
        }
    }
    if (!pixel.depth) return;
    const Interval expected = results.killed ? cleared_depth : results.depth.value_or(triangle_depth);
    compare(expected, *pixel.depth, fmt::format("the depth of sample {}", index), verdict);
}

}  // namespace

Verdict judge(const Trial& trial, const Outcome& outcome, Fault fault) {
    Verdict verdict;
    for (unsigned index = 0; index < samples_per_trial; ++index) {
        const std::optional<Results> results = predict(trial, index, fault);
        if (!results || !results->killed) verdict.values += 4 * trial.targets_written;
        if (results) judge_pixel(trial, *results, outcome[index], index, verdict);
    }
    return verdict;
}

}  // namespace reglaze::proof
