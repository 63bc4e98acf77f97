#include "d3d9/settings/platform/unicode.h"

#include <iconv.h>

#include <clocale>
#include <cstring>
#include <cwctype>
#include <memory>

#include "gl_backend/host/ascii.h"

namespace reglaze::d3d9 {
namespace {

std::optional<std::string> convert(std::string_view bytes, const char* from, const char* to) {
    iconv_t opened = iconv_open(to, from);
    if (opened == reinterpret_cast<iconv_t>(-1)) return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

    std::string result(bytes.size() * sizeof(wchar_t), '\0');
    char* input = const_cast<char*>(bytes.data());
    char* output = result.data();
    size_t input_left = bytes.size(), output_left = result.size();
    if (iconv(converter.get(), &input, &input_left, &output, &output_left) == size_t(-1)) return std::nullopt;
    result.resize(result.size() - output_left);
    return result;
}

}  // namespace

std::optional<std::string> to_utf8(std::string_view bytes, Encoding encoding) {
    constexpr const char* names[] = {"UTF-8", "UTF-16LE", "WINDOWS-1252"};
    return convert(bytes, names[static_cast<int>(encoding)], "UTF-8");
}

std::string lower_case(std::string_view text) {
    static const auto unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    auto wide = convert(text, "UTF-8", "WCHAR_T");
    if (!wide || !unicode) return ascii::lower_case(std::string(text));
    for (size_t at = 0; at < wide->size(); at += sizeof(wint_t)) {
        wint_t letter;
        std::memcpy(&letter, &(*wide)[at], sizeof letter);
        letter = towlower_l(letter, unicode);
        std::memcpy(&(*wide)[at], &letter, sizeof letter);
    }
    return convert(*wide, "WCHAR_T", "UTF-8").value_or(std::string(text));
}

}  // namespace reglaze::d3d9
