// Some drivers make an upload wait for every draw that samples the texture. A texture whose patches keep waiting gets
// spare storage, used in turn, so that a patch lands where the latest draws are not reading.
#pragma once

#include <deque>
#include <memory>
#include <unordered_map>

#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {

class StateCache;

class TextureRenaming {
public:
    explicit TextureRenaming(StateCache& state) : state_(state) {}

    // Around each upload to a texture that nothing else writes.
    void before_upload(Image image, const Box& box);
    void after_upload(Image image, const Box& box);

    // After commands were sent off without a wait. A driver that blocks uploads may go on counting the storage that
    // the next ones read as busy, unless it is idle when they start.
    void after_flush();

    void forget(const Texture* texture) { rotations_.erase(texture); }

private:
    struct Patch {
        uint8_t level;
        Box box;
    };
    // The first spare lacks all of `patches`, and each later one lacks one fewer.
    struct Rotation {
        std::deque<std::unique_ptr<InternalTexture>> spares;
        std::deque<Patch> patches;
    };

    void start(Texture& texture);

    StateCache& state_;
    std::unordered_map<const Texture*, Rotation> rotations_;
    bool rotated_ = false;    // since the last flush
    int64_t started_ns_ = 0;  // of the upload under way, if it is being timed
};

}  // namespace reglaze::gl
