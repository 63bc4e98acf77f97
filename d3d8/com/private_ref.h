// Owns a Direct3D 9 object that a Direct3D 8 game knows only by its handle.
#pragma once

#include "d3d9/com/object.h"

namespace reglaze::d3d8 {

// The reference is private, so it neither keeps the device alive nor makes Reset fail. Use it under the device's lock.
template <class Interface>
class PrivateRef {
public:
    // Keeps what `create` returns through its parameter.
    template <class Create>
    HRESULT adopt(Create&& create) {
        if (const HRESULT result = create(&com_); FAILED(result)) return result;
        object_ = dynamic_cast<d3d9::Object*>(com_);
        com_->Release();
        return D3D_OK;
    }

    Interface* get() const { return com_; }
    Interface* operator->() const { return com_; }

private:
    Interface* com_ = nullptr;
    d3d9::Ref<d3d9::Object> object_;
};

}  // namespace reglaze::d3d8
