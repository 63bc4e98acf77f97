#include "gl_backend/rendering/presenter.h"

#include <algorithm>
#include <vector>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/rendering/clears.h"
#include "gl_backend/rendering/query_tracker.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

constexpr std::array<float, 4> black{0, 0, 0, 1};
constexpr size_t max_canvases = 8;

Rect whole(Size size) { return {0, 0, size.width, size.height}; }
Size size_of(const Rect& rect) { return {rect.width, rect.height}; }
bool is_empty(const Rect& rect) { return rect.width <= 0 || rect.height <= 0; }

Rect cursor_rect(const Frame& frame, const Rect& target) {
    const double across = static_cast<double>(target.width) / frame.source.width;
    const double down = static_cast<double>(target.height) / frame.source.height;
    const auto pixels = [](double value) { return static_cast<int32_t>(std::clamp(value, -32768.0, 32767.0)); };
    return {pixels(target.x + (static_cast<double>(frame.cursor_x) - frame.source.x) * across),
            pixels(target.y + (static_cast<double>(frame.cursor_y) - frame.source.y) * down),
            pixels(frame.cursor->desc.width * across), pixels(frame.cursor->desc.height * down)};
}

}  // namespace

// Says where a frame's picture comes from and goes to, in real pixels.
struct Presenter::Layout {
    Rect source, target;
    BlitFilter filter;

    Layout(const Frame& frame, Size window)
        : source(frame.source.times(frame.picture->desc.scale)),
          target(frame.target.value_or(fit(size_of(frame.source), window, frame.fit))) {
        const bool whole_factor = target.width % source.width == 0 && target.height % source.height == 0;
        const bool sharp = size_of(source) == size_of(target) || (frame.fit == Fit::Integer && whole_factor);
        filter = sharp ? BlitFilter::Nearest : BlitFilter::Linear;
    }
};

// Framebuffer 0 has its bottom row first.
void Presenter::blit_to_window(Size window, Image image, const Rect& from, const Rect& to, BlitFilter filter) {
    if (!state_.prepare_reading(image)) return;
    state_.prepare_clear(0, whole(window));
    queries_.pause();
    if (to != whole(window)) glClearBufferfv(GL_COLOR, 0, black.data());
    glBlitFramebuffer(from.x, from.y, from.x + from.width, from.y + from.height, to.x, window.height - to.y,
                      to.x + to.width, window.height - to.y - to.height, GL_COLOR_BUFFER_BIT,
                      filter == BlitFilter::Linear ? GL_LINEAR : GL_NEAREST);
}

void Presenter::compose(Image canvas, const Frame& frame, const Layout& layout) {
    const Rect all = canvas.texture->desc.extent(0);
    if (!frame.target && layout.target != all) clear_color(state_, canvas, all, black, false);
    blitter_.blit_by_drawing(canvas, layout.target, {frame.picture}, layout.source, layout.filter, {frame.gamma});
    if (frame.cursor) {
        blitter_.blit_by_drawing(canvas, cursor_rect(frame, layout.target), {frame.cursor},
                                 frame.cursor->desc.extent(0), layout.filter, {.blend = true});
    }
    if (frame.overlay) {
        const Rect corner = frame.overlay->desc.extent(0);
        blitter_.blit_by_drawing(canvas, corner, {frame.overlay}, corner, BlitFilter::Nearest, {.blend = true});
    }
}

void Presenter::paint(Image canvas, unsigned interval) {
    const Size size = size_of(canvas.extent());
    std::vector<uint32_t> pixels(static_cast<size_t>(size.width) * size.height);
    canvas.texture->object->read_whole(0, 0, reinterpret_cast<std::byte*>(pixels.data()));
    context_.paint(size, pixels.data(), interval);
}

bool Presenter::draw(const Frame& frame) {
    const std::optional<WindowTarget> window = context_.select(frame.window);
    if (!window || is_empty(whole(window->size)) || is_empty(frame.source)) return false;
    const Layout layout(frame, {window->size.width, window->size.height - window->hidden_rows});
    if (is_empty(layout.target)) return false;

    const bool keeps = frame.retained || (frame.target && layout.target != whole(window->size));
    const bool has_parts = frame.gamma || frame.cursor || frame.overlay;
    const bool can_blit = window->direct && !window->also_paint && driver_info()->can_blit_srgb_to_window();
    if (can_blit && !keeps && !has_parts && !is_kept(frame.window)) {
        blit_to_window(window->size, {frame.picture}, layout.source, layout.target, layout.filter);
        return true;
    }

    Canvas& canvas = canvas_for(frame.window, window->size);
    canvas.kept |= keeps;
    compose(canvas.texture.image(), frame, layout);
    if (!window->direct || window->also_paint) paint(canvas.texture.image(), window->direct ? 0 : frame.interval);
    const Rect all = whole(window->size);
    if (window->direct) blit_to_window(window->size, canvas.texture.image(), all, all, BlitFilter::Nearest);
    return window->direct;
}

bool Presenter::is_kept(WindowHandle window) const {
    return std::any_of(canvases_.begin(), canvases_.end(),
                       [&](const Canvas& canvas) { return canvas.window == window && canvas.kept; });
}

Presenter::Canvas& Presenter::canvas_for(WindowHandle window, Size size) {
    for (Canvas& canvas : canvases_) {
        if (canvas.window == window && canvas.size == size) return canvas;
    }
    canvases_.remove_if([&](const Canvas& canvas) { return canvas.window == window; });
    if (canvases_.size() == max_canvases) canvases_.pop_front();
    const TextureDesc desc{.format = Format::Bgra8,
                           .width = static_cast<uint32_t>(size.width),
                           .height = static_cast<uint32_t>(size.height),
                           .never_srgb = true};
    canvases_.push_back({window, size, ScratchTexture(state_, desc)});
    clear_color(state_, canvases_.back().texture.image(), whole(size), black, false);
    return canvases_.back();
}

}  // namespace reglaze::gl
