// Copies between images, on the render thread, by whichever road GL offers for them.
#pragma once

#include "gl_backend/commands/program.h"
#include "gl_backend/commands/transfer.h"
#include "gl_backend/rendering/scratch_texture.h"
#include "gl_backend/rendering/state_cache.h"

namespace reglaze::gl {

class QueryTracker;

class Blitter {
public:
    Blitter(StateCache& state, QueryTracker& queries);

    // See transfers.h.
    void copy(Image to, const Box& to_box, Image from, const Box& from_box);
    void blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter);
    void generate_mipmaps(Texture& texture, BlitFilter filter);
    void fill_edges(Texture& texture);
    // A copy of `image` that is flat, with one level and one sample.
    ScratchTexture single_sampled(Image image);

    // What drawing can do to colour on the way, and a plain blit cannot.
    struct Effect {
        Texture* lookup = nullptr;  // one row: what each value of a channel becomes
        bool blend = false;         // by the source's alpha
    };
    // `to_rect` may reach beyond the image.
    void blit_by_drawing(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter,
                         const Effect& effect);

private:
    void blit_framebuffer(Image to, const Rect& to_rect, Image from, const Rect& from_rect);
    DrawState covering(Image to, const Rect& rect, Program& pixel_program);

    StateCache& state_;
    QueryTracker& queries_;
    Program cover_, copy_color_, look_up_color_, copy_depth_;
};

}  // namespace reglaze::gl
