// Implements IDirect3DSurface9 for texture levels, back buffers and standalone surfaces.
#pragma once

#include <memory>

#include "d3d9/formats/format_table.h"
#include "d3d9/resources/image_desc.h"
#include "d3d9/resources/resource.h"

namespace reglaze::d3d9 {

class BaseTexture;
class GdiSurface;
struct ResourceManager;
class Storage;

class Surface final : public ComResource<IDirect3DSurface9> {
public:
    // Without a `container`, the device is the container.
    Surface(DeviceCore& core, std::shared_ptr<Storage> storage, IUnknown* container = nullptr);
    Surface(BaseTexture& texture, Subresource subresource);
    ~Surface() override;

    static Surface* from(IDirect3DSurface9* surface) { return static_cast<Surface*>(surface); }

    const D3DSURFACE_DESC& desc() const { return desc_; }
    const FormatInfo& format() const { return format_; }
    BaseTexture* texture() const { return texture_; }  // Returns null unless the surface is a level of a texture.
    Storage& storage() const { return storage_; }
    Region whole() const { return {subresource_, {.width = desc_.Width, .height = desc_.Height}}; }
    bool locked() const;

    // Returns the image for commands that write it, which has no texture if the format is NULL. It stays valid until
    // dirty::TargetImages is marked.
    gl::Image prepare_drawing() noexcept;
    // Returns the image for commands that only read it, such as those of Present.
    gl::Image prepare_reading() noexcept;

    // Exchanges the pixels of two back buffers of one swap chain.
    void swap_storage(Surface& other) noexcept;
    // Call this when the swap chain is destroyed.
    void forget_container() noexcept { container_ = nullptr; }

    COM_METHOD(HRESULT) GetContainer(REFIID iid, void** container) noexcept override;
    COM_METHOD(HRESULT) GetDesc(D3DSURFACE_DESC* desc) noexcept override;
    COM_METHOD(HRESULT) LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept override;
    COM_METHOD(HRESULT) UnlockRect() noexcept override;
    COM_METHOD(HRESULT) GetDC(HDC* dc) noexcept override;
    COM_METHOD(HRESULT) ReleaseDC(HDC dc) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override;

    std::shared_ptr<Storage> own_storage_;  // This is null for a texture's level.
    Storage& storage_;
    BaseTexture* texture_ = nullptr;
    IUnknown* container_;
    Subresource subresource_;
    D3DSURFACE_DESC desc_;
    const FormatInfo& format_;
    std::unique_ptr<GdiSurface> gdi_;
};

// These read the size, format and multisampling of `desc`, which the caller has checked. They throw std::bad_alloc.
Ref<Surface> create_back_buffer(ResourceManager& resources, const D3DSURFACE_DESC& desc, bool lockable,
                                IUnknown* container);
Ref<Surface> create_auto_depth(ResourceManager& resources, const D3DSURFACE_DESC& desc);

}  // namespace reglaze::d3d9
