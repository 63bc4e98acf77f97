#include "d3d9/resources/blits.h"

#include "d3d9/resources/storage.h"
#include "d3d9/resources/surface.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

struct Side {
    Surface& surface;
    gl::Box box;

    Storage& storage() const { return surface.storage(); }
    Region region() const { return {surface.whole().subresource, box}; }
    bool is_whole() const { return same_size(box, surface.whole().box); }
    bool is_whole_blocks() const { return d3d9::is_whole_blocks(box, surface.whole().box, surface.format()); }
};

bool is_exact_copy(const Side& from, const Side& to) {
    return &from.surface.format() == &to.surface.format() && same_size(from.box, to.box);
}

bool may_stretch_depth(const Side& from, const Side& to) {
    const bool are_buffers = from.surface.usage() & to.surface.usage() & D3DUSAGE_DEPTHSTENCIL;
    const bool are_alike = from.surface.format().gl_format == to.surface.format().gl_format;
    return are_buffers && are_alike && same_size(from.box, to.box) && from.is_whole() && to.is_whole();
}

bool may_stretch_color(const Side& from, const Side& to) {
    if (to.surface.usage() & D3DUSAGE_RENDERTARGET) return true;
    if (!same_size(from.box, to.box)) return false;
    if (is_exact_copy(from, to)) {
        if (!from.is_whole_blocks() || !to.is_whole_blocks() || !to.storage().can_copy_from(from.storage()))
            return false;
        if (to.surface.core().rules.has_relaxed_stretch_rect && from.is_whole() && to.is_whole()) return true;
    } else if (!to.surface.format().has(trait::Target)) {
        return false;
    }
    const bool from_plain =
        from.storage().desc().is_plain_surface() || to.surface.core().rules.has_relaxed_stretch_rect;
    return from_plain && to.storage().desc().is_plain_surface();
}

bool may_stretch(const Side& from, const Side& to) {
    const Surface &source = from.surface, &destination = to.surface;
    if (source.pool() != D3DPOOL_DEFAULT || destination.pool() != D3DPOOL_DEFAULT) return false;
    if (&source.core() != &destination.core() || source.locked() || destination.locked()) return false;
    if (&source == &destination && (!source.core().rules.has_relaxed_stretch_rect || intersection(from.box, to.box)))
        return false;
    const bool has_depth = source.format().has(trait::Depth) || destination.format().has(trait::Depth);
    return has_depth ? may_stretch_depth(from, to) : may_stretch_color(from, to);
}

}  // namespace

HRESULT stretch_rect(Surface& source, const RECT* source_rect, Surface& destination, const RECT* destination_rect,
                     D3DTEXTUREFILTERTYPE filter) noexcept {
    const std::optional<gl::Box> from_box = box_within(source.whole().box, source_rect);
    const std::optional<gl::Box> to_box = box_within(destination.whole().box, destination_rect);
    if (!from_box || !to_box || static_cast<DWORD>(filter) > D3DTEXF_LINEAR) return D3DERR_INVALIDCALL;
    const Side from{source, *from_box}, to{destination, *to_box};
    if (!may_stretch(from, to)) return D3DERR_INVALIDCALL;
    if (source.format().format == format_null || destination.format().format == format_null) return D3D_OK;

    return catch_out_of_memory([&] {
        const bool filters = filter == D3DTEXF_LINEAR && !same_size(from.box, to.box);
        if (is_exact_copy(from, to))
            to.storage().copy(to.region(), from.storage(), from.region());
        else
            to.storage().blit(to.region(), from.storage(), from.region(),
                              filters ? gl::BlitFilter::Linear : gl::BlitFilter::Nearest);
        return D3D_OK;
    });
}

HRESULT color_fill(Surface& surface, const RECT* rect, D3DCOLOR color) noexcept {
    const FormatInfo& format = surface.format();
    const bool can_be_filled = (surface.usage() & D3DUSAGE_RENDERTARGET) ||
                               surface.storage().desc().is_plain_surface() || format.has(trait::Mono);
    if (surface.pool() != D3DPOOL_DEFAULT || !can_be_filled || format.has(trait::Depth)) return D3DERR_INVALIDCALL;
    const std::optional<gl::Box> box = box_within(surface.whole().box, rect);
    if (!box) return D3DERR_INVALIDCALL;
    const Side side{surface, *box};
    if (!side.is_whole_blocks()) return D3DERR_INVALIDCALL;
    if (format.format == format_null) return D3D_OK;

    return catch_out_of_memory([&] {
        if (side.storage().fill(side.region(), color)) return D3D_OK;
        log::unsupported("ColorFill cannot fill format {:#x}, which holds no colour",
                         static_cast<DWORD>(format.format));
        return D3DERR_INVALIDCALL;
    });
}

}  // namespace reglaze::d3d9
