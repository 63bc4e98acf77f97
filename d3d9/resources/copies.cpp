#include "d3d9/resources/copies.h"

#include "d3d9/resources/base_texture.h"
#include "d3d9/resources/storage.h"
#include "d3d9/resources/surface.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

bool is_multisampled(const Surface& surface) { return surface.desc().MultiSampleType != D3DMULTISAMPLE_NONE; }

bool are_distinct_and_unlocked(const Surface& source, const Surface& destination) {
    const bool distinct = &source != &destination && &source.core() == &destination.core();
    return distinct && !source.locked() && !destination.locked();
}

// Returns whether texels can be copied unchanged, as between A8R8G8B8 and X8R8G8B8.
bool have_one_layout(const FormatInfo& first, const FormatInfo& second) {
    return first.gl_format == second.gl_format && first.decode == second.decode;
}

bool is_drawable(const FormatInfo& format) {
    return format.gl_format != gl::Format::None && format.has(trait::Target | trait::Depth);
}

// Copies between regions of the same size, and converts the format only if necessary.
HRESULT transfer(Storage& source, const Region& from, Storage& destination, const Region& to) noexcept {
    return catch_out_of_memory([&] {
        if (have_one_layout(source.format(), destination.format()) && destination.can_copy_from(source)) {
            destination.copy(to, source, from);
            return D3D_OK;
        }
        const bool converts = is_drawable(destination.format()) && source.format().gl_format != gl::Format::None &&
                              source.format().has(trait::Depth) == destination.format().has(trait::Depth) &&
                              source.desc().type != D3DRTYPE_VOLUMETEXTURE;
        if (!converts) return D3DERR_INVALIDCALL;
        destination.blit(to, source, from, gl::BlitFilter::Nearest);
        return D3D_OK;
    });
}

HRESULT transfer_rect(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept {
    const Region whole_from = source.whole(), whole_to = destination.whole();
    const std::optional<gl::Box> from = box_within(whole_from.box, rect);
    const std::optional<gl::Box> to = from ? moved_within(whole_to.box, *from, point) : std::nullopt;
    if (!to || !are_distinct_and_unlocked(source, destination)) return D3DERR_INVALIDCALL;
    if (!is_whole_blocks(*from, whole_from.box, source.format()) ||
        !is_whole_blocks(*to, whole_to.box, destination.format()))
        return D3DERR_INVALIDCALL;
    return transfer(source.storage(), {whole_from.subresource, *from}, destination.storage(),
                    {whole_to.subresource, *to});
}

// Direct3D 9Ex reads and writes a depth buffer through a plain surface of a lockable format.
bool is_depth_exchange(const Surface& buffer, const Surface& plain) {
    return buffer.core().rules.updates_depth_surfaces && (buffer.usage() & D3DUSAGE_DEPTHSTENCIL) &&
           !buffer.format().has(trait::Lockable) && plain.storage().desc().is_plain_surface() &&
           plain.format().has(trait::Lockable);
}

// A larger source contributes only its smaller levels.
uint32_t first_level_that_fits(const ImageDesc& source, const ImageDesc& destination) {
    uint32_t level = 0;
    while (level + 1 < source.levels && !contains(destination.extent(), source.extent(level))) ++level;
    return level;
}

HRESULT update_face(Storage& source, Storage& destination, uint8_t face) noexcept {
    const ImageDesc &from = source.desc(), &to = destination.desc();
    const uint32_t skipped = first_level_that_fits(from, to);
    for (uint32_t level = 0; level < std::min(to.levels, from.levels - skipped); ++level) {
        const Subresource read{face, static_cast<uint8_t>(level + skipped)}, written{face, static_cast<uint8_t>(level)};
        for (const gl::Box& dirty : source.update_region(face)) {
            const gl::Box blocks =
                grown_to_blocks(rescaled(dirty, from.extent(), from.extent(read.level)), source.format());
            const std::optional<gl::Box> box = intersection(blocks, to.extent(level));
            const HRESULT result = box ? transfer(source, {read, *box}, destination, {written, *box}) : D3D_OK;
            if (FAILED(result)) return result;
        }
    }
    source.update_region(face).clear();
    return D3D_OK;
}

// Calls `body` with the storage of an A8R8G8B8 surface of the same size in `pixels`.
template <class Body>
HRESULT with_pixels(const Surface& surface, std::span<const D3DCOLOR> pixels, Body body) noexcept {
    const D3DSURFACE_DESC& desc = surface.desc();
    if (pixels.size() < uint64_t{desc.Width} * desc.Height || surface.locked()) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        const ImageDesc image{
            .format = D3DFMT_A8R8G8B8, .pool = D3DPOOL_SYSTEMMEM, .width = desc.Width, .height = desc.Height};
        Storage storage(surface.storage().resources(), image, const_cast<D3DCOLOR*>(pixels.data()));
        return body(storage, Region{{}, image.extent()});
    });
}

}  // namespace

