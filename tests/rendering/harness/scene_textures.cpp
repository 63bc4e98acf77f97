// A scene's textures and targets.
#include <algorithm>
#include <cstring>

#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

bool is_ati(D3DFORMAT format) {
    return format == MAKEFOURCC('A', 'T', 'I', '1') || format == MAKEFOURCC('A', 'T', 'I', '2');
}

bool is_compressed(D3DFORMAT format) { return (format & 0xFFFFFF) == (D3DFMT_DXT1 & 0xFFFFFF) || is_ati(format); }

// In texels, or in blocks of a compressed format.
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
    using Interfaces = InterfacesOf<Device&>;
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

template <class Interface, class Desc>
Picture picture_of(Interface& surface, const Desc& desc) {
    D3DLOCKED_RECT memory{};
    require_success(surface.LockRect(&memory, nullptr, D3DLOCK_READONLY));
    Picture picture(desc.Format, desc.Width, desc.Height, memory);
    require_success(surface.UnlockRect());
    return picture;
}

Picture read_back(IDirect3DDevice8& device, IDirect3DSurface8* surface) {
    D3DSURFACE_DESC8 desc{};
    require_success(surface->GetDesc(&desc));
    ComPtr<IDirect3DSurface8> copy;
    require_success(device.CreateImageSurface(desc.Width, desc.Height, desc.Format, copy.put()));
    require_success(device.CopyRects(surface, nullptr, 0, copy.get(), nullptr));
    return picture_of(*copy, desc);
}

Picture read_back(IDirect3DDevice9& device, IDirect3DSurface9* surface) {
    D3DSURFACE_DESC desc{};
    require_success(surface->GetDesc(&desc));
    ComPtr<IDirect3DSurface9> copy;
    if (desc.MultiSampleType != D3DMULTISAMPLE_NONE) {
        require_success(device.CreateRenderTarget(desc.Width, desc.Height, desc.Format, D3DMULTISAMPLE_NONE, 0, FALSE,
                                                  copy.put(), nullptr));
        require_success(device.StretchRect(surface, nullptr, copy.get(), nullptr, D3DTEXF_NONE));
        return read_back(device, copy.get());
    }
    if (!(desc.Usage & D3DUSAGE_RENDERTARGET)) return picture_of(*surface, desc);
    require_success(device.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM,
                                                       copy.put(), nullptr));
    require_success(device.GetRenderTargetData(surface, copy.get()));
    return picture_of(*copy, desc);
}

template <class Desc, class Device>
DWORD clearable_parts(Device& device) {
    ComPtr<typename InterfacesOf<Device&>::Surface> depth;
    Desc desc{};
    if (FAILED(device.GetDepthStencilSurface(depth.put())) || FAILED(depth->GetDesc(&desc))) return D3DCLEAR_TARGET;
    constexpr DWORD with_stencil[] = {D3DFMT_D24S8, D3DFMT_D24FS8, D3DFMT_D24X4S4, D3DFMT_D15S1,
                                      MAKEFOURCC('I', 'N', 'T', 'Z')};
    const bool stencil = std::ranges::count(with_stencil, static_cast<DWORD>(desc.Format)) != 0;
    return D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | (stencil ? D3DCLEAR_STENCIL : 0);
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
    const auto write = api() == Api::D3D8 ? write_level<InterfacesOf<IDirect3DDevice8&>>
                                          : write_level<InterfacesOf<IDirect3DDevice9&>>;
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

Surface Scene::back_buffer() {
    if (api() == Api::D3D8) {
        return {parts_->own<IDirect3DSurface8>(
            [&](auto out) { return device8().GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, out); })};
    }
    return {parts_->own<IDirect3DSurface9>(
        [&](auto out) { return device9().GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, out); })};
}

Surface Scene::depth_buffer() {
    return parts_->device.visit([&](auto& device) {
        using Interface = typename InterfacesOf<decltype(device)>::Surface;
        return Surface{parts_->own<Interface>([&](auto out) { return device.GetDepthStencilSurface(out); })};
    });
}

