#include "d3d9/settings/platform/unicode.h"
#include "gl_backend/host/platform/win32/wide_text.h"

#include <windows.h>

#include <cstring>

namespace reglaze::d3d9 {
namespace {

std::optional<std::wstring> widen(std::string_view bytes, UINT code_page) {
    std::wstring wide(bytes.size(), L'\0');
    const int size = static_cast<int>(bytes.size());
    wide.resize(MultiByteToWideChar(code_page, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size));
    if (wide.empty() != bytes.empty()) return std::nullopt;
    return wide;
}

}  // namespace

std::optional<std::string> to_utf8(std::string_view bytes, Encoding encoding) {
    if (encoding == Encoding::Utf16) {
        if (bytes.size() % sizeof(wchar_t) != 0) return std::nullopt;
        std::wstring wide(bytes.size() / sizeof(wchar_t), L'\0');
        std::memcpy(wide.data(), bytes.data(), bytes.size());
        return platform::narrow(wide);
    }
    const auto wide = widen(bytes, encoding == Encoding::Utf8 ? CP_UTF8 : CP_ACP);
    if (!wide) return std::nullopt;
    return platform::narrow(*wide);
}

std::string lower_case(std::string_view text) {
    auto wide = widen(text, CP_UTF8);
    if (!wide) return std::string(text);
    CharLowerBuffW(wide->data(), static_cast<DWORD>(wide->size()));
    return platform::narrow(*wide);
}

}  // namespace reglaze::d3d9
