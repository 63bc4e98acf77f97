// Implements choosing, clearing, showing and reading a scene's targets.
#include <algorithm>

#include "tests/rendering/harness/read_back.h"
#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

template <class Desc, class Device>
DWORD clearable_parts(Device& device) {
    ComPtr<typename InterfacesOf<Device>::Surface> depth;
    Desc desc{};
    if (FAILED(device.GetDepthStencilSurface(depth.put())) || FAILED(depth->GetDesc(&desc))) return D3DCLEAR_TARGET;
    constexpr D3DFORMAT with_stencil[] = {D3DFMT_D24S8, D3DFMT_D24FS8, D3DFMT_D24X4S4, D3DFMT_D15S1, four_cc("INTZ")};
    const bool stencil = std::ranges::count(with_stencil, desc.Format) != 0;
    return D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | (stencil ? D3DCLEAR_STENCIL : 0);
}

}  // namespace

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
