// llvmpipe makes an upload wait for every draw that samples the texture. There, a texture whose patches keep waiting is
// renamed: it gets several copies of its storage, which are used in turn, so that a patch lands where the latest draws
// are not reading. On other drivers this class does nothing.
#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {

class ImageCopier;
class StateCache;

class TextureRenaming {
public:
    TextureRenaming(StateCache& state, ImageCopier& copier);

    // Call these around each upload to a texture that nothing else writes.
    void before_upload(Image image, const Box& box);
    void after_upload(Image image, const Box& box);

    // Call this after commands were sent off without a wait. A driver that blocks uploads may go on counting the
    // storage that the next ones read as busy, unless it is idle when they start.
    void after_flush();

    void forget(const Texture* texture);

private:
    struct Patch {
        uint8_t level;
        Box box;
    };
    // The first copy lacks all of `patches`, and each later one lacks one fewer.
    struct Rotation {
        std::deque<std::unique_ptr<InternalTexture>> copies;
        std::deque<Patch> patches;
    };

    void start(Texture& texture);

    StateCache& state_;
    ImageCopier& copier_;
    const bool enabled_;
    std::unordered_map<const Texture*, Rotation> rotations_;
    bool rotated_ = false;    // A texture has been renamed since the last flush.
    int64_t started_ns_ = 0;  // If the upload under way is being timed, it started then.
};

}  // namespace reglaze::gl
