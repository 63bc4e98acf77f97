/* GUIDs, IUnknown and the macros with which the Direct3D headers declare interfaces, for C and C++. */
#pragma once

#include "windows.h"

typedef struct _GUID {
    uint32_t Data1;
    uint16_t Data2, Data3;
    uint8_t Data4[8];
} GUID, IID;

#define interface struct
#define DEFINE_GUID(name, a, b, c, ...) static const GUID name __attribute__((unused)) = {a, b, c, {__VA_ARGS__}}
#define STDMETHOD(method) STDMETHOD_(HRESULT, method)

#ifdef __cplusplus
typedef const GUID &REFGUID, &REFIID;
inline bool IsEqualGUID(REFGUID a, REFGUID b) { return memcmp(&a, &b, sizeof a) == 0; }
inline bool operator==(REFGUID a, REFGUID b) { return IsEqualGUID(a, b); }
inline bool operator!=(REFGUID a, REFGUID b) { return !IsEqualGUID(a, b); }
#define DECLARE_INTERFACE(name) struct name
#define DECLARE_INTERFACE_(name, base) struct name : public base
#define STDMETHOD_(type, method) virtual type method
#define PURE = 0
#define THIS_
#define THIS void
#else
typedef const GUID *REFGUID, *REFIID;
#define IsEqualGUID(a, b) (memcmp(a, b, sizeof(GUID)) == 0)
#define DECLARE_INTERFACE(name)          \
    typedef struct name {                \
        const struct name##Vtbl* lpVtbl; \
    } name;                              \
    struct name##Vtbl
#define DECLARE_INTERFACE_(name, base) DECLARE_INTERFACE(name)
#define STDMETHOD_(type, method) type(*method)
#define PURE
#define THIS_ INTERFACE *self,
#define THIS INTERFACE* self
#endif
#define DECLARE_INTERFACE_IID_(name, base, iid) DECLARE_INTERFACE_(name, base)

DEFINE_GUID(IID_IUnknown, 0, 0, 0, 0xC0, 0, 0, 0, 0, 0, 0, 0x46);

#define INTERFACE IUnknown
DECLARE_INTERFACE(IUnknown) {
    STDMETHOD(QueryInterface)(THIS_ REFIID iid, void** object) PURE;
    STDMETHOD_(ULONG, AddRef)(THIS) PURE;
    STDMETHOD_(ULONG, Release)(THIS) PURE;
};
#undef INTERFACE
