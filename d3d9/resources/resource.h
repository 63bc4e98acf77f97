// Implements what buffers, textures and surfaces have in common.
#pragma once

#include "d3d9/com/object.h"
#include "d3d9/resources/private_data.h"

namespace reglaze::d3d9 {

class Resource : public Object {
public:
    // A resource in the default pool blocks Reset.
    Resource(DeviceCore& core, D3DRESOURCETYPE type, D3DPOOL pool, DWORD usage, Object* container = nullptr);

    D3DRESOURCETYPE type() const { return type_; }
    D3DPOOL pool() const { return pool_; }
    DWORD usage() const { return usage_; }

    DWORD priority() const { return priority_; }
    // Returns the previous priority. Only a resource that Direct3D may evict has one.
    DWORD set_priority(DWORD priority);
    PrivateData& private_data() { return private_data_; }

    // Brings the GPU's copy of a managed resource up to date.
    virtual void preload() noexcept {}

private:
    D3DRESOURCETYPE type_;
    D3DPOOL pool_;
    DWORD usage_;
    DWORD priority_ = 0;
    bool has_priority_;
    PrivateData private_data_;
};

// Implements the private-data methods, which volumes have without being an IDirect3DResource9.
template <class Interface, class Base = Resource>
class ComPrivateData : public Com<Interface, Base> {
public:
    using Com<Interface, Base>::Com;

    COM_METHOD(HRESULT) SetPrivateData(REFGUID key, const void* data, DWORD size, DWORD flags) noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->private_data().set(key, data, size, flags);
    }
    COM_METHOD(HRESULT) GetPrivateData(REFGUID key, void* data, DWORD* size) noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->private_data().get(key, data, size);
    }
    COM_METHOD(HRESULT) FreePrivateData(REFGUID key) noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->private_data().erase(key);
    }
};

// Implements the methods of IDirect3DResource9. The final class's implements() names that interface too.
template <class Interface, class Base = Resource>
class ComResource : public ComPrivateData<Interface, Base> {
public:
    using ComPrivateData<Interface, Base>::ComPrivateData;

    COM_METHOD(DWORD) SetPriority(DWORD priority) noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->set_priority(priority);
    }
    COM_METHOD(DWORD) GetPriority() noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->priority();
    }
    COM_METHOD(void) PreLoad() noexcept override {
        const auto guard = this->core().lock.acquire();
        if (this->pool() == D3DPOOL_MANAGED) this->preload();
    }
    COM_METHOD(D3DRESOURCETYPE) GetType() noexcept override { return this->type(); }
};

}  // namespace reglaze::d3d9
