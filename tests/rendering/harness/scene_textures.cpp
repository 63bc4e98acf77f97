// Implements a scene's textures.
#include <algorithm>
#include <cstring>

#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

bool is_ati(D3DFORMAT format) { return format == four_cc("ATI1") || format == four_cc("ATI2"); }

bool is_compressed(D3DFORMAT format) { return (format & 0xFFFFFF) == (D3DFMT_DXT1 & 0xFFFFFF) || is_ati(format); }

// This counts texels, or blocks in a compressed format.
struct Extent {
    UINT columns, rows, slices;
};

Extent extent_of(const Texels& texels, UINT level) {
    const UINT block = is_compressed(texels.format) ? 4 : 1;
    const auto units = [&](UINT size, UINT unit) { return (std::max(size >> level, 1u) + unit - 1) / unit; };
    return {units(texels.width, block), units(texels.height, block), units(texels.depth, 1)};
}

UINT face_count(const Texels& texels) { return texels.kind == D3DRTYPE_CUBETEXTURE ? 6 : 1; }

size_t unit_size(const Texels& texels) {
    size_t units = 0;
    for (UINT level = 0; level < texels.levels; ++level) {
        const Extent extent = extent_of(texels, level);
        units += face_count(texels) * extent.columns * extent.rows * extent.slices;
    }
    if (units == 0 || texels.bytes.size() % units != 0) FAIL("The texels do not fill the texture");
    return texels.bytes.size() / units;
}

// Returns the first byte that was not copied.
const BYTE* copy_level(const BYTE* source, const Texels& texels, UINT level, const D3DLOCKED_BOX& memory) {
    const Extent extent = extent_of(texels, level);
    const size_t row_size = extent.columns * unit_size(texels);
    // The pitch of an ATI format is not the distance between its rows of blocks.
    const size_t pitch = is_ati(texels.format) ? row_size : memory.RowPitch;
    for (UINT slice = 0; slice < extent.slices; ++slice) {
        for (UINT row = 0; row < extent.rows; ++row, source += row_size) {
            std::memcpy(static_cast<BYTE*>(memory.pBits) + slice * memory.SlicePitch + row * pitch, source, row_size);
        }
    }
    return source;
}

template <class Interfaces>
const BYTE* write_level(IUnknown* texture, const BYTE* source, const Texels& texels, D3DCUBEMAP_FACES face,
                        UINT level) {
    D3DLOCKED_RECT rect{};
    if (texels.kind == D3DRTYPE_VOLUMETEXTURE) {
        auto* volume = static_cast<typename Interfaces::VolumeTexture*>(texture);
        D3DLOCKED_BOX box{};
        require_success(volume->LockBox(level, &box, nullptr, 0));
        source = copy_level(source, texels, level, box);
        require_success(volume->UnlockBox(level));
    } else if (texels.kind == D3DRTYPE_CUBETEXTURE) {
        auto* cube = static_cast<typename Interfaces::CubeTexture*>(texture);
        require_success(cube->LockRect(face, level, &rect, nullptr, 0));
        source = copy_level(source, texels, level, {rect.Pitch, 0, rect.pBits});
        require_success(cube->UnlockRect(face, level));
    } else {
        auto* flat = static_cast<typename Interfaces::Texture*>(texture);
        require_success(flat->LockRect(level, &rect, nullptr, 0));
        source = copy_level(source, texels, level, {rect.Pitch, 0, rect.pBits});
        require_success(flat->UnlockRect(level));
    }
    return source;
}

// `last` is what Direct3D 9 takes after the arguments of Direct3D 8.
template <class Device, class... Last>
IUnknown* create(Scene::Parts& parts, Device& device, const Texels& t, Last... last) {
    using Interfaces = InterfacesOf<Device>;
    if (t.kind == D3DRTYPE_VOLUMETEXTURE) {
        return parts.own<typename Interfaces::VolumeTexture>([&](auto out) {
            return device.CreateVolumeTexture(t.width, t.height, t.depth, t.levels, t.usage, t.format, t.pool, out,
                                              last...);
        });
    }
    if (t.kind == D3DRTYPE_CUBETEXTURE) {
        return parts.own<typename Interfaces::CubeTexture>([&](auto out) {
            return device.CreateCubeTexture(t.width, t.levels, t.usage, t.format, t.pool, out, last...);
        });
    }
    return parts.own<typename Interfaces::Texture>([&](auto out) {
        return device.CreateTexture(t.width, t.height, t.levels, t.usage, t.format, t.pool, out, last...);
    });
}

}  // namespace

Texture Scene::create_texture(const Texels& texels) {
    const Texture texture{api() == Api::D3D8 ? create(*parts_, device8(), texels)
                                             : create(*parts_, device9(), texels, nullptr)};
    if (texels.bytes.empty()) return texture;
    if (texels.pool != D3DPOOL_DEFAULT || texels.usage & D3DUSAGE_DYNAMIC) {
        write(texture, texels);
    } else {
        Texels staged = texels;
        staged.pool = D3DPOOL_SYSTEMMEM;
        staged.usage = 0;
        update_texture(create_texture(staged), texture);
    }
    return texture;
}

Scene& Scene::write(Texture texture, const Texels& texels) {
    const auto write = api() == Api::D3D8 ? write_level<Api8> : write_level<Api9>;
    const BYTE* source = texels.bytes.data();
    for (UINT face = 0; face < face_count(texels); ++face) {
        for (UINT level = 0; level < texels.levels; ++level) {
            source = write(texture.com, source, texels, static_cast<D3DCUBEMAP_FACES>(face), level);
        }
    }
    return *this;
}

Scene& Scene::update_texture(Texture source, Texture destination) {
    parts_->call([&](auto& device) {
        using Base = typename InterfacesOf<decltype(device)>::BaseTexture;
        return device.UpdateTexture(static_cast<Base*>(source.com), static_cast<Base*>(destination.com));
    });
    return *this;
}

Scene& Scene::texture(DWORD stage, Texture texture) {
    parts_->call([&](auto& device) {
        return device.SetTexture(stage,
                                 static_cast<typename InterfacesOf<decltype(device)>::BaseTexture*>(texture.com));
    });
    return *this;
}

}  // namespace reglaze::test
