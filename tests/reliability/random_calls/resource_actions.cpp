// Randomly creates, locks, copies and releases resources.
#include <algorithm>
#include <cstring>

#include "tests/reliability/random_calls/game.h"

namespace reglaze::test {
namespace {

D3DFORMAT depth_format(Dice& dice) {
    return dice.among({D3DFMT_D24S8, D3DFMT_D16, D3DFMT_D24X8, D3DFMT_D16_LOCKABLE, D3DFMT_D32F_LOCKABLE, D3DFMT_D24FS8,
                       static_cast<D3DFORMAT>(MAKEFOURCC('I', 'N', 'T', 'Z'))});
}

template <class Api>
D3DFORMAT any_format(Game<Api>& game) {
    constexpr const char* codes[] = {"DXT1", "DXT3", "DXT5", "ATI1", "ATI2", "YUY2", "YV12", "NV12", "NULL", "DF24"};
    Dice& dice = game.dice;
    if (!game.varied || dice.one_in(3)) return D3DFMT_A8R8G8B8;
    if (dice.one_in(3)) {
        const char* code = dice.among(codes);
        return static_cast<D3DFORMAT>(MAKEFOURCC(code[0], code[1], code[2], code[3]));
    }
    return static_cast<D3DFORMAT>(dice.among({dice.between(20, 41), dice.between(50, 67), dice.between(110, 117)}));
}

D3DPOOL any_pool(Dice& dice) { return static_cast<D3DPOOL>(dice.one_in(2) ? 0 : dice.mostly_below(3)); }

// A size is never large enough to be slow, unless it is too large to be created.
template <class Api>
UINT any_edge(Game<Api>& game) {
    if (game.dice.one_in(40)) return game.dice.among({0U, 0x80000000U, 0xFFFFFFFFU});
    return game.varied ? game.dice.among({1U, 3U, 4U, 8U, 12U, 16U, target_edge}) : game.dice.among({8U, 16U});
}

DWORD texture_usage(Dice& dice) {
    return dice.one_in(2) ? 0
                          : dice.among<DWORD>({D3DUSAGE_DYNAMIC, D3DUSAGE_RENDERTARGET, D3DUSAGE_AUTOGENMIPMAP,
                                               D3DUSAGE_RENDERTARGET | D3DUSAGE_AUTOGENMIPMAP, dice.bits()});
}

template <class Api>
void create_texture(Game<Api>& game) {
    using Device = typename Api::Device;
    Dice& dice = game.dice;
    const bool depth = game.varied && dice.one_in(8);
    const UINT edge = any_edge(game), other = dice.one_in(2) ? edge : any_edge(game), levels = dice.mostly_below(3);
    const DWORD usage = depth ? D3DUSAGE_DEPTHSTENCIL : texture_usage(dice);
    const D3DFORMAT format = depth ? depth_format(dice) : any_format(game);
    const D3DPOOL pool = any_pool(dice);
    if (!dice.one_in(3))
        create(game.device(), &Device::CreateTexture, edge, other, levels, usage, format, pool,
               dice.among(game.textures).put());
    else if (dice.one_in(2))
        create(game.device(), &Device::CreateCubeTexture, edge, levels, usage, format, pool,
               dice.among(game.cubes).put());
    else
        create(game.device(), &Device::CreateVolumeTexture, edge, other, dice.below(5), levels, usage, format, pool,
               dice.among(game.volumes).put());
}

template <class Api>
void create_surface(Game<Api>& game) {
    Dice& dice = game.dice;
    const UINT width = dice.one_in(2) ? target_edge : any_edge(game), height = dice.one_in(4) ? any_edge(game) : width;
    const auto samples = static_cast<D3DMULTISAMPLE_TYPE>(game.varied ? dice.among({0, 0, 0, 1, 4, 4, 17}) : 0);
    const D3DFORMAT color = any_format(game), depth = game.varied ? depth_format(dice) : D3DFMT_D24S8;
    const unsigned kind = dice.below(3);
    auto** out = dice.among(game.surfaces).put();
    auto& device = game.device();
    if constexpr (Api::is_8) {
        if (kind == 0) device.CreateRenderTarget(width, height, color, samples, dice.one_in(2), out);
        if (kind == 1) device.CreateDepthStencilSurface(width, height, depth, samples, out);
        if (kind == 2) device.CreateImageSurface(width, height, color, out);
    } else {
        if (kind == 0) device.CreateRenderTarget(width, height, color, samples, 0, dice.one_in(2), out, nullptr);
        if (kind == 1) device.CreateDepthStencilSurface(width, height, depth, samples, 0, TRUE, out, nullptr);
        if (kind == 2) device.CreateOffscreenPlainSurface(width, height, color, any_pool(dice), out, nullptr);
    }
}

template <class Api>
void get_surface(Game<Api>& game) {
    Dice& dice = game.dice;
    auto** out = dice.among(game.surfaces).put();
    const UINT level = dice.mostly_below(2);
    const auto& texture = dice.among(game.textures);
    const auto& cube = dice.among(game.cubes);
    if (texture && !dice.one_in(3))
        game.on(texture).GetSurfaceLevel(level, out);
    else if (cube && dice.one_in(2))
        game.on(cube).GetCubeMapSurface(static_cast<D3DCUBEMAP_FACES>(dice.mostly_below(6)), level, out);
    else if (game.swap_chain && dice.one_in(2))
        game.on(game.swap_chain).GetBackBuffer(level, D3DBACKBUFFER_TYPE_MONO, out);
    else if (dice.one_in(2))
        game.device().GetDepthStencilSurface(out);
    else if constexpr (Api::is_8)
        game.device().GetBackBuffer(level, D3DBACKBUFFER_TYPE_MONO, out);
    else
        game.device().GetBackBuffer(0, level, D3DBACKBUFFER_TYPE_MONO, out);
}

DWORD lock_flags(Dice& dice) {
    return dice.among<DWORD>({0, 0, D3DLOCK_DISCARD, D3DLOCK_NOOVERWRITE, D3DLOCK_NOOVERWRITE, D3DLOCK_READONLY,
                              D3DLOCK_NO_DIRTY_UPDATE, dice.bits()});
}

void write_random_bytes(Dice& dice, void* memory, size_t size) {
    std::generate_n(static_cast<BYTE*>(memory), size, [&] { return static_cast<BYTE>(dice.bits()); });
}

// This covers only some of the rows, since a format with a four-character code may be stored in blocks.
UINT rows_of(D3DFORMAT format, UINT height) { return format > 0xFF ? (height + 3) / 4 : height; }

template <class Api>
void lock_surface(Game<Api>& game, const ComPtr<typename Api::Surface>& surface) {
    if (!surface) return;
    typename Api::SurfaceDesc desc{};
    game.on(surface).GetDesc(&desc);
    const RECT rect = game.rect();
    const bool whole = !game.dice.one_in(3);
    D3DLOCKED_RECT locked{};
    if (SUCCEEDED(game.on(surface).LockRect(&locked, whole ? nullptr : &rect, lock_flags(game.dice)))) {
        const bool inside = rect.left >= 0 && rect.top >= 0 && rect.left < static_cast<LONG>(desc.Width) &&
                            rect.top < static_cast<LONG>(desc.Height);
        if (whole) write_random_bytes(game.dice, locked.pBits, locked.Pitch * rows_of(desc.Format, desc.Height));
        if (!whole && inside && desc.Format <= 0xFF) write_random_bytes(game.dice, locked.pBits, 1);
    }
    if (!game.dice.one_in(12)) game.on(surface).UnlockRect();
}

template <class Api>
void lock_any_surface(Game<Api>& game) {
    lock_surface(game, game.dice.among(game.surfaces));
}

template <class Api>
void lock_texture(Game<Api>& game) {
    Dice& dice = game.dice;
    ComPtr<typename Api::Surface> level;
    const RECT rect = game.rect();
    if (const auto& texture = dice.among(game.textures); texture && !dice.one_in(4)) {
        game.on(texture).GetSurfaceLevel(dice.mostly_below(2), level.put());
        if (dice.one_in(4)) game.on(texture).AddDirtyRect(game.or_null(rect));
        if (dice.one_in(4)) game.on(texture).UnlockRect(dice.mostly_below(2));
        if (dice.one_in(8)) game.on(texture).SetLOD(dice.mostly_below(3));
        if (dice.one_in(8)) game.on(texture).PreLoad();
    } else if (const auto& cube = dice.among(game.cubes)) {
        const auto face = static_cast<D3DCUBEMAP_FACES>(dice.mostly_below(6));
        game.on(cube).GetCubeMapSurface(face, dice.mostly_below(2), level.put());
        if (dice.one_in(4)) game.on(cube).AddDirtyRect(face, game.or_null(rect));
    }
    lock_surface(game, level);
}

template <class Api>
void lock_volume(Game<Api>& game) {
    Dice& dice = game.dice;
    const auto& volume = dice.among(game.volumes);
    if (!volume) return;
    const UINT level = dice.mostly_below(2);
    const D3DBOX box{dice.mostly_below(2), 0, dice.mostly_below(9), dice.mostly_below(9), dice.below(2),
                     dice.mostly_below(4)};
    const D3DBOX* part = game.or_null(box);
    typename Api::VolumeDesc desc{};
    game.on(volume).GetLevelDesc(level, &desc);
    D3DLOCKED_BOX locked{};
    if (SUCCEEDED(game.on(volume).LockBox(level, &locked, part, lock_flags(dice))) && !part)
        write_random_bytes(dice, locked.pBits,
                           locked.RowPitch * rows_of(desc.Format, desc.Height) * (desc.Format > 0xFF ? 1 : desc.Depth));
    if (!dice.one_in(12)) game.on(volume).UnlockBox(level);
    if (dice.one_in(4)) game.on(volume).AddDirtyBox(part);
}

void fill(Dice& dice, const D3DVERTEXBUFFER_DESC&, std::span<BYTE> bytes) {
    const std::span<const float> floats = vertex_data();
    std::memcpy(bytes.data(), &floats[dice.below(floats.size() / 2)], bytes.size());
}

void fill(Dice& dice, const D3DINDEXBUFFER_DESC& desc, std::span<BYTE> bytes) {
    const size_t size = desc.Format == D3DFMT_INDEX32 ? 4 : 2;
    const bool strays = dice.one_in(8);
    for (size_t at = 0; at + size <= bytes.size(); at += size) {
        const uint32_t index = strays ? dice.mostly_below(24) : dice.below(24);
        std::memcpy(&bytes[at], &index, size);
    }
}

template <class Desc, class Api, class Buffer>
void lock_buffer(Game<Api>& game, const ComPtr<Buffer>& buffer, bool whole) {
    if (!buffer) return;
    Dice& dice = game.dice;
    Desc desc{};
    game.on(buffer).GetDesc(&desc);
    const UINT offset = whole ? 0 : dice.mostly_below(desc.Size) & ~3U, size = whole ? 0 : dice.mostly_below(512);
    typename Api::Locked memory = nullptr;
    if (SUCCEEDED(game.on(buffer).Lock(offset, size, &memory, lock_flags(dice))) && offset < desc.Size)
        fill(dice, desc, {static_cast<BYTE*>(memory), std::min(size ? size : desc.Size, desc.Size - offset)});
    if (!dice.one_in(30)) game.on(buffer).Unlock();
    if (dice.one_in(30)) game.on(buffer).Unlock();
}

template <class Api>
void lock_any_buffer(Game<Api>& game) {
    if (game.dice.one_in(3))
        lock_buffer<D3DINDEXBUFFER_DESC>(game, game.dice.among(game.index_buffers), false);
    else
        lock_buffer<D3DVERTEXBUFFER_DESC>(game, game.dice.among(game.vertex_buffers), false);
}

template <class Api>
void create_buffer(Game<Api>& game) {
    Dice& dice = game.dice;
    const UINT size = dice.one_in(30) ? dice.among({0U, 1U, 0xFFFFFFF0U}) : dice.between(1, 4096);
    const auto usage = dice.among<DWORD>({0, D3DUSAGE_WRITEONLY, D3DUSAGE_DYNAMIC, D3DUSAGE_DYNAMIC});
    if (dice.one_in(3)) {
        auto& buffer = dice.among(game.index_buffers);
        const D3DFORMAT format = dice.among({D3DFMT_INDEX16, D3DFMT_INDEX32});
        create(game.device(), &Api::Device::CreateIndexBuffer, size <= 4096 ? size / 8 : size, usage, format,
               any_pool(dice), buffer.put());
        lock_buffer<D3DINDEXBUFFER_DESC>(game, buffer, true);
    } else {
        auto& buffer = dice.among(game.vertex_buffers);
        const auto fvf = dice.among<DWORD>({0, D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1, dice.bits()});
        create(game.device(), &Api::Device::CreateVertexBuffer, size, usage, fvf, any_pool(dice), buffer.put());
        lock_buffer<D3DVERTEXBUFFER_DESC>(game, buffer, true);
    }
}

template <class Api>
void copy_surface(Game<Api>& game) {
    Dice& dice = game.dice;
    auto *from = dice.among(game.surfaces).get(), *to = dice.among(game.surfaces).get();
    if (!from || !to) return;
    const RECT rects[] = {game.rect(), game.rect()};
    const POINT points[] = {{rects[1].left, rects[1].top}, {}};
    if constexpr (Api::is_8) {
        const UINT count = dice.below(3);
        game.device().CopyRects(from, count ? rects : nullptr, count, to, game.or_null(points[0]));
    } else {
        const auto filter = static_cast<D3DTEXTUREFILTERTYPE>(dice.mostly_below(3));
        game.device().StretchRect(from, game.or_null(rects[0]), to, game.or_null(rects[1]), filter);
        game.device().UpdateSurface(from, game.or_null(rects[0]), to, game.or_null(points[0]));
        game.device().GetRenderTargetData(from, to);
        if (dice.one_in(2)) game.device().ColorFill(to, game.or_null(rects[0]), dice.bits());
    }
}

template <class Api>
void update_texture(Game<Api>& game) {
    const auto update = [&](auto& sources, auto& destinations) {
        auto* from = game.dice.among(sources).get();
        auto* to = game.dice.among(destinations).get();
        if (from && to) game.device().UpdateTexture(from, to);
    };
    update(game.textures, game.textures);
    update(game.cubes, game.cubes);
    update(game.volumes, game.volumes);
    update(game.textures, game.cubes);
}

template <class Api>
void release(Game<Api>& game) {
    const auto maybe = [&](auto& slots) {
        if (auto& object = game.dice.among(slots); object && game.dice.one_in(4)) {
            ++game.calls;
            object.reset();
        }
    };
    maybe(game.textures);
    maybe(game.cubes);
    maybe(game.surfaces);
    maybe(game.vertex_buffers);
    maybe(game.index_buffers);
    maybe(game.queries);
}

template <class Api>
void manage_memory(Game<Api>& game) {
    std::array<PALETTEENTRY, 256> entries{};
    write_random_bytes(game.dice, entries.data(), sizeof entries);
    game.device().SetPaletteEntries(game.dice.mostly_below(2), entries.data());
    game.device().SetCurrentTexturePalette(game.dice.mostly_below(2));
    game.device().GetAvailableTextureMem();
    if constexpr (Api::is_8)
        game.device().ResourceManagerDiscardBytes(game.dice.mostly_below(2));
    else
        game.device().EvictManagedResources();
}

}  // namespace

template <class Api>
Actions<Api> resource_actions() {
    return {{30, create_texture<Api>}, {15, create_surface<Api>},   {20, get_surface<Api>}, {20, create_buffer<Api>},
            {30, lock_texture<Api>},   {15, lock_any_surface<Api>}, {8, lock_volume<Api>},  {60, lock_any_buffer<Api>},
            {30, copy_surface<Api>},   {15, update_texture<Api>},   {6, release<Api>},      {2, manage_memory<Api>}};
}

template Actions<Api8> resource_actions();
template Actions<Api9> resource_actions();

}  // namespace reglaze::test
