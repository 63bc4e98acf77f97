// Moving pixels to, from and between textures, in order with draws. None of these disturbs the state of draws. Regions
// must lie inside their images, and compressed ones must start on a block and end on one or at the edge.
#pragma once

#include <cstddef>

#include "gl_backend/commands/transfer.h"
#include "gl_backend/recording/textures.h"

namespace reglaze::gl {

// Returns memory to fill with the new contents of `box`, before the next call into the backend. `data` is null if
// memory has run out.
Pixels upload(Recorder& recorder, Image image, const Box& box, UploadOptions options = {}) noexcept;

// Waits for all earlier work. A multisampled image is resolved on the way.
void download(Recorder& recorder, Image image, const Box& box, const Pixels& destination) noexcept;

// Copies the bits between images of one format and sample count. Only the position of `to_box` counts.
void copy(Recorder& recorder, Image to, const Box& to_box, Image from, const Box& from_box) noexcept;

// Scales, converts and resolves, from any colour format to a renderable one. Depth goes to depth of any format, with
// stencil where the formats are the same; of a multisampled source the first sample is taken.
void blit(Recorder& recorder, Image to, const Rect& to_rect, Image from, const Rect& from_rect,
          BlitFilter filter) noexcept;

// A viewport begins half a pixel in, and so in a scaled texture draws miss the first real rows and columns. This fills
// them from their neighbours. Copies, presentation and a change of targets do it by themselves.
void fill_edges(Recorder& recorder, Image image) noexcept;

// The format must be renderable. With `srgb` the colour is encoded first.
void clear_color(Recorder& recorder, Image image, const Rect& rect, const std::array<float, 4>& color,
                 bool srgb = false) noexcept;

void clear_depth_stencil(Recorder& recorder, Image image, const Rect& rect, const DepthStencilClear& values) noexcept;

void generate_mipmaps(Recorder& recorder, Texture& texture, BlitFilter filter) noexcept;

}  // namespace reglaze::gl
