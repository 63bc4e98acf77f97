// Replays the locks of both Direct3D versions. Include it after <d3d8.h> or <d3d9.h>.
#pragma once

#include <algorithm>
#include <cstdint>
#include <type_traits>

#include "tools/replay/player/forward.h"

namespace reglaze::replay {

// Notes a missed lock unless the lock is added to the table, since the writes that follow would have nowhere to go.
class PendingLock {
public:
    explicit PendingLock(Invocation& in) : in_(in) {}
    PendingLock(const PendingLock&) = delete;
    ~PendingLock() { in_.session.a_lock_was_missed |= !committed_; }

    void commit(Region region) {
        region.object = in_.entry(0).reference.get();
        in_.session.regions.lock(region);
        committed_ = true;
    }

    // Adds the lock of a surface or a volume, and computes the shape of its region.
    void commit(Region region, uint32_t format, const Box& whole, const Box& part) {
        const auto shape = shape_of(format, whole, part);
        if (!shape) return;
        region.shape = *shape;
        if (region.recorded.slice == 0) region.recorded.slice = region.recorded.row * shape->rows;
        if (shape->contiguous) {
            region.shape = {shape->row_bytes * shape->rows * shape->slices, 1, 1};
            const uint64_t as_reported = region.recorded.row * (part.bottom - part.top) * shape->slices;
            region.recorded.row = region.recorded.slice = std::max(region.shape.row_bytes, as_reported);
        }
        commit(region);
    }

private:
    Invocation& in_;
    bool committed_ = false;
};

template <class Buffer, class Description, class Byte>
HRESULT lock_buffer(Invocation& in) {
    PendingLock pending(in);
    auto& buffer = in.self<Buffer>();
    const uint32_t offset = in.u32(1), size = in.u32(2);
    const uint64_t address = in.pointee(3);
    Description description;
    buffer.GetDesc(&description);
    Byte* memory = nullptr;
    const HRESULT result = buffer.Lock(offset, size, &memory, in.u32(4));
    if (FAILED(result)) return result;

    // Direct3D lets a lock reach past the end of its buffer, and the tracer then copies what lies beyond.
    const uint64_t locked = size != 0 ? size : description.Size;
    const uint64_t writable = std::min<uint64_t>(locked, description.Size - std::min(offset, description.Size));
    pending.commit({.part = &buffer,
                    .shape = {writable, 1, 1},
                    .recorded_address = address,
                    .recorded = {locked, locked},
                    .memory = static_cast<uint8_t*>(memory)});
    return result;
}

// Finds the surface or volume that a call on `Resource` refers to, and how many arguments after `this` select it.
template <class Api, class Resource>
struct Level {
    static constexpr bool in_cube = std::is_same_v<Resource, typename Api::CubeTexture>;
    static constexpr bool in_texture = OneOf<Resource, typename Api::Texture, typename Api::VolumeTexture>;
    static constexpr bool is_volume = OneOf<Resource, typename Api::Volume, typename Api::VolumeTexture>;
    static constexpr size_t arguments = in_cube ? 2 : in_texture ? 1 : 0;
    using Image = std::conditional_t<is_volume, typename Api::Volume, typename Api::Surface>;

    // Calls `method` with the face and level arguments ahead of the others.
    template <class Member, class... Rest>
    static HRESULT call(Invocation& in, Member method, Rest... rest) {
        auto& resource = in.self<Resource>();
        if constexpr (in_cube) {
            return (resource.*method)(static_cast<D3DCUBEMAP_FACES>(in.u32(1)), in.u32(2), rest...);
        } else if constexpr (in_texture) {
            return (resource.*method)(in.u32(1), rest...);
        } else {
            return (resource.*method)(rest...);
        }
    }

    static Image& image(Invocation& in) {
        if constexpr (arguments == 0) {
            return in.self<Resource>();
        } else {
            Image* image = nullptr;
            if constexpr (in_cube) {
                call(in, &Resource::GetCubeMapSurface, &image);
            } else if constexpr (is_volume) {
                call(in, &Resource::GetVolumeLevel, &image);
            } else {
                call(in, &Resource::GetSurfaceLevel, &image);
            }
            if (!image) throw Skip{"was skipped: the texture has no such level"};
            // The texture keeps it alive.
            image->Release();
            return *image;
        }
    }
};

template <class Api, class Resource>
HRESULT lock_rect(Invocation& in) {
    using Chosen = Level<Api, Resource>;
    constexpr size_t output = Chosen::arguments + 1;
    PendingLock pending(in);
    auto& surface = Chosen::image(in);
    const auto recorded = [&](size_t member) { return in.number(output, in.call.argument(output)[0][member]); };
    Region region{.part = &surface, .recorded_address = recorded(1), .recorded = {static_cast<uint32_t>(recorded(0))}};
    const auto* rect = optional_array<RECT>(in, output + 1);

    D3DLOCKED_RECT locked;
    const HRESULT result = Chosen::call(in, &Resource::LockRect, &locked, rect, in.u32(output + 2));
    if (FAILED(result)) return result;
    region.memory = static_cast<uint8_t*>(locked.pBits);
    region.actual.row = locked.Pitch;

    typename Api::SurfaceDescription description;
    surface.GetDesc(&description);
    const Box whole{0, 0, description.Width, description.Height};
    const auto edge = [](LONG position) { return static_cast<uint32_t>(position); };
    pending.commit(region, description.Format, whole,
                   rect ? Box{edge(rect->left), edge(rect->top), edge(rect->right), edge(rect->bottom)} : whole);
    return result;
}

template <class Api, class Resource>
HRESULT lock_box(Invocation& in) {
    using Chosen = Level<Api, Resource>;
    constexpr size_t output = Chosen::arguments + 1;
    PendingLock pending(in);
    auto& volume = Chosen::image(in);
    const auto recorded = [&](size_t member) { return in.number(output, in.call.argument(output)[0][member]); };
    Region region{.part = &volume,
                  .recorded_address = recorded(2),
                  .recorded = {static_cast<uint32_t>(recorded(0)), static_cast<uint32_t>(recorded(1))}};
    const auto* box = optional_array<D3DBOX>(in, output + 1);

    D3DLOCKED_BOX locked;
    const HRESULT result = Chosen::call(in, &Resource::LockBox, &locked, box, in.u32(output + 2));
    if (FAILED(result)) return result;
    region.memory = static_cast<uint8_t*>(locked.pBits);
    region.actual = {static_cast<uint64_t>(locked.RowPitch), static_cast<uint64_t>(locked.SlicePitch)};

    typename Api::VolumeDescription description;
    volume.GetDesc(&description);
    const Box whole{0, 0, description.Width, description.Height, 0, description.Depth};
    pending.commit(region, description.Format, whole,
                   box ? Box{box->Left, box->Top, box->Right, box->Bottom, box->Front, box->Back} : whole);
    return result;
}

template <class Api, class Resource, auto method>
HRESULT unlock(Invocation& in) {
    using Chosen = Level<Api, Resource>;
    if constexpr (Chosen::arguments == 0) {
        in.session.regions.unlock(&in.self<Resource>());
    } else {
        in.session.regions.unlock(&Chosen::image(in));
    }
    return Chosen::call(in, method);
}

}  // namespace reglaze::replay
