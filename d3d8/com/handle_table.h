// Direct3D 8 names shaders and state blocks by number.
//
// d3dretrace.exe passes on the handles that it finds in a recording, whatever the device returned. Handles are
// therefore allocated as they appear in recordings made under Wine: all kinds share one counter, and the number freed
// last is reused first.
#pragma once

#include <optional>
#include <vector>

#include "d3d8/com/api.h"

namespace reglaze::d3d8 {

constexpr DWORD shader_handle_base = 0xF0000000;

// Tells a vertex shader's handle from an FVF, which never has D3DFVF_RESERVED0.
constexpr bool is_handle(DWORD value) { return value > shader_handle_base || (value & D3DFVF_RESERVED0) != 0; }

// Allocates numbers from 1 upward.
class HandleNumbers {
public:
    DWORD allocate() {
        if (freed_.empty()) {
            // Reserve now, so that release() cannot fail.
            if (freed_.capacity() <= count_) freed_.reserve(2 * (count_ + 1));
            return ++count_;
        }
        const DWORD number = freed_.back();
        freed_.pop_back();
        return number;
    }

    void release(DWORD number) { freed_.push_back(number); }

private:
    DWORD count_ = 0;
    std::vector<DWORD> freed_;
};

// A handle is `base` plus a number.
template <class T>
class HandleTable {
public:
    HandleTable(HandleNumbers& numbers, DWORD base) : numbers_(numbers), base_(base) {}

    DWORD add(T value) {
        const DWORD number = numbers_.allocate();
        if (number >= slots_.size()) slots_.resize(number + 1);
        slots_[number] = std::move(value);
        return base_ + number;
    }

    // Returns null for a handle that was never allocated or has been erased.
    T* find(DWORD handle) {
        const DWORD number = handle - base_;
        return number < slots_.size() && slots_[number] ? &*slots_[number] : nullptr;
    }

    bool erase(DWORD handle) {
        if (!find(handle)) return false;
        slots_[handle - base_].reset();
        numbers_.release(handle - base_);
        return true;
    }

private:
    HandleNumbers& numbers_;
    DWORD base_;
    std::vector<std::optional<T>> slots_;
};

}  // namespace reglaze::d3d8
