#include "d3d9/settings/nearest_word.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace reglaze::d3d9 {
namespace {

size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i) {
            const size_t best = std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter != b[i - 1])});
            diagonal = std::exchange(row[i], best);
        }
    }
    return row.back();
}

}  // namespace

std::string_view nearest_word(std::string_view typed, const std::vector<std::string_view>& candidates) {
    // A word that contains a name, or is contained in one, is a better match than a similar spelling.
    const auto remoteness = [&](std::string_view candidate) {
        const bool contained = typed.size() > 2 && (candidate.find(typed) != std::string_view::npos ||
                                                    typed.find(candidate) != std::string_view::npos);
        return std::pair(!contained, edit_distance(typed, candidate));
    };
    return *std::min_element(candidates.begin(), candidates.end(),
                             [&](std::string_view a, std::string_view b) { return remoteness(a) < remoteness(b); });
}

}  // namespace reglaze::d3d9
