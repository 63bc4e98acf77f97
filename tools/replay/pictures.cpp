#include "tools/replay/pictures.h"

#include <fmt/core.h>
#include <png.h>

#include <cstdint>
#include <memory>
#include <stdexcept>

#include "tools/png/writer.h"

namespace reglaze::replay {
namespace {

constexpr uint32_t largest_side = 16384;

}  // namespace

Picture read_png(const std::string& path) {
    png_image image{.version = PNG_IMAGE_VERSION};
    const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&image, png_image_free);
    const auto refuse = [&](const char* cause) {
        return std::runtime_error(fmt::format("cannot read {}: {}", path, cause));
    };
    if (!png_image_begin_read_from_file(&image, path.c_str())) throw refuse(image.message);
    if (image.width > largest_side || image.height > largest_side) throw refuse("it is larger than any frame");
    image.format = PNG_FORMAT_RGB;
    Picture picture{image.width, image.height, std::vector<uint8_t>(size_t{image.width} * image.height * 3)};
    if (!png_image_finish_read(&image, nullptr, picture.rgb.data(), 0, nullptr)) throw refuse(image.message);
    return picture;
}

void write_png(const std::string& path, const Picture& picture) {
    png::write(path, picture.width, picture.height, picture.rgb.data());
}

}  // namespace reglaze::replay
