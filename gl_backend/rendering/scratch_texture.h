// A temporary texture, which the state cache forgets when it goes.
#pragma once

#include <memory>

#include "gl_backend/rendering/state_cache.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {

class ScratchTexture {
public:
    ScratchTexture(StateCache& state, const TextureDesc& desc)
        : state_(state), texture_(std::make_unique<InternalTexture>(state.units, desc)) {}
    ScratchTexture(ScratchTexture&&) noexcept = default;
    ~ScratchTexture() {
        if (texture_) state_.forget(&texture_->handle);
    }

    Image image() const { return {&texture_->handle}; }

private:
    StateCache& state_;
    std::unique_ptr<InternalTexture> texture_;
};

}  // namespace reglaze::gl
