#include "d3d9/resources/creation.h"
#include "d3d9/resources/address_space.h"

#include "d3d9/formats/format_support.h"
#include "d3d9/resources/shared_handles.h"
#include "d3d9/resources/storage.h"
#include "d3d9/resources/surface.h"
#include "d3d9/resources/textures.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

// Below this edge length, no computed size overflows 64 bits.
constexpr uint32_t longest_edge = 1 << 19;

bool is_vendor_format(const FormatInfo& format) { return format.has(trait::BytePitch); }

bool needs_driver(Api api, const ImageDesc& desc) {
    return desc.pool != D3DPOOL_SCRATCH && !(rules_of(api).plain_surfaces_have_any_format && desc.is_plain_surface());
}

// These return a description of the error, or null if there is none.

const char* pool_error(Api api, const ImageDesc& desc, const FormatInfo& format) {
    if (static_cast<DWORD>(desc.pool) > D3DPOOL_SCRATCH) return "there is no such pool";
    if (desc.pool == D3DPOOL_MANAGED && (!rules_of(api).has_managed_pool || desc.type == D3DRTYPE_SURFACE))
        return "it cannot be managed";
    if (desc.pool == D3DPOOL_DEFAULT) return nullptr;
    if (desc.is_attachment()) return "targets belong in the default pool";
    if (format.has(trait::Depth) && !(desc.type == D3DRTYPE_SURFACE && format.has(trait::Plain)))
        return "this depth format belongs in the default pool";
    if ((desc.usage & D3DUSAGE_DYNAMIC) && desc.pool != D3DPOOL_SYSTEMMEM) return "this pool cannot be dynamic";
    return nullptr;
}

const char* usage_error(const ImageDesc& desc, const FormatInfo& format) {
    if (desc.usage & D3DUSAGE_WRITEONLY) return "only buffers can be write-only";
    if ((desc.usage & D3DUSAGE_DYNAMIC) && desc.is_attachment()) return "targets cannot be dynamic";
    if (format.has(trait::Mono) && desc.levels > 1) return "one-bit textures have one level";
    if (!(desc.usage & D3DUSAGE_AUTOGENMIPMAP)) return nullptr;
    if (desc.levels > 1) return "generated levels cannot be counted";
    if (desc.pool == D3DPOOL_SYSTEMMEM || desc.type == D3DRTYPE_VOLUMETEXTURE) return "its levels cannot be generated";
    return nullptr;
}

const char* size_error(Api api, const ImageDesc& desc, const FormatInfo& format) {
    if (!desc.width || !desc.height || !desc.depth) return "it is empty";
    if (format.compressed() && !is_vendor_format(format) && (desc.width % 4 || desc.height % 4))
        return "its size is not a whole number of blocks";
    if (!needs_driver(api, desc) || (desc.type == D3DRTYPE_SURFACE && desc.pool != D3DPOOL_DEFAULT)) return nullptr;
    const gl::DriverInfo& driver = *gl::driver_info();
    const uint32_t limit = desc.type == D3DRTYPE_VOLUMETEXTURE ? driver.max_volume_size : driver.max_texture_size;
    return std::max({desc.width, desc.height, desc.depth}) > limit ? "it is larger than the driver allows" : nullptr;
}

const char* find_error(Api api, const ImageDesc& desc) {
    const FormatInfo* format = find_format(api, desc.format);
    if (!format) return "the format is not known";
    if (needs_driver(api, desc) && FAILED(check_format_usage(api, desc.usage, desc.type, desc.format)))
        return "the format cannot be used in this way";
    if (const char* cause = pool_error(api, desc, *format)) return cause;
    if (const char* cause = usage_error(desc, *format)) return cause;
    return size_error(api, desc, *format);
}

HRESULT refuse(const ImageDesc& desc, const char* cause, HRESULT result = D3DERR_INVALIDCALL) {
    log::debug("A {}x{} image of format {:#x} and usage {:#x} in pool {} is refused: {}", desc.width, desc.height,
               static_cast<DWORD>(desc.format), desc.usage, static_cast<DWORD>(desc.pool), cause);
    return result;
}

