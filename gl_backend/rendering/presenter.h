// Shows frames in windows. This is the one place where rows are flipped, and where scaling and gamma happen.
#pragma once

#include <list>

#include "gl_backend/commands/frame.h"
#include "gl_backend/rendering/blitter.h"

namespace reglaze::gl {

class Context;

class Presenter {
public:
    Presenter(Context& context, StateCache& state, Blitter& blitter, QueryTracker& queries)
        : context_(context), state_(state), blitter_(blitter), queries_(queries) {}

    // Returns whether the frame is in framebuffer 0, which then has to be swapped.
    bool draw(const Frame& frame);

private:
    struct Layout;
    // A canvas holds a window's contents, for frames that are put together from several parts.
    struct Canvas {
        WindowHandle window;
        Size size;
        ScratchTexture texture;
        bool kept = false;  // A swap loses what the window showed, but a frame that covers only a part needs the rest.
    };

    bool is_kept(WindowHandle window) const;
    Canvas& canvas_for(WindowHandle window, Size size);
    void compose(Image canvas, const Frame& frame, const Layout& layout);
    void blit_to_window(Size window, Image image, const Rect& from, const Rect& to, BlitFilter filter);
    void paint(Image canvas, unsigned interval);

    Context& context_;
    StateCache& state_;
    Blitter& blitter_;
    QueryTracker& queries_;
    std::list<Canvas> canvases_;
};

}  // namespace reglaze::gl
