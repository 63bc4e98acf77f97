#include "gl_backend/rendering/feedback_loops.h"

#include <algorithm>

#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {

void FeedbackLoops::note_write(Image image) {
    if (!image.texture) return;
    image.texture->object->note_write(image.level);
    needs_barrier_ |= image.texture == state_.wanted().targets.depth.texture;
}

void FeedbackLoops::note_drawn_levels() {
    const Targets& targets = state_.wanted().targets;
    if (std::exchange(color_written_, false))
        for (const Image& image : targets.color) note_write(image);
    if (std::exchange(depth_written_, false)) note_write(targets.depth);
}

void FeedbackLoops::note_new_targets() {
    note_drawn_levels();
    needs_barrier_ = true;
}

// GL counts every level that the filter could reach, whatever the sampler's least level of detail.
bool FeedbackLoops::samples_a_bound_level(unsigned unit) const {
    const DrawState& wanted = state_.wanted();
    const TextureBinding& binding = wanted.textures[unit];
    const auto is_sampled = [&](const Image& image) {
        if (image.texture != binding.texture) return false;
        return wanted.samplers[unit].mip != Filter::None || binding.base_level != 0 || image.level == 0;
    };
    return is_sampled(wanted.targets.depth) || std::ranges::any_of(wanted.targets.color, is_sampled);
}

TextureBinding FeedbackLoops::safe_binding(unsigned unit) {
    TextureBinding binding = state_.wanted().textures[unit];
    if (!binding.texture || !samples_a_bound_level(unit)) return binding;
    note_drawn_levels();
    if (binding.texture == state_.wanted().targets.depth.texture && !writes_depth() &&
        (!needs_barrier_ || try_texture_barrier())) {
        needs_barrier_ = false;
        return binding;
    }
    TextureObject& object = *binding.texture->object;
    if (!object.snapshot) object.snapshot = std::make_unique<InternalTexture>(state_.units, object.desc);
    copier_.copy_levels(object.snapshot->handle, *binding.texture, std::exchange(object.stale_snapshot_levels, 0));
    binding.texture = &object.snapshot->handle;
    return binding;
}

}  // namespace reglaze::gl
