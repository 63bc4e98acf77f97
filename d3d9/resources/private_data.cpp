#include "d3d9/resources/private_data.h"

#include <algorithm>
#include <utility>

namespace reglaze::d3d9 {

size_t PrivateData::index_of(REFGUID key) const {
    return std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) { return entry.key == key; }) -
           entries_.begin();
}

HRESULT PrivateData::set(REFGUID key, const void* data, DWORD size, DWORD flags) noexcept {
    // With this flag `data` is the interface itself, not the address of a pointer to it.
    const bool is_object = flags & D3DSPD_IUNKNOWN;
    if (is_object ? !data || size != sizeof(void*) : !data && size) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        const auto* bytes = static_cast<const std::byte*>(is_object ? &data : data);
        Entry entry{key, {bytes, bytes + size}};
        if (is_object) {
            entry.object = ComPtr(static_cast<IUnknown*>(const_cast<void*>(data)));
            entry.object->AddRef();
        }
        const size_t index = index_of(key);
        if (index == entries_.size()) entries_.emplace_back();
        std::swap(entries_[index], entry);
        return D3D_OK;
    });
}

HRESULT PrivateData::get(REFGUID key, void* data, DWORD* size) const noexcept {
    const size_t index = index_of(key);
    if (index == entries_.size()) return D3DERR_NOTFOUND;
    if (!size) return D3DERR_INVALIDCALL;
    const Entry& entry = entries_[index];
    const DWORD room = std::exchange(*size, static_cast<DWORD>(entry.bytes.size()));
    if (!data) return D3D_OK;
    if (room < entry.bytes.size()) return D3DERR_MOREDATA;
    if (entry.object) entry.object->AddRef();
    std::copy(entry.bytes.begin(), entry.bytes.end(), static_cast<std::byte*>(data));
    return D3D_OK;
}

HRESULT PrivateData::erase(REFGUID key) noexcept {
    const size_t index = index_of(key);
    if (index == entries_.size()) return D3DERR_NOTFOUND;
    // The object is released last, since its destructor may call back into this class.
    const Entry removed = std::exchange(entries_[index], {});
    entries_.erase(entries_.begin() + static_cast<ptrdiff_t>(index));
    return D3D_OK;
}

}  // namespace reglaze::d3d9
