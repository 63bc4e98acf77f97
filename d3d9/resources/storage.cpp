#include "d3d9/resources/storage.h"

#include <algorithm>
#include <utility>

#include "d3d9/formats/format_support.h"
#include "d3d9/formats/solid_fill.h"
#include "d3d9/resources/address_space.h"
#include "d3d9/resources/palettes.h"

namespace reglaze::d3d9 {
namespace {

bool belongs_in_memory(Api api, const ImageDesc& desc, const FormatInfo& format, bool decoded) {
    if (desc.pool != D3DPOOL_DEFAULT || (desc.usage & D3DUSAGE_DYNAMIC)) return true;
    if (format.gl_format == gl::Format::None || format.has(trait::Indexed | trait::Mono)) return true;
    if (desc.is_plain_surface()) return !format.has(trait::Target);
    // CopyRects reads any surface, and decoding cannot be undone.
    return decoded && rules_of(api).has_copy_rects && desc.type != D3DRTYPE_VOLUMETEXTURE;
}

}  // namespace

uint64_t video_bytes(const ImageDesc& desc) {
    const FormatInfo& format = *find_format(desc.format);
    if (format.gl_format == gl::Format::None) return 0;
    const uint64_t bytes = MemoryCopy(desc, format, nullptr).size() * sample_count(desc.multisample, desc.quality);
    return desc.usage & D3DUSAGE_AUTOGENMIPMAP ? bytes + bytes / 3 : bytes;
}

Storage::Storage(ResourceManager& resources, const ImageDesc& desc, void* user_memory)
    : resources_(resources),
      desc_(desc),
      format_(*find_format(desc.format)),
      memory_(desc, format_, user_memory),
      gpu_(resources, desc, format_),
      lives_in_memory_(belongs_in_memory(resources.core.api, desc, format_, gpu_.is_decoded())),
      video_memory_(resources, desc.pool, video_bytes(desc)),
      parts_(size_t{desc.faces()} * desc.levels),
      faces_(lives_in_memory_ ? desc.faces() : 0),
      palette_(format_.has(trait::Indexed) ? std::make_unique<Palette>() : nullptr) {
    if (desc.pool != D3DPOOL_DEFAULT && !user_memory) {
        make_room_in_memory(resources, memory_.size(), desc.type);
        memory_.allocate(&resources.memory_recycler);
    }
    if (lives_in_memory_) gpu_.set_upload_only();
    for (size_t face = 0; face < faces_.size(); ++face) add_dirty_box(face, desc.extent());
    if (desc.pool == D3DPOOL_MANAGED) resources.managed_textures.insert(this);
}

Storage::~Storage() {
    if (desc_.pool == D3DPOOL_MANAGED) resources_.managed_textures.erase(this);
    if (desc_.pool != D3DPOOL_DEFAULT) memory_.release_to(resources_.memory_recycler);
}

bool Storage::lockable() const {
    if (desc_.pool != D3DPOOL_DEFAULT || (desc_.usage & D3DUSAGE_DYNAMIC)) return true;
    if (desc_.is_plain_surface() || desc_.lockable_target || format_.has(trait::Mono)) return true;
    if (format_.has(trait::Depth)) return format_.has(trait::Lockable);
    // Direct3D leaves the locking of a vendor's formats to the driver.
    return format_.has(trait::BytePitch) && !gpu_.is_decoded();
}

bool Storage::any_locked() const {
    return std::any_of(parts_.begin(), parts_.end(), [](const Part& part) { return part.locked; });
}

std::byte* Storage::lock(const Region& region, DWORD flags) {
    if (!memory_.address()) make_room_to_use(resources_, memory_.size());
    std::byte* texels = memory_.texels(region.subresource).planes[0].pixels.data;
    // The write is also noted at the unlock, since a draw may come in between.
    if (lives_in_memory_)
        note_memory_write(region, flags);
    else
        download_for_lock(region, flags);
    Part& locked = part(region.subresource);
    locked.locked_box = region.box;
    locked.lock_flags = flags;
    locked.locked = true;
    return texels;
}

void Storage::download_for_lock(const Region& region, DWORD flags) {
    Part& locked = part(region.subresource);
    if (!locked.changed) return;
    if (!(flags & D3DLOCK_DISCARD) || (flags & D3DLOCK_READONLY))
        gpu_.download(region, memory_.texels(region.subresource).planes[0].from(region.box));
    locked.changed = !same_size(region.box, desc_.extent(region.subresource.level));
    if (desc_.is_attachment()) resources_.flags.mark_target_images_dirty();
}

void Storage::unlock(Subresource subresource) {
    Part& locked = part(subresource);
    locked.locked = false;
    const Region region{subresource, locked.locked_box};
    if (lives_in_memory_) {
        note_memory_write(region, locked.lock_flags);
    } else if (!(locked.lock_flags & D3DLOCK_READONLY)) {
        gpu_.upload(region, memory_.texels(subresource), region.box);
        invalidate_derived();
    }
}

void Storage::note_memory_write(const Region& region, DWORD lock_flags) noexcept {
    const auto [face, level] = region.subresource;
    part(region.subresource).changed = true;
    if (lock_flags & D3DLOCK_READONLY) return;
    const bool announced = !(lock_flags & D3DLOCK_NO_DIRTY_UPDATE);
    // Locking the top level marks every level, because games write the whole chain through its pointer.
    if (announced && level == 0 && desc_.pool != D3DPOOL_DEFAULT)
        add_dirty_box(face, region.box);
    else if (announced || desc_.pool != D3DPOOL_MANAGED)
        need_upload(face, rescaled(region.box, desc_.extent(level), desc_.extent()));
}

void Storage::note_gpu_write(Subresource subresource) noexcept {
    part(subresource).changed = true;
    invalidate_derived();
}

void Storage::invalidate_derived() noexcept {
    if (!has_derived()) return;
    derived_outdated_ = true;
    resources_.flags.mark_textures_dirty();
}

void Storage::need_upload(uint8_t face, const gl::Box& box) noexcept {
    faces_[face].to_upload.add(box);
    upload_pending_ = true;
    if (gpu_.exists()) resources_.flags.mark_textures_dirty();
}

void Storage::need_full_upload() noexcept {
    for (Part& part : parts_) part.changed = true;
    for (Face& face : faces_) face.to_upload.add(desc_.extent());
    upload_pending_ = true;
}

void Storage::add_dirty_box(uint8_t face, const gl::Box& box) noexcept {
    if (!lives_in_memory_) return;
    // The game may have written any level through a pointer that it kept.
    for (uint32_t level = 0; level < desc_.levels; ++level) part({face, static_cast<uint8_t>(level)}).changed = true;
    need_upload(face, box);
    faces_[face].to_update.add(box);
}

void Storage::set_mipmap_filter(D3DTEXTUREFILTERTYPE filter) noexcept {
    if (std::exchange(mipmap_filter_, filter) != filter) invalidate_derived();
}

void Storage::evict() noexcept {
    if (!gpu_.exists()) return;
    gpu_.release();
    srgb_copy_.reset();
    need_full_upload();
    resources_.flags.mark_textures_dirty();
}

void Storage::update_palette() {
    const Palette* current = resources_.palettes.current();
    if (!current || *current == *palette_) return;
    *palette_ = *current;
    need_full_upload();
}

void Storage::upload_changes() {
    if (std::exchange(context_number_, core().context_number) != core().context_number && lives_in_memory_)
        need_full_upload();
    if (palette_) update_palette();
    if (!upload_pending_) return;
    if (desc_.pool == D3DPOOL_MANAGED && !(gpu_.exists() && memory_.address()))
        make_room_to_use(resources_, memory_.size());
    for (uint8_t face = 0; face < desc_.faces(); ++face) {
        for (uint32_t level = 0; level < desc_.levels; ++level) upload_changes({face, static_cast<uint8_t>(level)});
        faces_[face].to_upload.clear();
    }
    upload_pending_ = false;
    derived_outdated_ = has_derived();
}

void Storage::upload_changes(Subresource subresource) {
    Part& uploaded = part(subresource);
    const gl::Box extent = desc_.extent(subresource.level);
    for (const gl::Box& dirty : faces_[subresource.face].to_upload) {
        if (!uploaded.changed) return;
        const gl::Box box = *intersection(grown_to_blocks(rescaled(dirty, desc_.extent(), extent), format_), extent);
        gpu_.upload({subresource, box}, memory_.texels(subresource), box, palette_ ? palette_->colors.data() : nullptr);
        uploaded.changed = !same_size(box, extent);
    }
}

void Storage::update_derived() {
    if (gpu_.has_generated_levels())
        gpu_.generate_levels(mipmap_filter_ == D3DTEXF_POINT ? gl::BlitFilter::Nearest : gl::BlitFilter::Linear);
    if (srgb_copy_) srgb_copy_->blit_all(gpu_);
    derived_outdated_ = false;
    if (desc_.is_attachment()) resources_.flags.mark_target_images_dirty();
}

gl::Texture& Storage::prepare_sampling(bool srgb) {
    const bool needs_copy = srgb && !format_.has(trait::Srgb);
    if (needs_copy && !srgb_copy_) {
        srgb_copy_ = std::make_unique<GpuCopy>(gpu_.widened());
        derived_outdated_ = true;
    }
    upload_changes();
    if (derived_outdated_) update_derived();
    return needs_copy ? srgb_copy_->texture() : gpu_.texture();
}

gl::Image Storage::prepare_reading(Subresource subresource) {
    upload_changes();
    return gpu_.image(subresource);
}

gl::Image Storage::prepare_drawing(Subresource subresource) {
    note_gpu_write(subresource);
    return gpu_.image(subresource);
}

void Storage::swap_texels(Storage& other) noexcept {
    gpu_.swap(other.gpu_);
    note_gpu_write({});
    other.note_gpu_write({});
    resources_.flags.mark_target_images_dirty();
}

bool Storage::can_copy_from(const Storage& source) const {
    return source.lives_in_memory_ || !lives_in_memory_ || !source.gpu_.is_decoded();
}

void Storage::copy(const Region& to, Storage& source, const Region& from) {
    if (lives_in_memory_) {
        const Texels texels = memory_.texels(to.subresource);
        if (source.lives_in_memory_)
            copy_texels(source.memory_.texels(from.subresource), from.box, texels, to.box);
        else
            source.gpu_.download(from, texels.planes[0].from(to.box));
        note_memory_write(to);
    } else {
        if (source.lives_in_memory_)
            gpu_.upload(to, source.memory_.texels(from.subresource), from.box);
        else
            gpu_.copy(to, source.gpu_, from);
        note_gpu_write(to.subresource);
    }
}

void Storage::blit(const Region& to, Storage& source, const Region& from, gl::BlitFilter filter) {
    source.upload_changes();
    if (lives_in_memory_) {
        GpuCopy converted = gpu_.temporary(to.box);
        converted.blit(at_origin(to.box), source.gpu_, from, filter);
        converted.download(at_origin(to.box), memory_.texels(to.subresource).planes[0].from(to.box));
        note_memory_write(to);
    } else {
        gpu_.blit(to, source.gpu_, from, filter);
        note_gpu_write(to.subresource);
    }
}

bool Storage::fill(const Region& region, D3DCOLOR color) {
    if (lives_in_memory_) {
        if (!fill_texels(format_, memory_.texels(region.subresource), region.box, color)) return false;
        note_memory_write(region);
    } else {
        gpu_.clear(region, color);
        note_gpu_write(region.subresource);
    }
    return true;
}

}  // namespace reglaze::d3d9
