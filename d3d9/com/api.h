// Declares Direct3D 9 and the helpers that COM methods share.
#pragma once

#include <d3d9.h>

#include <new>

// winuser.h defines a macro with the same name as one of the backend's types.
#undef DrawState

// Begins the declaration or definition of a COM method that returns `type`.
#define COM_METHOD(type) type STDMETHODCALLTYPE

namespace reglaze::d3d9 {

// Names the API through which the game created its Direct3D object. api_rules.h lists the differences.
enum class Api { D3D8, D3D9, D3D9Ex };

// Runs the part of a COM method that allocates and turns an exception into E_OUTOFMEMORY, since none may leave a COM
// method.
template <class Body>
HRESULT catch_out_of_memory(Body&& body) noexcept {
    try {
        return body();
    } catch (const std::exception&) {
        return E_OUTOFMEMORY;
    }
}

// Implements QueryInterface. It calls AddRef directly, because mods that patch vtables would see a virtual call.
template <class Self>
HRESULT query_interface(Self& object, bool implemented, REFIID iid, void** out) noexcept {
    if (!out) return E_POINTER;
    *out = nullptr;
    if (!implemented && iid != IID_IUnknown) return E_NOINTERFACE;
    object.Self::AddRef();
    *out = static_cast<IUnknown*>(&object);
    return S_OK;
}

// Implements a getter by storing `value` through `out`.
template <class Value, class Source>
HRESULT return_value(Value* out, const Source& value) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    *out = value;
    return D3D_OK;
}

}  // namespace reglaze::d3d9
