// The Direct3D 9 declarations, and the spelling of a COM method.
#pragma once

#include <d3d9.h>

#include <new>

// winuser.h defines the name of one of the backend's types.
#undef DrawState

// Begins the declaration or definition of a COM method that returns `type`.
#define COM_METHOD(type) type STDMETHODCALLTYPE

namespace reglaze::d3d9 {

// Through which interface the program came; their rules differ in places.
enum class Api { D3D8, D3D9, D3D9Ex };

// Runs the part of a COM method that allocates, since no exception may leave one.
template <class Body>
HRESULT catch_out_of_memory(Body&& body) noexcept {
    try {
        return body();
    } catch (const std::exception&) {
        return E_OUTOFMEMORY;
    }
}

// The body of QueryInterface. Mods patch vtables, and would see a virtual call to AddRef.
template <class Self>
HRESULT query_interface(Self& object, bool implemented, REFIID iid, void** out) noexcept {
    if (!out) return E_POINTER;
    *out = nullptr;
    if (!implemented && iid != IID_IUnknown) return E_NOINTERFACE;
    object.Self::AddRef();
    *out = static_cast<IUnknown*>(&object);
    return S_OK;
}

// The body of a getter.
template <class Value, class Source>
HRESULT return_value(Value* out, const Source& value) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    *out = value;
    return D3D_OK;
}

}  // namespace reglaze::d3d9
