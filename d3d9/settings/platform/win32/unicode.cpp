#include "d3d9/settings/platform/unicode.h"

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

std::string narrow(std::wstring_view wide) {
    constexpr size_t most_bytes_in_a_unit = 3;
    std::string text(wide.size() * most_bytes_in_a_unit, '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                    static_cast<int>(text.size()), nullptr, nullptr));
    return text;
}

}  // namespace

std::optional<std::string> to_utf8(std::string_view bytes, Encoding encoding) {
    if (encoding == Encoding::Utf16) {
        if (bytes.size() % sizeof(wchar_t) != 0) return std::nullopt;
        std::wstring wide(bytes.size() / sizeof(wchar_t), L'\0');
        std::memcpy(wide.data(), bytes.data(), bytes.size());
        return narrow(wide);
    }
    const auto wide = widen(bytes, encoding == Encoding::Utf8 ? CP_UTF8 : CP_ACP);
    if (!wide) return std::nullopt;
    return narrow(*wide);
}

std::string lower_case(std::string_view text) {
    auto wide = widen(text, CP_UTF8);
    if (!wide) return std::string(text);
    CharLowerBuffW(wide->data(), static_cast<DWORD>(wide->size()));
    return narrow(*wide);
}

}  // namespace reglaze::d3d9
