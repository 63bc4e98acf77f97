#include "d3d9/platform/texture_pager.h"
#include "d3d9/formats/texels.h"

#include <windows.h>

#include <algorithm>
#include <cstring>

namespace reglaze::platform {
namespace {

// Sections are mapped only this much at a time, since room is short.
constexpr size_t view_size = 1 << 20;

// Calls `copy` for each part of a run of bytes, with its address and its distance from the start.
template <class Copy>
bool visit(const PagedCopy& paged, size_t size, SectionView& view, Copy copy) {
    for (size_t done = 0; done < size;) {
        const size_t within = (paged.offset + done) % view_size, start = paged.offset + done - within;
        if (view.section != paged.section || view.start != start) {
            view = {};
            void* memory = MapViewOfFile(paged.section.get(), FILE_MAP_WRITE, 0, static_cast<DWORD>(start), view_size);
            if (!memory) return false;
            view = {paged.section, start, {memory, [](void* mapped) { UnmapViewOfFile(mapped); }}};
        }
        const size_t length = std::min(view_size - within, size - done);
        copy(static_cast<std::byte*>(view.memory.get()) + within, done, length);
        done += length;
    }
    return true;
}

}  // namespace

PagedCopy TexturePager::page_out(std::span<const std::byte> bytes) {
    if (next_.offset + bytes.size() > size_) {
        const size_t size = d3d9::round_up(bytes.size(), view_size);
        HANDLE section =
            CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, static_cast<DWORD>(size), nullptr);
        if (!section) return {};
        next_ = {std::shared_ptr<void>(section, CloseHandle)};
        size_ = size;
    }
    const auto store = [&](void* to, size_t offset, size_t length) { std::memcpy(to, &bytes[offset], length); };
    if (!visit(next_, bytes.size(), view_, store)) return {};
    PagedCopy paged = next_;
    next_.offset += bytes.size();
    return paged;
}

bool page_in(const PagedCopy& paged, std::span<std::byte> bytes) noexcept {
    SectionView view;
    return visit(paged, bytes.size(), view,
                 [&](const void* from, size_t offset, size_t length) { std::memcpy(&bytes[offset], from, length); });
}

}  // namespace reglaze::platform
