#include "gl_backend/rendering/texture_renaming.h"

#include <algorithm>
#include <chrono>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/rendering/image_copier.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_rotations = 4;
constexpr uint64_t max_copies = 7, max_copy_bytes = 8 << 20;
// This is far more than copying takes, at a nanosecond for each texel.
constexpr int64_t stall_ns = 25'000;
constexpr uint8_t stalls_before_copies = 32;

int64_t now_ns() { return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count(); }

// A patch is small enough to be worth repeating in every copy of the storage.
bool is_patch(Image image, const Box& box) {
    const TextureDesc& desc = image.texture->desc;
    return desc.kind == TextureKind::Texture2D && layout_of(desc.format).block_size == 1 &&
           uint64_t{box.width} * box.height * (max_copies + 1) <= uint64_t{desc.width} * desc.height;
}

}  // namespace

TextureRenaming::TextureRenaming(StateCache& state, ImageCopier& copier)
    : state_(state), copier_(copier), enabled_(driver_info()->renames_busy_textures()) {}

void TextureRenaming::forget(const Texture* texture) { rotations_.erase(texture); }

void TextureRenaming::before_upload(Image image, const Box& box) {
    if (!enabled_) return;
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
    auto& [copies, patches] = found->second;
    patches.push_back({image.level, box});
    Texture& copy = copies.front()->handle;
    std::for_each(patches.begin(), patches.end() - 1, [&](const Patch& patch) {
        copier_.copy({&copy, patch.level}, patch.box, {&texture, patch.level}, patch.box);
    });
    if (patches.size() > copies.size()) patches.pop_front();
    rotated_ = true;
    state_.rebind(&texture);
    state_.framebuffers.forget(&texture);
    texture.object->swap_storage(*copy.object);
    std::rotate(copies.begin(), copies.begin() + 1, copies.end());
}

void TextureRenaming::after_upload(Image image, const Box& box) {
    if (!started_ns_) return;
    uint8_t& stalls = image.texture->object->stalls;
    if (now_ns() - started_ns_ < stall_ns + int64_t{box.width} * box.height) {
        stalls -= stalls > 0;
    } else if (++stalls == stalls_before_copies) {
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
    if (rotations_.size() == max_rotations || bytes > max_copy_bytes) return;
    Rotation rotation;
    for (uint64_t count = std::min(max_copies, max_copy_bytes / bytes); count > 0; --count) {
        rotation.copies.push_back(std::make_unique<InternalTexture>(state_.units, desc));
        copier_.copy_levels(rotation.copies.back()->handle, texture, ~0U);
    }
    rotations_.emplace(&texture, std::move(rotation));
}

}  // namespace reglaze::gl
