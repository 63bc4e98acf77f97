// Copies between images, with whatever scaling, resolving and conversion of format that takes.
#pragma once

#include "gl_backend/commands/program.h"
#include "gl_backend/rendering/image_copier.h"
#include "gl_backend/rendering/scratch_texture.h"

namespace reglaze::gl {

class Blitter {
public:
    Blitter(StateCache& state, QueryTracker& queries, ImageCopier& copier);

    // recording/transfers.h describes these.
    void copy(Image to, const Box& to_box, Image from, const Box& from_box);
    void blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter);
    void generate_mipmaps(Texture& texture, BlitFilter filter);
    void fill_edges(Texture& texture);
    // Returns a copy of `image` in a 2D texture with one level and one sample.
    ScratchTexture plain_copy(Image image);

    // Drawing can do these things to colour on the way, which a plain blit cannot.
    struct Effect {
        Texture* lookup = nullptr;  // Its one row holds what each value of a channel becomes.
        bool blend = false;         // The source is blended by its alpha.
    };
    // `to_rect` may reach beyond the image.
    void blit_by_drawing(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter,
                         const Effect& effect);

private:
    void draw_quad(const DrawState& state, const Rect& source, const Rect& source_extent);

    StateCache& state_;
    QueryTracker& queries_;
    ImageCopier& copier_;
    Program cover_, copy_color_, look_up_color_, copy_depth_;
};

}  // namespace reglaze::gl
