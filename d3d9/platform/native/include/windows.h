/* The few Windows types that the Direct3D headers need, for the native libraries. An HWND is a GLFWwindow*. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define WINAPI
#define STDMETHODCALLTYPE
#define CONST const
#define TRUE 1
#define FALSE 0
#define __MSABI_LONG(x) x
#define DUMMYSTRUCTNAME
#define DUMMYUNIONNAME

typedef int32_t BOOL, WINBOOL, INT, LONG, HRESULT;
typedef uint32_t DWORD, UINT, UINT32, ULONG;
typedef int16_t SHORT;
typedef uint16_t WORD, USHORT;
typedef uint8_t BYTE;
typedef int64_t LONGLONG;
typedef uint64_t UINT64, ULONGLONG;
typedef uintptr_t UINT_PTR, ULONG_PTR, DWORD_PTR;
typedef float FLOAT;
typedef char CHAR;
typedef wchar_t WCHAR;
typedef const WCHAR* LPCWSTR;
typedef void *HANDLE, *LPVOID;

#define DECLARE_HANDLE(name) typedef struct name##__* name
#define HMONITOR_DECLARED
typedef struct GLFWwindow* HWND;
typedef struct GLFWmonitor* HMONITOR;
DECLARE_HANDLE(HDC);

typedef struct tagRECT {
    LONG left, top, right, bottom;
} RECT;

typedef struct tagPOINT {
    LONG x, y;
} POINT;

typedef struct tagPALETTEENTRY {
    BYTE peRed, peGreen, peBlue, peFlags;
} PALETTEENTRY;

typedef struct _RGNDATAHEADER {
    DWORD dwSize, iType, nCount, nRgnSize;
    RECT rcBound;
} RGNDATAHEADER;

typedef struct _RGNDATA {
    RGNDATAHEADER rdh;
    char Buffer[1];
} RGNDATA;

typedef struct _LUID {
    DWORD LowPart;
    LONG HighPart;
} LUID;

typedef union _LARGE_INTEGER {
    __extension__ struct {
        DWORD LowPart;
        LONG HighPart;
    };
    LONGLONG QuadPart;
} LARGE_INTEGER;

#define ZeroMemory(memory, size) memset(memory, 0, size)
#define LOWORD(value) ((WORD)((value)&0xFFFF))
#define HIWORD(value) ((WORD)((value) >> 16))

#define MAKE_HRESULT(severity, facility, code) ((HRESULT)((DWORD)(severity) << 31 | (DWORD)(facility) << 16 | (code)))
#define SUCCEEDED(result) ((HRESULT)(result) >= 0)
#define FAILED(result) ((HRESULT)(result) < 0)
#define S_OK ((HRESULT)0)
#define S_FALSE ((HRESULT)1)
#define E_NOTIMPL ((HRESULT)0x80004001)
#define E_NOINTERFACE ((HRESULT)0x80004002)
#define E_POINTER ((HRESULT)0x80004003)
#define E_FAIL ((HRESULT)0x80004005)
#define E_OUTOFMEMORY ((HRESULT)0x8007000E)
#define E_INVALIDARG ((HRESULT)0x80070057)
