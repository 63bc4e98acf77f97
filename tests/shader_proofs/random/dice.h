// Seeded choices that are the same with every standard library.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <utility>
#include <vector>

namespace reglaze::proof {

class Dice {
public:
    explicit Dice(uint32_t seed) : engine_(seed) {}

    unsigned below(size_t count) { return static_cast<unsigned>(engine_() % count); }
    int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
    bool percent(unsigned chance) { return below(100) < chance; }

    template <class T>
    T pick(const std::vector<T>& values) {
        return values[below(values.size())];
    }
    template <class T>
    T pick(std::initializer_list<T> values) {
        return values.begin()[below(values.size())];
    }
    template <class T>
    void shuffle(std::vector<T>& values) {
        for (size_t left = values.size(); left > 1; --left) std::swap(values[left - 1], values[below(left)]);
    }

    // Mostly sixteenths, with which arithmetic stays exact and comparisons meet their boundaries.
    float number() {
        if (percent(15)) return pick({0.0f, 0.0f, 0.5f, 1.0f});
        return percent(85) ? static_cast<float>(between(-14, 30)) / 16
                           : static_cast<float>(between(-1500, 2500)) / 1000;
    }

private:
    std::mt19937 engine_;
};

}  // namespace reglaze::proof
