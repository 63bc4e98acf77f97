#include "d3d9/resources/compose_rects.h"

#include <algorithm>
#include <cstdint>
#include <span>

#include "d3d9/resources/buffer.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d9 {
namespace {

// These are D3DCOMPOSERECTDESC and D3DCOMPOSERECTDESTINATION, which MinGW's headers lack.
struct Glyph {
    uint16_t x, y, width, height;
};
struct Placement {
    uint16_t glyph, reserved;
    int16_t x, y;
};

constexpr UINT most_placements = 0xffff;

template <class Element>
std::span<const Element> elements_of(const Buffer& buffer) {
    return {reinterpret_cast<const Element*>(buffer.data()), buffer.size() / sizeof(Element)};
}

class LockedBits {
public:
    LockedBits(Surface& surface, DWORD flags)
        : surface_(surface), result_(surface.LockRect(&locked_, nullptr, flags)) {}
    LockedBits(const LockedBits&) = delete;
    LockedBits& operator=(const LockedBits&) = delete;
    ~LockedBits() {
        if (SUCCEEDED(result_)) surface_.UnlockRect();
    }

    HRESULT result() const { return result_; }
    bool has(int64_t x, int64_t y) const {
        return x >= 0 && y >= 0 && x < surface_.desc().Width && y < surface_.desc().Height;
    }
    bool get(int64_t x, int64_t y) const { return byte(x, y) & mask(x); }
    void set(int64_t x, int64_t y, bool value) { byte(x, y) = value ? byte(x, y) | mask(x) : byte(x, y) & ~mask(x); }

private:
    static uint8_t mask(int64_t x) { return 0x80 >> x % 8; }
    uint8_t& byte(int64_t x, int64_t y) const {
        return static_cast<uint8_t*>(locked_.pBits)[y * locked_.Pitch + x / 8];
    }

    Surface& surface_;
    D3DLOCKED_RECT locked_{};
    HRESULT result_;
};

bool combine(D3DCOMPOSERECTSOP operation, bool source, bool destination) {
    switch (operation) {
    case D3DCOMPOSERECTS_OR: return destination || source;
    case D3DCOMPOSERECTS_AND: return destination && source;
    case D3DCOMPOSERECTS_NEG: return destination && !source;
    default: return source;
    }
}

void compose(const LockedBits& from, const Glyph& glyph, LockedBits& to, int64_t left, int64_t top,
             D3DCOMPOSERECTSOP operation) {
    for (int64_t y = 0; y < glyph.height && from.has(glyph.x, glyph.y + y); ++y) {
        for (int64_t x = 0; x < glyph.width && from.has(glyph.x + x, glyph.y); ++x) {
            if (!to.has(left + x, top + y)) continue;
            to.set(left + x, top + y,
                   combine(operation, from.get(glyph.x + x, glyph.y + y), to.get(left + x, top + y)));
        }
    }
}

}  // namespace

HRESULT compose_rects(Surface& source, Surface& destination, const Composition& composition) noexcept {
    if (!source.format().has(trait::Mono) || !destination.format().has(trait::Mono)) return D3DERR_INVALIDCALL;
    if (composition.operation < D3DCOMPOSERECTS_COPY || composition.operation > D3DCOMPOSERECTS_NEG)
        return D3DERR_INVALIDCALL;
    const auto glyphs = elements_of<Glyph>(composition.glyphs);
    const auto placements = elements_of<Placement>(composition.placements);
    if (composition.count > std::min<size_t>(most_placements, placements.size())) return D3DERR_INVALIDCALL;

    const LockedBits from(source, D3DLOCK_READONLY);
    if (FAILED(from.result())) return from.result();
    LockedBits to(destination, 0);
    if (FAILED(to.result())) return to.result();

    for (const Placement& placement : placements.first(composition.count)) {
        if (placement.glyph >= glyphs.size()) continue;
        compose(from, glyphs[placement.glyph], to, int64_t{placement.x} + composition.offset.x,
                int64_t{placement.y} + composition.offset.y, composition.operation);
    }
    return D3D_OK;
}

}  // namespace reglaze::d3d9
