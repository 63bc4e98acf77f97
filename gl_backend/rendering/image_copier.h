// Moves texels without changing them: between images, and from an image to memory.
#pragma once

#include "gl_backend/commands/transfer.h"
#include "gl_backend/rendering/query_tracker.h"
#include "gl_backend/rendering/state_cache.h"

namespace reglaze::gl {

// Regions are in real texels.
class ImageCopier {
public:
    ImageCopier(StateCache& state, QueryTracker& queries) : state_(state), queries_(queries) {}

    // The images have one format and sample count. The regions must not overlap, and only the position of `to_box`
    // counts.
    void copy(Image to, const Box& to_box, Image from, const Box& from_box);
    // Copies every face of the levels that have a bit in `levels`, between textures of one description.
    void copy_levels(Texture& to, Texture& from, uint32_t levels);
    // Resolves several samples or scales with the nearest texel, between renderable images of one format.
    void blit_framebuffer(Image to, const Rect& to_rect, Image from, const Rect& from_rect);
    // The image must have one sample.
    void read(Image image, const Box& box, const Pixels& destination);

private:
    void read_packed(Image image, const Box& box, std::byte* packed);

    StateCache& state_;
    QueryTracker& queries_;
};

}  // namespace reglaze::gl
