// Converts from the UTF-16 of Windows to our UTF-8.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace reglaze::platform {

inline std::string narrow(std::wstring_view text) {
    const int length = static_cast<int>(text.size());
    std::string result(WideCharToMultiByte(CP_UTF8, 0, text.data(), length, nullptr, 0, nullptr, nullptr), '\0');
    WideCharToMultiByte(CP_UTF8, 0, text.data(), length, result.data(), static_cast<int>(result.size()), nullptr,
                        nullptr);
    return result;
}

}  // namespace reglaze::platform
