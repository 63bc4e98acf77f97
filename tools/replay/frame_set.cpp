#include "tools/replay/frame_set.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>
#include <stdexcept>

namespace reglaze::replay {
namespace {

constexpr uint64_t open_end = std::numeric_limits<uint64_t>::max();

bool consume(std::string_view& text, char mark) {
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
}

std::optional<uint64_t> consume_number(std::string_view& text) {
    uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc()) return std::nullopt;
    text.remove_prefix(end - text.data());
    return number;
}

}  // namespace

FrameSet::FrameSet(std::string_view text) {
    std::string_view rest = text;
    bool valid = true;
    do {
        const auto first = consume_number(rest);
        Run run{first.value_or(0), first.value_or(0), 1};
        if (consume(rest, '-')) run.last = consume_number(rest).value_or(open_end);
        if (consume(rest, '/')) run.step = consume_number(rest).value_or(0);
        valid = valid && first && run.first <= run.last && run.step != 0;
        runs_.push_back(run);
    } while (consume(rest, ','));
    if (!valid || !rest.empty()) {
        throw std::invalid_argument(
            fmt::format("'{}' is not a range of frames; write one like 5, 0-9, 3,7,20- or 0-/10", text));
    }
}

bool FrameSet::contains(uint64_t frame) const {
    return std::any_of(runs_.begin(), runs_.end(), [&](const Run& run) {
        return frame >= run.first && frame <= run.last && (frame - run.first) % run.step == 0;
    });
}

bool FrameSet::reaches(uint64_t frame) const {
    return std::any_of(runs_.begin(), runs_.end(), [&](const Run& run) { return run.last >= frame; });
}

bool FrameSet::misses(uint64_t frames) const {
    return std::any_of(runs_.begin(), runs_.end(), [&](const Run& run) { return run.first >= frames; });
}

}  // namespace reglaze::replay