Surface Scene::surface_of(Texture texture, UINT level, D3DCUBEMAP_FACES face) {
    return parts_->device.visit([&](auto& device) {
        using Interfaces = InterfacesOf<decltype(device)>;
        return Surface{parts_->own<typename Interfaces::Surface>([&](auto out) {
            return static_cast<typename Interfaces::BaseTexture*>(texture.com)->GetType() == D3DRTYPE_CUBETEXTURE
                       ? static_cast<typename Interfaces::CubeTexture*>(texture.com)
                             ->GetCubeMapSurface(face, level, out)
                       : static_cast<typename Interfaces::Texture*>(texture.com)->GetSurfaceLevel(level, out);
        })};
    });
}

Surface Scene::create_target(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE multisample) {
    if (api() == Api::D3D8) {
        return {parts_->own<IDirect3DSurface8>(
            [&](auto out) { return device8().CreateRenderTarget(width, height, format, multisample, FALSE, out); })};
    }
    return {parts_->own<IDirect3DSurface9>([&](auto out) {
        return device9().CreateRenderTarget(width, height, format, multisample, 0, FALSE, out, nullptr);
    })};
}

Surface Scene::create_depth(UINT width, UINT height, D3DFORMAT format, D3DMULTISAMPLE_TYPE multisample) {
    if (api() == Api::D3D8) {
        return {parts_->own<IDirect3DSurface8>(
            [&](auto out) { return device8().CreateDepthStencilSurface(width, height, format, multisample, out); })};
    }
    return {parts_->own<IDirect3DSurface9>([&](auto out) {
        return device9().CreateDepthStencilSurface(width, height, format, multisample, 0, FALSE, out, nullptr);
    })};
}

Scene& Scene::target(Surface color, Surface depth) {
    if (api() == Api::D3D8) {
        require_success(device8().SetRenderTarget(static_cast<IDirect3DSurface8*>(color.com),
                                                  static_cast<IDirect3DSurface8*>(depth.com)));
    } else {
        require_success(device9().SetRenderTarget(0, static_cast<IDirect3DSurface9*>(color.com)));
        require_success(device9().SetDepthStencilSurface(static_cast<IDirect3DSurface9*>(depth.com)));
    }
    return *this;
}

Scene& Scene::clear(const Color& color, float z, DWORD stencil) {
    const DWORD flags =
        api() == Api::D3D8 ? clearable_parts<D3DSURFACE_DESC8>(device8()) : clearable_parts<D3DSURFACE_DESC>(device9());
    return clear(flags, {}, color, z, stencil);
}

Scene& Scene::clear(DWORD flags, const std::vector<D3DRECT>& rects, const Color& color, float z, DWORD stencil) {
    const auto count = static_cast<DWORD>(rects.size());
    parts_->call([&](auto& device) {
        return device.Clear(count, count ? rects.data() : nullptr, flags, color.packed(), z, stencil);
    });
    return *this;
}

Scene& Scene::present() {
    parts_->call([](auto& device) { return device.EndScene(); });
    parts_->call([](auto& device) { return device.Present(nullptr, nullptr, nullptr, nullptr); });
    parts_->call([](auto& device) { return device.BeginScene(); });
    return *this;
}

Picture Scene::read() {
    ComPtr<IDirect3DSurface8> target8;
    ComPtr<IDirect3DSurface9> target9;
    require_success(api() == Api::D3D8 ? device8().GetRenderTarget(target8.put())
                                       : device9().GetRenderTarget(0, target9.put()));
    return read(target8 ? Surface{target8.get()} : Surface{target9.get()});
}

Picture Scene::read(Surface surface) {
    return parts_->device.visit([&](auto& device) {
        return read_back(device, static_cast<typename InterfacesOf<decltype(device)>::Surface*>(surface.com));
    });
}

}  // namespace reglaze::test
