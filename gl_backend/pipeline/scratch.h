// A texture that the render thread makes for its own use.
#pragma once

#include <memory>

#include "gl_backend/pipeline/state_cache.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {

class Scratch {
public:
    Scratch(StateCache& state, const TextureDesc& desc) : state_(state), texture_(std::make_unique<Texture>(desc)) {
        texture_->allocate();
    }
    Scratch(Scratch&&) noexcept = default;
    ~Scratch() {
        if (texture_) state_.forget(texture_.get());
    }

    Image image() const { return {texture_.get()}; }

private:
    StateCache& state_;
    std::unique_ptr<Texture> texture_;
};

}  // namespace reglaze::gl
