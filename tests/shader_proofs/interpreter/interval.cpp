#include "tests/shader_proofs/interpreter/interval.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace reglaze::proof {
namespace {

// Beyond these a float may overflow or be flushed to zero.
constexpr double huge = 1e30, tiny = 1e-30;
constexpr Interval either{0, 1};

// Drivers may fuse and regroup operations, so an inexact result gets a few units in the last place.
Interval rounded(double low, double high) {
    const double size = std::abs(low);
    const bool representable = size == 0 || (size > tiny && size < huge && static_cast<float>(low) == low);
    return low == high && representable ? Interval(low) : approximate({low, high}, 21);
}

Interval truth(bool surely, bool surely_not) { return surely ? Interval(1) : surely_not ? Interval(0) : either; }

// Neither function is steeper than 1, and both are defined only for half a turn each way.
Interval wave(Interval a, double (*function)(double)) {
    if (a.low < -std::numbers::pi || a.high > std::numbers::pi) return {};
    const double middle = function((a.low + a.high) / 2), radius = (a.high - a.low) / 2;
    return approximate({middle - radius, middle + radius}, 11, 1);
}

}  // namespace

Interval hull(Interval a, Interval b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

Interval approximate(Interval value, int bits, double floor) {
    if (value.low < -huge || value.high > huge) return {};
    const auto error = [&](double bound) { return std::ldexp(std::max(std::abs(bound), floor), -bits) + tiny; };
    return {value.low - error(value.low), value.high + error(value.high)};
}

Interval operator-(Interval a) { return {-a.high, -a.low}; }

Interval operator+(Interval a, Interval b) {
    return a.is_finite() && b.is_finite() ? rounded(a.low + b.low, a.high + b.high) : Interval();
}

Interval operator-(Interval a, Interval b) { return a + -b; }

Interval operator*(Interval a, Interval b) {
    if (a.is(0) || b.is(0)) return 0;
    if (!a.is_finite() || !b.is_finite()) return {};
    const auto [low, high] = std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    return rounded(low, high);
}

Interval operator/(Interval a, Interval b) {
    // Even for an exact zero, the sign of the result is not known.
    if (!b.is_finite() || (b.low <= 0 && b.high >= 0)) return {};
    return a * approximate({1 / b.high, 1 / b.low}, 21);
}

Interval abs(Interval a) {
    if (a.is_anything() || a.low >= 0) return a;
    return a.high <= 0 ? -a : Interval(0, std::max(-a.low, a.high));
}

Interval min(Interval a, Interval b) {
    if (a.is_anything() || b.is_anything()) return {};
    return {std::min(a.low, b.low), std::min(a.high, b.high)};
}

Interval max(Interval a, Interval b) { return -min(-a, -b); }

Interval clamp(Interval a, double low, double high) { return min(max(a, low), high); }

Interval floor(Interval a) { return {std::floor(a.low), std::floor(a.high)}; }

Interval fraction(Interval a) {
    if (!a.is_finite()) return {};
    return floor(a).is_exact() ? a - floor(a) : either;
}

// Which way a half goes is not documented.
Interval nearest_integer(Interval a) { return {std::ceil(a.low - 0.5), std::floor(a.high + 0.5)}; }

// GLSL allows an error that grows with the exponent.
Interval exp2(Interval a) { return approximate({std::exp2(a.low), std::exp2(a.high)}, abs(a).high < 8 ? 18 : 14); }

Interval log2(Interval a) {
    if (a.is(0)) return {-infinity, -huge};
    return a.low > tiny ? approximate({std::log2(a.low), std::log2(a.high)}, 19, 1) : Interval();
}

Interval inverse_sqrt(Interval a) {
    if (a.is(0)) return {huge, infinity};
    return a.low > tiny && a.is_finite() ? approximate({1 / std::sqrt(a.high), 1 / std::sqrt(a.low)}, 20) : Interval();
}

Interval sine(Interval a) {
    return wave(a, [](double angle) { return std::sin(angle); });
}

Interval cosine(Interval a) {
    return wave(a, [](double angle) { return std::cos(angle); });
}

Interval dot(const Vector& a, const Vector& b, unsigned components) {
    // The products may be summed in any order, so the error depends on their sizes and not on their sum.
    Interval sum = 0, size = 0;
    for (unsigned i = 0; i < components; ++i) {
        sum = sum + a[i] * b[i];
        size = size + abs(a[i] * b[i]);
    }
    return sum.is_exact() && size.is_exact() ? sum : approximate(sum, 22, size.high);
}

Interval less(Interval a, Interval b) {
    return a.is_anything() || b.is_anything() ? either : truth(a.high < b.low, a.low >= b.high);
}

Interval at_least(Interval a, Interval b) { return negation(less(a, b)); }

Interval equal(Interval a, Interval b) { return truth(a.is_exact() && b.is(a.low), a.high < b.low || a.low > b.high); }

Interval negation(Interval truth) { return {1 - truth.high, 1 - truth.low}; }

Interval choose(Interval truth, Interval if_true, Interval if_false) {
    return truth.is(1) ? if_true : truth.is(0) ? if_false : hull(if_true, if_false);
}

}  // namespace reglaze::proof
