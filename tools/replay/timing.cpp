#include "tools/replay/timing.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace reglaze::replay {
namespace {

constexpr std::pair<const char*, size_t> percentiles[] = {{"min", 0},  {"p50", 50}, {"p90", 90},
                                                          {"p95", 95}, {"p99", 99}, {"max", 100}};

double frame_rate(const Timing& timing) {
    return timing.seconds > 0 ? timing.frame_milliseconds.size() / timing.seconds : 0;
}

float first_frame(const Timing& timing) { return timing.frame_milliseconds.empty() ? 0 : timing.frame_milliseconds[0]; }

// Computes percentiles by nearest rank, without the first frame unless it is the only one.
std::string list_percentiles(const Timing& timing, fmt::format_string<const char*&, float&> item) {
    std::vector<float> sorted = timing.frame_milliseconds;
    if (sorted.size() > 1) sorted.erase(sorted.begin());
    if (sorted.empty()) sorted.push_back(0);
    std::sort(sorted.begin(), sorted.end());
    std::string list;
    for (auto [name, percent] : percentiles) {
        const size_t rank = std::max<size_t>(1, (sorted.size() * percent + 99) / 100);
        list += (list.empty() ? "" : ", ") + fmt::format(item, name, sorted[rank - 1]);
    }
    return list;
}

}  // namespace

std::string as_text(const Timing& timing) {
    return fmt::format(
        "{} frames and {} calls in {:.3f} s: {:.1f} frames a second\n"
        "first frame, with loading: {:.2f} ms\n"
        "frame times in ms: {}\n",
        timing.frame_milliseconds.size(), timing.calls, timing.seconds, frame_rate(timing), first_frame(timing),
        list_percentiles(timing, "{} {:.2f}"));
}

std::string as_json(const Timing& timing) {
    return fmt::format(
        R"({{"frames": {}, "calls": {}, "seconds": {:.6f}, "fps": {:.3f}, "first_frame_ms": {:.3f}, "frame_ms": {{{}}}}})"
        "\n",
        timing.frame_milliseconds.size(), timing.calls, timing.seconds, frame_rate(timing), first_frame(timing),
        list_percentiles(timing, R"("{}": {:.3f})"));
}

}  // namespace reglaze::replay
