#include "d3d9/presentation/hud.h"

#include <fmt/core.h>

#include <algorithm>

#include "d3d9/presentation/hud_font.h"

namespace reglaze::d3d9 {
namespace {

using Milliseconds = std::chrono::duration<float, std::milli>;

constexpr Milliseconds summary_interval{500};
constexpr int32_t margin = 6, text_lines = 4, graph_height = 50;  // The graph has a pixel for each millisecond.
constexpr int32_t graph_bottom = margin + text_lines * letter_cell.height + graph_height;
constexpr float smooth_frame_milliseconds = 17.5F;  // This allows a little jitter at 60 frames a second.

constexpr D3DCOLOR backdrop = 0xc0000000, lettering = 0xffffffff, smooth_frame = 0xff40e040, slow_frame = 0xffffa020;

}  // namespace

Hud::Hud(gl::Recorder& recorder)
    : recorder_(recorder),
      picture_(graph_width + 2 * margin, graph_bottom + margin),
      texture_(create_texture(recorder, picture_)) {}

gl::Texture* Hud::next_frame() {
    const Clock::time_point now = Clock::now();
    std::copy(frame_milliseconds_.begin() + 1, frame_milliseconds_.end(), frame_milliseconds_.begin());
    frame_milliseconds_.back() = Milliseconds(now - last_frame_).count();
    last_frame_ = now;
    ++frames_since_summary_;
    if (lines_[0].empty() || now - last_summary_ >= summary_interval) summarise(now);
    draw();
    update_texture(recorder_, *texture_, picture_);
    return texture_.get();
}

void Hud::summarise(Clock::time_point now) {
    const gl::Statistics totals = recorder_.statistics();
    const float milliseconds = Milliseconds(now - last_summary_).count() / static_cast<float>(frames_since_summary_);
    lines_ = {fmt::format("{:.1f} fps  {:.2f} ms", 1000 / milliseconds, milliseconds),
              fmt::format("{} draws, {} after merging", (totals.draws - summarised_.draws) / frames_since_summary_,
                          (totals.driver_draws - summarised_.driver_draws) / frames_since_summary_),
              fmt::format("{} shaders, {} new", totals.programs, totals.programs - summarised_.programs),
              gl::driver_info()->renderer};
    summarised_ = totals;
    last_summary_ = now;
    frames_since_summary_ = 0;
}

void Hud::draw() {
    picture_.fill(picture_.area(), backdrop);
    for (int32_t line = 0; line < text_lines; ++line) {
        draw_text(picture_, margin, margin + line * letter_cell.height, lines_[line], lettering);
    }
    for (int32_t column = 0; column < graph_width; ++column) {
        const float milliseconds = frame_milliseconds_[column];
        const auto height = static_cast<int32_t>(std::clamp<float>(milliseconds, 1, graph_height));
        picture_.fill({margin + column, graph_bottom - height, 1, height},
                      milliseconds <= smooth_frame_milliseconds ? smooth_frame : slow_frame);
    }
}

}  // namespace reglaze::d3d9
