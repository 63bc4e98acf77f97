// Stores the data that a game attaches to a resource with SetPrivateData.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "d3d9/com/api.h"
#include "d3d9/com/com_ptr.h"

namespace reglaze::d3d9 {

class PrivateData {
public:
    HRESULT set(REFGUID key, const void* data, DWORD size, DWORD flags) noexcept;
    HRESULT get(REFGUID key, void* data, DWORD* size) const noexcept;
    HRESULT erase(REFGUID key) noexcept;

private:
    struct Entry {
        GUID key;
        std::vector<std::byte> bytes;
        ComPtr<IUnknown> object;
    };

    size_t index_of(REFGUID key) const;

    std::vector<Entry> entries_;
};

}  // namespace reglaze::d3d9
