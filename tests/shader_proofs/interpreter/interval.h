// Represents every value that a conforming implementation may compute, as a range. Comparing with ranges needs no
// guessed tolerance, because a rounding error that is amplified, or that tips a comparison, widens the range with it.
#pragma once

#include <array>
#include <limits>

namespace reglaze::proof {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Interval {
    // This includes every value, even NaN.
    constexpr Interval() = default;
    constexpr Interval(double exact) : low(exact), high(exact) {}  // NOLINT(google-explicit-constructor)
    constexpr Interval(double low, double high) : low(low), high(high) {}

    bool is_exact() const { return low == high; }
    bool is(double value) const { return low == value && high == value; }
    bool is_anything() const { return low == -infinity && high == infinity; }
    bool is_finite() const { return low > -infinity && high < infinity; }

    double low = -infinity, high = infinity;
};

using Vector = std::array<Interval, 4>;

inline Vector splat(Interval value) { return {value, value, value, value}; }

Interval hull(Interval a, Interval b);
// Widens the range by an error of 2 to the power -`bits` times the value, or times `floor` if that is larger.
Interval approximate(Interval value, int bits, double floor = 0);

// These round as 32-bit floats do. Zero times anything is zero.
Interval operator-(Interval a);
Interval operator+(Interval a, Interval b);
Interval operator-(Interval a, Interval b);
Interval operator*(Interval a, Interval b);
Interval operator/(Interval a, Interval b);

Interval abs(Interval a);
Interval min(Interval a, Interval b);
Interval max(Interval a, Interval b);
Interval clamp(Interval a, double low, double high);
Interval floor(Interval a);
Interval fraction(Interval a);
Interval nearest_integer(Interval a);
Interval exp2(Interval a);
Interval log2(Interval a);
Interval inverse_sqrt(Interval a);
Interval sine(Interval a);
Interval cosine(Interval a);
Interval dot(const Vector& a, const Vector& b, unsigned components);

// A truth value is exactly 0, exactly 1, or the range between them if it could be either.
Interval less(Interval a, Interval b);
Interval at_least(Interval a, Interval b);
Interval equal(Interval a, Interval b);
Interval negation(Interval truth);
Interval choose(Interval truth, Interval if_true, Interval if_false);

}  // namespace reglaze::proof