HRESULT update_texture(BaseTexture& source, BaseTexture& destination) noexcept {
    if (source.pool() != D3DPOOL_SYSTEMMEM || destination.pool() != D3DPOOL_DEFAULT ||
        source.type() != destination.type() || &source.core() != &destination.core())
        return D3DERR_INVALIDCALL;
    for (uint8_t face = 0; face < source.storage().desc().faces(); ++face) {
        const HRESULT result = update_face(source.storage(), destination.storage(), face);
        if (result == E_OUTOFMEMORY) return result;
        // Windows accepts any two formats, and some of its drivers then copy nothing.
        if (FAILED(result))
            log::unsupported("UpdateTexture cannot convert format {:#x} to {:#x}",
                             static_cast<DWORD>(source.format().format),
                             static_cast<DWORD>(destination.format().format));
    }
    return D3D_OK;
}

HRESULT update_surface(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept {
    const bool is_upload = source.pool() == D3DPOOL_SYSTEMMEM && destination.pool() == D3DPOOL_DEFAULT &&
                           &source.format() == &destination.format() && !source.format().has(trait::Depth);
    if (!is_upload && !is_depth_exchange(source, destination) && !is_depth_exchange(destination, source))
        return D3DERR_INVALIDCALL;
    if (is_multisampled(source) || is_multisampled(destination)) return D3DERR_INVALIDCALL;
    return transfer_rect(source, rect, destination, point);
}

HRESULT get_render_target_data(Surface& source, Surface& destination) noexcept {
    const bool can_receive = destination.pool() == D3DPOOL_SYSTEMMEM || destination.storage().desc().is_plain_surface();
    if (source.pool() != D3DPOOL_DEFAULT || !can_receive || is_multisampled(source)) return D3DERR_INVALIDCALL;
    if (&source.format() != &destination.format() || !same_size(source.whole().box, destination.whole().box))
        return D3DERR_INVALIDCALL;
    return source.core().lost ? D3DERR_DEVICELOST : transfer_rect(source, nullptr, destination, nullptr);
}

HRESULT copy_rect(Surface& source, const RECT* rect, Surface& destination, const POINT* point) noexcept {
    if (&source.format() != &destination.format() || source.format().has(trait::Depth)) return D3DERR_INVALIDCALL;
    return transfer_rect(source, rect, destination, point);
}

void resolve_depth(Surface& source, BaseTexture& destination) noexcept {
    if (source.texture() == &destination || !destination.format().has(trait::Depth)) return;
    const gl::Box shared = *intersection(source.whole().box, destination.storage().desc().extent());
    transfer(source.storage(), {source.whole().subresource, shared}, destination.storage(), {{}, shared});
}

HRESULT read_surface(Surface& surface, std::span<D3DCOLOR> pixels) noexcept {
    const HRESULT result = with_pixels(surface, pixels, [&](Storage& storage, const Region& region) {
        return transfer(surface.storage(), surface.whole(), storage, region);
    });
    if (SUCCEEDED(result) && !surface.format().has(trait::Alpha))
        for (D3DCOLOR& pixel : pixels) pixel |= 0xff000000;
    return result;
}

HRESULT write_surface(Surface& surface, std::span<const D3DCOLOR> pixels) noexcept {
    return with_pixels(surface, pixels, [&](Storage& storage, const Region& region) {
        return transfer(storage, region, surface.storage(), surface.whole());
    });
}

}  // namespace reglaze::d3d9
