// Implements what 2D, cube and volume textures have in common, which is all that a draw needs.
#pragma once

#include <cstddef>
#include <memory>

#include "d3d9/formats/format_table.h"
#include "d3d9/resources/resource.h"
#include "gl_backend/recording/textures.h"

namespace reglaze::d3d9 {

class Storage;

class BaseTexture : public Resource {
public:
    BaseTexture(DeviceCore& core, std::shared_ptr<Storage> storage);
    ~BaseTexture() override;

    // Mods overwrite the vtable pointer, so these rely on this class lying right behind it. textures.cpp asserts that
    // layout.
    static BaseTexture* from(IDirect3DBaseTexture9* texture) {
        if (!texture) return nullptr;
        return reinterpret_cast<BaseTexture*>(reinterpret_cast<std::byte*>(texture) + sizeof(IDirect3DBaseTexture9));
    }
    IDirect3DBaseTexture9* com() {
        return reinterpret_cast<IDirect3DBaseTexture9*>(reinterpret_cast<std::byte*>(this) -
                                                        sizeof(IDirect3DBaseTexture9));
    }

    const FormatInfo& format() const { return format_; }
    Storage& storage() const { return *storage_; }

    // Returns the most detailed level that may be sampled.
    DWORD lod() const { return lod_; }
    // Returns the previous level of detail.
    DWORD set_lod(DWORD lod);

    // Uploads changes, expands palettes and regenerates mipmaps. Returns null if the texture cannot be sampled. The
    // result and lod() stay valid until the textures are marked dirty. `srgb` may be true only where reads_srgb()
    // allows it.
    gl::Texture* prepare_sampling(bool srgb = false) noexcept;
    void preload() noexcept override { prepare_sampling(); }

private:
    std::shared_ptr<Storage> storage_;
    const FormatInfo& format_;
    DWORD lod_ = 0;
};

}  // namespace reglaze::d3d9
