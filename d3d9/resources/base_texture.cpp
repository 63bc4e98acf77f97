#include "d3d9/resources/base_texture.h"

#include "d3d9/resources/storage.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {

BaseTexture::BaseTexture(DeviceCore& core, std::shared_ptr<Storage> storage)
    : Resource(core, storage->desc().type, storage->desc().pool, storage->desc().usage),
      storage_(std::move(storage)),
      format_(storage_->format()) {}

BaseTexture::~BaseTexture() = default;

DWORD BaseTexture::set_lod(DWORD lod) {
    if (pool() != D3DPOOL_MANAGED) return 0;
    lod = std::min<DWORD>(lod, storage_->desc().levels - 1);
    if (lod != lod_) storage_->resources().flags.mark_textures_dirty();
    return std::exchange(lod_, lod);
}

gl::Texture* BaseTexture::prepare_sampling(bool srgb) noexcept {
    if (pool() == D3DPOOL_SCRATCH || format_.gl_format == gl::Format::None) return nullptr;
    try {
        return &storage_->prepare_sampling(srgb);
    } catch (const std::bad_alloc&) {
        log::unsupported("A texture is left out of draws, because there is no memory to upload it");
        return nullptr;
    }
}

}  // namespace reglaze::d3d9
