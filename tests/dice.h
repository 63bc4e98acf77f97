// Makes seeded random choices that are the same with every standard library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <random>
#include <utility>

namespace reglaze::test {

class Dice {
public:
    explicit Dice(uint32_t seed) : engine_(seed) {}

    uint32_t bits() { return static_cast<uint32_t>(engine_()); }
    uint32_t below(size_t end) { return static_cast<uint32_t>(bits() % end); }
    int between(int first, int last) { return first + static_cast<int>(below(last - first + 1)); }
    bool one_in(uint32_t odds) { return below(odds) == 0; }
    bool percent(uint32_t chance) { return below(100) < chance; }

    template <class Value>
    Value among(std::initializer_list<Value> values) {
        return values.begin()[below(values.size())];
    }
    template <class Values>
    auto& among(Values& values) {
        return values[below(std::size(values))];
    }
    template <class Values>
    void shuffle(Values& values) {
        for (size_t left = std::size(values); left > 1; --left) std::swap(values[left - 1], values[below(left)]);
    }

    // Returns a number that tends to make sums and products overflow.
    uint32_t extreme() {
        return among({0x10U, 0x100U, 0xFFFFU, 0x10000U, 0x3FFFFFFFU, 0x7FFFFFFFU, 0x80000000U, 0xFFFFFFFFU}) +
               below(3) - 1;
    }
    // Returns a number that is nearly always below `end`, and otherwise just past it or far beyond.
    uint32_t mostly_below(uint32_t end) { return !one_in(16) ? below(end) : one_in(2) ? end + below(3) : extreme(); }

    // Returns a number in -1..1.
    float unit() { return static_cast<float>(below(2049)) / 1024 - 1; }
    float mostly_unit() {
        using Limits = std::numeric_limits<float>;
        if (!one_in(64)) return unit();
        return among({Limits::quiet_NaN(), Limits::infinity(), Limits::max(), Limits::denorm_min(), 1000.0F}) * unit();
    }

private:
    std::mt19937 engine_;
};

}  // namespace reglaze::test
