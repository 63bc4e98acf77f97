#include "tools/png/writer.h"

#include <fmt/core.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image_write.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>

namespace reglaze::png {

// This opens the file itself, since stb ignores a failed write.
void write(const std::string& path, uint32_t width, uint32_t height, const uint8_t* rgb) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "wb"), std::fclose);
    const auto append = [](void* to, void* bytes, int size) {
        std::fwrite(bytes, 1, size, static_cast<std::FILE*>(to));
    };
    if (!file || !stbi_write_png_to_func(append, file.get(), int(width), int(height), 3, rgb, 0) ||
        std::fflush(file.get()) != 0 || std::ferror(file.get())) {
        throw std::runtime_error(fmt::format("cannot write {}: {}", path, std::strerror(errno)));
    }
}

}  // namespace reglaze::png
