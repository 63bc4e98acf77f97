#include "gl_backend/presentation/presenter.h"

#include <algorithm>
#include <list>
#include <vector>

#include "gl_backend/commands/recorder.h"
#include "gl_backend/pipeline/clears.h"
#include "gl_backend/pipeline/renderer.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {
namespace {

constexpr std::array<float, 4> black{0, 0, 0, 1};
constexpr size_t max_canvases = 8;

Rect whole(Size size) { return {0, 0, size.width, size.height}; }
Size size_of(const Rect& rect) { return {rect.width, rect.height}; }
bool is_empty(const Rect& rect) { return rect.width <= 0 || rect.height <= 0; }

// Where a frame's picture comes from and goes to, in real pixels.
struct Layout {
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

Rect cursor_rect(const Frame& frame, const Rect& target) {
    const double across = static_cast<double>(target.width) / frame.source.width;
    const double down = static_cast<double>(target.height) / frame.source.height;
    const auto pixels = [](double value) { return static_cast<int32_t>(std::clamp(value, -32768.0, 32767.0)); };
    return {pixels(target.x + (static_cast<double>(frame.cursor_x) - frame.source.x) * across),
            pixels(target.y + (static_cast<double>(frame.cursor_y) - frame.source.y) * down),
            pixels(frame.cursor->desc.width * across), pixels(frame.cursor->desc.height * down)};
}

// Framebuffer 0 has its bottom row first. The state cache is left as true as it was.
void blit_to_window(Renderer& renderer, Size window, Image image, const Rect& from, const Rect& to, BlitFilter filter) {
    if (!renderer.state.prepare_clear(targets_of(image), whole(window))) return;
    const GLuint framebuffer = renderer.state.framebuffers.find(image);
    renderer.queries.pause();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glDisable(GL_FRAMEBUFFER_SRGB);
    if (to != whole(window)) glClearBufferfv(GL_COLOR, 0, black.data());
    glBlitFramebuffer(from.x, from.y, from.x + from.width, from.y + from.height, to.x, window.height - to.y,
                      to.x + to.width, window.height - to.y - to.height, GL_COLOR_BUFFER_BIT,
                      filter == BlitFilter::Linear ? GL_LINEAR : GL_NEAREST);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

void compose(Renderer& renderer, Image canvas, const Frame& frame, const Layout& layout) {
    Blitter& blitter = renderer.blitter;
    const Rect all = canvas.texture->extent(0);
    if (!frame.target && layout.target != all) clear_color(renderer.state, canvas, all, black, false);
    blitter.blit_by_drawing(canvas, layout.target, {frame.picture}, layout.source, layout.filter, {frame.gamma});
    if (frame.cursor) {
        blitter.blit_by_drawing(canvas, cursor_rect(frame, layout.target), {frame.cursor}, frame.cursor->extent(0),
                                layout.filter, {.blend = true});
    }
    if (frame.overlay) {
        const Rect corner = frame.overlay->extent(0);
        blitter.blit_by_drawing(canvas, corner, {frame.overlay}, corner, BlitFilter::Nearest, {.blend = true});
    }
}

void paint(Context& context, const Texture& canvas) {
    const Size size = size_of(canvas.extent(0));
    std::vector<uint32_t> pixels(static_cast<size_t>(size.width) * size.height);
    glGetTextureImage(canvas.name(), 0, GL_BGRA, GL_UNSIGNED_BYTE,
                      static_cast<GLsizei>(pixels.size() * sizeof(uint32_t)), pixels.data());
    context.paint(size, pixels.data());
}

}  // namespace

class Presenter {
public:
    void present(Renderer& renderer, const Frame& frame) {
        Context& context = renderer.context();
        const std::optional<WindowTarget> window = context.select(frame.window);
        if (!window || is_empty(whole(window->size)) || is_empty(frame.source)) return;
        const Layout layout(frame, window->size);
        if (is_empty(layout.target)) return;

        const bool keeps = frame.retained || (frame.target && layout.target != whole(window->size));
        if (window->direct && !keeps && !frame.gamma && !frame.cursor && !frame.overlay && !is_kept(frame.window)) {
            blit_to_window(renderer, window->size, {frame.picture}, layout.source, layout.target, layout.filter);
            return context.swap(frame.interval);
        }

        Canvas& canvas = canvas_for(renderer.state, frame.window, window->size);
        canvas.kept |= keeps;
        compose(renderer, canvas.texture.image(), frame, layout);
        if (!window->direct) return paint(context, *canvas.texture.image().texture);
        const Rect all = whole(window->size);
        blit_to_window(renderer, window->size, canvas.texture.image(), all, all, BlitFilter::Nearest);
        context.swap(frame.interval);
    }

private:
    // A window's contents, for frames that are put together from several parts.
    struct Canvas {
        WindowHandle window;
        Size size;
        Scratch texture;
        bool kept = false;  // a swap loses what the window showed, which frames that cover only a part of it need
    };

    bool is_kept(WindowHandle window) const {
        return std::any_of(canvases_.begin(), canvases_.end(),
                           [&](const Canvas& canvas) { return canvas.window == window && canvas.kept; });
    }

    Canvas& canvas_for(StateCache& state, WindowHandle window, Size size) {
        for (Canvas& canvas : canvases_) {
            if (canvas.window == window && canvas.size == size) return canvas;
        }
        canvases_.remove_if([&](const Canvas& canvas) { return canvas.window == window; });
        if (canvases_.size() == max_canvases) canvases_.pop_front();
        const TextureDesc desc{.format = Format::Bgra8,
                               .width = static_cast<uint32_t>(size.width),
                               .height = static_cast<uint32_t>(size.height)};
        canvases_.push_back({window, size, Scratch(state, desc)});
        clear_color(state, canvases_.back().texture.image(), whole(size), black, false);
        return canvases_.back();
    }

    std::list<Canvas> canvases_;
};

Owned<Presenter> create_presenter(Recorder& recorder) { return {new Presenter, {&recorder}}; }

void destroy(Recorder& recorder, Presenter* presenter) noexcept {
    recorder.submit([presenter](Renderer&) { delete presenter; });
}

void present(Recorder& recorder, Presenter& presenter, const Frame& frame) noexcept {
    fill_edges(recorder, {frame.picture});
    recorder.submit([&presenter, frame](Renderer& renderer) { presenter.present(renderer, frame); });
}

}  // namespace reglaze::gl
