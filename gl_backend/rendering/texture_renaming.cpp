#include "gl_backend/rendering/texture_renaming.h"

#include <algorithm>
#include <chrono>

#include "gl_backend/rendering/state_cache.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_rotations = 4;
constexpr uint64_t max_spares = 7, max_spare_bytes = 8 << 20;
// Far more than copying takes, at a nanosecond for each texel.
constexpr int64_t stall_ns = 25'000;
constexpr uint8_t stalls_before_spares = 32;

int64_t now_ns() { return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count(); }

// Small enough to be worth copying into every spare.
bool is_patch(Image image, const Box& box) {
    const TextureDesc& desc = image.texture->desc;
    return desc.kind == TextureKind::Texture2D && layout_of(desc.format).block_size == 1 &&
           uint64_t{box.width} * box.height * (max_spares + 1) <= uint64_t{desc.width} * desc.height;
}

}  // namespace

void TextureRenaming::before_upload(Image image, const Box& box) {
    Texture& texture = *image.texture;
    started_ns_ = 0;
    if (!is_patch(image, box)) {
        texture.object->stalls = 0;
        return forget(&texture);
    }
    const auto found = rotations_.find(&texture);
    if (found == rotations_.end()) {
        started_ns_ = now_ns();
        return;
    }
    auto& [spares, patches] = found->second;
    patches.push_back({image.level, box});
    Texture& spare = spares.front()->handle;
    std::for_each(patches.begin(), patches.end() - 1, [&](const Patch& patch) {
        copy_image({&spare, patch.level}, patch.box, {&texture, patch.level}, patch.box);
    });
    if (patches.size() > spares.size()) patches.pop_front();
    rotated_ = true;
    state_.forget_storage(&texture);
    texture.object->swap_storage(*spare.object);
    std::rotate(spares.begin(), spares.begin() + 1, spares.end());
}

void TextureRenaming::after_upload(Image image, const Box& box) {
    if (!started_ns_) return;
    uint8_t& stalls = image.texture->object->stalls;
    if (now_ns() - started_ns_ < stall_ns + int64_t{box.width} * box.height) {
        stalls -= stalls > 0;
    } else if (++stalls == stalls_before_spares) {
        stalls = 0;
        start(*image.texture);
    }
}

void TextureRenaming::after_flush() {
    if (std::exchange(rotated_, false)) glFinish();
}

void TextureRenaming::start(Texture& texture) {
    const TextureDesc& desc = texture.desc;
    const uint64_t bytes = uint64_t{desc.width} * desc.height * layout_of(desc.format).block_bytes;
    if (rotations_.size() == max_rotations || bytes > max_spare_bytes) return;
    Rotation rotation;
    for (uint64_t count = std::min(max_spares, max_spare_bytes / bytes); count > 0; --count) {
        rotation.spares.push_back(std::make_unique<InternalTexture>(desc));
        texture.object->copy_to(rotation.spares.back()->object);
    }
    rotations_.emplace(&texture, std::move(rotation));
}

}  // namespace reglaze::gl