HRESULT check(Api api, const ImageDesc& desc) {
    if (const char* cause = find_error(api, desc)) {
        const FormatInfo* format = find_format(desc.format);
        const bool is_vendor_depth = desc.type == D3DRTYPE_SURFACE && (desc.usage & D3DUSAGE_DEPTHSTENCIL) && format &&
                                     is_vendor_format(*format);
        return refuse(desc, cause, is_vendor_depth ? rules_of(api).vendor_depth_format_result : D3DERR_INVALIDCALL);
    }
    if (!sample_count(desc.multisample, desc.quality, desc.format))
        return refuse(desc, "no such multisampling", rules_of(api).bad_multisampling_result);
    if (std::max({desc.width, desc.height, desc.depth}) > longest_edge) return refuse(desc, "too large", E_OUTOFMEMORY);
    return D3D_OK;
}

// In system memory the "handle" is the game's own memory.
HRESULT check_handle(Api api, const ImageDesc& desc, const HANDLE* shared) {
    if (!rules_of(api).shares_resources) return refuse(desc, "only Direct3D 9Ex shares resources", E_NOTIMPL);
    if (desc.pool == D3DPOOL_DEFAULT) return D3D_OK;
    const bool is_one_image = desc.levels == 1 && (desc.type == D3DRTYPE_SURFACE || desc.type == D3DRTYPE_TEXTURE);
    if (desc.pool == D3DPOOL_SYSTEMMEM && is_one_image && *shared) return D3D_OK;
    return refuse(desc, "it can neither be shared nor use the game's memory");
}

uint32_t visible_levels(const ImageDesc& desc) {
    if ((desc.usage & D3DUSAGE_AUTOGENMIPMAP) || find_format(desc.format)->has(trait::Mono)) return 1;
    return desc.levels ? std::min(desc.levels, desc.full_levels()) : desc.full_levels();
}

// Calls `wrap` with the new storage.
template <class Wrap>
HRESULT create(ResourceManager& resources, ImageDesc desc, HANDLE* shared, Wrap wrap) noexcept {
    HRESULT result = shared ? check_handle(resources.core.api, desc, shared) : D3D_OK;
    if (SUCCEEDED(result)) result = check(resources.core.api, desc);
    if (FAILED(result)) return result;
    desc.levels = visible_levels(desc);

    const auto guard = resources.core.lock.acquire();
    return catch_out_of_memory([&] {
        const bool is_shared = shared && desc.pool == D3DPOOL_DEFAULT;
        if (is_shared && *shared) {
            std::shared_ptr<Storage> opened = open_shared(resources.core, desc, *shared);
            return opened ? wrap(std::move(opened)) : D3DERR_INVALIDCALL;
        }
        const uint64_t bytes = video_bytes(desc);
        if (!fits_video_memory(resources, desc.pool, bytes) ||
            (desc.pool == D3DPOOL_DEFAULT && !make_room_in_driver(resources, bytes)))
            return D3DERR_OUTOFVIDEOMEMORY;
        auto storage = std::make_shared<Storage>(resources, desc, shared ? *shared : nullptr);
        if (is_shared) *shared = share(storage);
        return wrap(std::move(storage));
    });
}

}  // namespace

HRESULT create_texture(ResourceManager& resources, const ImageDesc& desc, IDirect3DBaseTexture9** out,
                       HANDLE* shared) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    return create(resources, desc, shared, [&](std::shared_ptr<Storage> storage) {
        const Ref<BaseTexture> texture = create_texture(std::move(storage));
        texture->add_public();
        *out = texture->com();
        return D3D_OK;
    });
}

HRESULT create_surface(ResourceManager& resources, const ImageDesc& desc, IDirect3DSurface9** out,
                       HANDLE* shared) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    return create(resources, desc, shared, [&](std::shared_ptr<Storage> storage) {
        return return_reference(make_ref<Surface>(resources.core, std::move(storage)).get(), out);
    });
}

}  // namespace reglaze::d3d9
