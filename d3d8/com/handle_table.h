// Direct3D 8 names shaders and state blocks by number.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "d3d8/com/api.h"

namespace reglaze::d3d8 {

// Handles are odd, which tells a vertex shader's from an FVF: D3DFVF_RESERVED0 is kept for that.
constexpr bool is_handle(DWORD value) { return (value & D3DFVF_RESERVED0) != 0; }

template <class T>
class HandleTable {
public:
    DWORD add(T value) {
        while (first_free_ < slots_.size() && slots_[first_free_]) ++first_free_;
        if (first_free_ == slots_.size()) slots_.emplace_back();
        slots_[first_free_] = std::move(value);
        return first_handle + 2 * static_cast<DWORD>(first_free_);
    }

    // Null for a handle that was never given out, or has been erased.
    T* find(DWORD handle) {
        const size_t slot = slot_of(handle);
        return is_handle(handle) && slot < slots_.size() && slots_[slot] ? &*slots_[slot] : nullptr;
    }

    bool erase(DWORD handle) {
        if (!find(handle)) return false;
        slots_[slot_of(handle)].reset();
        first_free_ = std::min(first_free_, slot_of(handle));
        return true;
    }

private:
    static constexpr DWORD first_handle = 3;
    static size_t slot_of(DWORD handle) { return (handle - first_handle) / 2; }

    std::vector<std::optional<T>> slots_;
    size_t first_free_ = 0;  // no slot before it is free
};

}  // namespace reglaze::d3d8
