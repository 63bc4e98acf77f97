// Implements reference counting for everything that a device creates.
#pragma once

#include <atomic>
#include <memory>
#include <utility>

#include "d3d9/com/device_core.h"

namespace reglaze::d3d9 {

// A facade is another API's view of an object, and has the same lifetime as the object.
struct Facade {
    virtual ~Facade() = default;
};

// An object has a public count, which the game sees, and a private count for the device's own uses, such as bindings.
// While the public count is above zero, the object holds one private reference to itself and one reference to the
// device. The public count may rise from zero again. Both counts start at zero, so create an object with make_ref() and
// pass it to the game with return_reference().
class Object {
public:
    // A part of a container, such as a texture's surface, shares both counts with it and is destroyed by it.
    explicit Object(DeviceCore& core, Object* container = nullptr)
        : core_(core), counted_(container ? container : this) {}
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    virtual ~Object() = default;

    DeviceCore& core() const { return core_; }

    ULONG add_public() noexcept;
    ULONG release_public() noexcept;

    // Call these under the device's lock.
    void add_private() noexcept { ++counted_->private_count_; }
    void release_private() noexcept {
        if (--counted_->private_count_ == 0) delete counted_;
    }

    std::unique_ptr<Facade> facade;

protected:
    // Call this from the constructor of an object that makes Reset fail while the game holds it.
    void block_reset() { blocks_reset_ = true; }

private:
    DeviceCore& core_;
    Object* counted_;
    std::atomic<ULONG> public_count_ = 0;
    uint32_t private_count_ = 0;
    bool blocks_reset_ = false;
};

// Owns one private reference.
template <class T>
class Ref {
public:
    Ref() = default;
    Ref(T* object) noexcept : object_(object) {  // NOLINT(google-explicit-constructor)
        if (object_) object_->add_private();
    }
    Ref(const Ref& other) noexcept : Ref(other.object_) {}
    Ref(Ref&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
    Ref& operator=(Ref other) noexcept {
        std::swap(object_, other.object_);
        return *this;
    }
    ~Ref() {
        if (object_) object_->release_private();
    }

    T* get() const { return object_; }
    T* operator->() const { return object_; }
    T& operator*() const { return *object_; }
    explicit operator bool() const { return object_ != nullptr; }
    bool operator==(const Ref&) const = default;

private:
    T* object_ = nullptr;
};

// Throws std::bad_alloc.
template <class T, class... Arguments>
Ref<T> make_ref(Arguments&&... arguments) {
    return new T(std::forward<Arguments>(arguments)...);
}

inline bool is_foreign(const DeviceCore& core, const Object* object) { return object && &object->core() != &core; }

// Returns `object`, which may be null, to the game with a new public reference.
template <class Interface, class T>
HRESULT return_reference(T* object, Interface** out) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    if (object) object->add_public();
    *out = object;
    return D3D_OK;
}

// Implements IUnknown and GetDevice for an Object (or a class derived from it) that implements `Interface`.
template <class Interface, class Base = Object>
class Com : public Interface, public Base {
public:
    using Base::Base;

    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override {
        return query_interface(*this, implements(iid), iid, out);
    }
    COM_METHOD(ULONG) AddRef() noexcept override { return this->add_public(); }
    COM_METHOD(ULONG) Release() noexcept override { return this->release_public(); }
    COM_METHOD(HRESULT) GetDevice(IDirect3DDevice9** device) noexcept override {
        if (!device) return D3DERR_INVALIDCALL;
        *device = &this->core().device;
        (*device)->AddRef();
        return D3D_OK;
    }

protected:
    virtual bool implements(REFIID iid) const noexcept = 0;
};

}  // namespace reglaze::d3d9
