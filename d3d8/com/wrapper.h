// A Direct3D 8 object is the facade of a Direct3D 9 one: it has no reference count or state of its own.
#pragma once

#include <cstddef>

#include "d3d8/com/api.h"
#include "d3d9/com/object.h"

namespace reglaze::d3d8 {

// Returns the device of an object without adding a reference.
IDirect3DDevice8& device_of(const d3d9::Object& object);

class WrapperBase : public d3d9::Facade {
public:
    WrapperBase(IUnknown& inner, d3d9::Object& object) : inner_(&inner), object_(object) {}

protected:
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
    // Returns whether this class lies right behind the interface of `Derived`, as unwrap() expects.
    template <class Derived>
    static constexpr bool follows_interface() {
        return offsetof(Derived, inner_) == sizeof(IUnknown) + offsetof(WrapperBase, inner_);
    }
#pragma GCC diagnostic pop

    IUnknown* const inner_;
    d3d9::Object& object_;

    template <class Inner>
    friend Inner* unwrap(IUnknown* outer);
};

// Returns the Direct3D 9 object behind `outer`, which may be null. Mods overwrite vtable pointers, so this makes no
// virtual call and relies on WrapperBase lying right behind the interface.
template <class Inner>
Inner* unwrap(IUnknown* outer) {
    if (!outer) return nullptr;
    const auto* base = reinterpret_cast<WrapperBase*>(reinterpret_cast<std::byte*>(outer) + sizeof(IUnknown));
    return static_cast<Inner*>(base->inner_);
}

template <class Interface, class InnerInterface>
class Wrapper : public Interface, public WrapperBase {
public:
    using Inner = InnerInterface;
    using WrapperBase::WrapperBase;

    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override {
        return d3d9::query_interface(*this, implements(iid), iid, out);
    }
    COM_METHOD(ULONG) AddRef() noexcept override { return object_.add_public(); }
    COM_METHOD(ULONG) Release() noexcept override { return object_.release_public(); }

protected:
    Inner& inner() const {
        static_assert(follows_interface<Wrapper>());
        return static_cast<Inner&>(*inner_);
    }
    virtual bool implements(REFIID iid) const noexcept = 0;
};

// Returns the wrapper of `inner`, which may be null, to the game, and transfers the caller's reference to it.
template <class Outer, class Interface>
HRESULT return_wrapper(typename Outer::Inner* inner, Interface** out) noexcept {
    *out = nullptr;
    if (!inner) return D3D_OK;
    auto& object = dynamic_cast<d3d9::Object&>(*inner);
    {
        const auto guard = object.core().lock.acquire();
        if (!object.facade) object.facade.reset(new (std::nothrow) Outer(*inner, object));
        *out = static_cast<Outer*>(object.facade.get());
    }
    if (*out) return D3D_OK;
    inner->Release();
    return E_OUTOFMEMORY;
}

// Implements a method that returns an object, where `get` calls its Direct3D 9 counterpart. On failure, `out` is set to
// null.
template <class Outer, class Interface, class Get>
HRESULT wrap_result(Interface** out, Get&& get) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    typename Outer::Inner* inner = nullptr;
    const HRESULT result = get(&inner);
    return FAILED(result) ? result : return_wrapper<Outer>(inner, out);
}

}  // namespace reglaze::d3d8
