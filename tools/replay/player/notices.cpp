#include "tools/replay/player/notices.h"

#include <fmt/core.h>

namespace reglaze::replay {

void Notices::add(const trace::Call& call, std::string_view what, std::string_view detail) {
    const auto [position, is_new] = positions_.try_emplace({call.function->index, what}, notices_.size());
    if (is_new) notices_.push_back({fmt::format("{} {}{}", call.function->name, what, detail), call.number, 0});
    ++notices_[position->second].count;
}

std::vector<std::string> Notices::lines() const {
    std::vector<std::string> lines;
    lines.reserve(notices_.size());
    for (const Notice& notice : notices_) {
        lines.push_back(notice.count == 1
                            ? fmt::format("{} (once, in call {})", notice.text, notice.first_call)
                            : fmt::format("{} ({} times, from call {})", notice.text, notice.count, notice.first_call));
    }
    return lines;
}

}  // namespace reglaze::replay
