#include "d3d9/platform/parking.h"

#include <windows.h>

#include <algorithm>
#include <cstring>

namespace reglaze::platform {
namespace {

// Sections are mapped only this much at a time, since room is short.
constexpr size_t window = 1 << 20;

// Calls `copy` for each part of a run of bytes, with its address and its distance from the start.
template <class Copy>
bool visit(const Parked& parked, size_t size, ParkingView& view, Copy copy) {
    for (size_t done = 0; done < size;) {
        const size_t within = (parked.offset + done) % window, start = parked.offset + done - within;
        if (view.section != parked.section || view.start != start) {
            view = {};
            void* memory = MapViewOfFile(parked.section.get(), FILE_MAP_WRITE, 0, static_cast<DWORD>(start), window);
            if (!memory) return false;
            view = {parked.section, start, {memory, [](void* mapped) { UnmapViewOfFile(mapped); }}};
        }
        const size_t length = std::min(window - within, size - done);
        copy(static_cast<std::byte*>(view.memory.get()) + within, done, length);
        done += length;
    }
    return true;
}

}  // namespace

Parked ParkingLot::park(std::span<const std::byte> bytes) {
    if (next_.offset + bytes.size() > size_) {
        const size_t size = (bytes.size() + window - 1) / window * window;
        HANDLE section =
            CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, static_cast<DWORD>(size), nullptr);
        if (!section) return {};
        next_ = {std::shared_ptr<void>(section, CloseHandle)};
        size_ = size;
    }
    const auto store = [&](void* to, size_t offset, size_t length) { std::memcpy(to, &bytes[offset], length); };
    if (!visit(next_, bytes.size(), view_, store)) return {};
    Parked parked = next_;
    next_.offset += bytes.size();
    return parked;
}

bool unpark(const Parked& parked, std::span<std::byte> bytes) noexcept {
    ParkingView view;
    return visit(parked, bytes.size(), view,
                 [&](const void* from, size_t offset, size_t length) { std::memcpy(&bytes[offset], from, length); });
}

}  // namespace reglaze::platform
