#include "d3d9/platform/parking.h"

#include <windows.h>

#include <algorithm>
#include <cstring>

namespace reglaze::platform {
namespace {

// Maps the section a little at a time, since room is short.
template <class Copy>
bool visit(HANDLE section, size_t size, Copy copy) {
    constexpr size_t window = 1 << 20;
    for (size_t offset = 0; offset < size; offset += window) {
        const size_t length = std::min(window, size - offset);
        void* view = MapViewOfFile(section, FILE_MAP_WRITE, 0, static_cast<DWORD>(offset), length);
        if (!view) return false;
        copy(view, offset, length);
        UnmapViewOfFile(view);
    }
    return true;
}

}  // namespace

void DiscardParked::operator()(void* parked) const noexcept { CloseHandle(parked); }

Parked park(std::span<const std::byte> bytes) noexcept {
    Parked section(CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0,
                                      static_cast<DWORD>(bytes.size()), nullptr));
    const auto store = [&](void* view, size_t offset, size_t length) { std::memcpy(view, &bytes[offset], length); };
    return section && visit(section.get(), bytes.size(), store) ? std::move(section) : nullptr;
}

bool unpark(const Parked& parked, std::span<std::byte> bytes) noexcept {
    return visit(parked.get(), bytes.size(),
                 [&](const void* view, size_t offset, size_t length) { std::memcpy(&bytes[offset], view, length); });
}

}  // namespace reglaze::platform
