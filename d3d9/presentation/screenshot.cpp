#include "d3d9/presentation/screenshot.h"

#include <fstream>
#include <utility>

#include "d3d9/platform/window.h"
#include "d3d9/presentation/picture.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/path.h"
#include "gl_backend/host/process.h"

namespace reglaze::d3d9 {
namespace {

namespace fs = std::filesystem;

// BMP needs no library, which keeps the DLLs small. Its headers are little-endian, as all our targets are.
bool write_bmp(const fs::path& path, const Picture& picture) {
    constexpr uint32_t info_size = 40, pixels_offset = 14 + info_size, one_plane_of_32_bits = 1 | 32 << 16;
    const auto width = static_cast<uint32_t>(picture.size.width), height = static_cast<uint32_t>(picture.size.height);
    const uint32_t pixel_bytes = width * height * sizeof(D3DCOLOR);
    const uint32_t headers[] = {pixels_offset + pixel_bytes,
                                0,
                                pixels_offset,
                                info_size,
                                width,
                                height,
                                one_plane_of_32_bits,
                                0,
                                pixel_bytes,
                                0,
                                0,
                                0,
                                0};

    std::ofstream file(path, std::ios::binary);
    file.write("BM", 2).write(reinterpret_cast<const char*>(headers), sizeof headers);
    for (int32_t y = picture.size.height - 1; y >= 0; --y) {
        file.write(reinterpret_cast<const char*>(picture.row(y).data()),
                   static_cast<std::streamsize>(picture.row(y).size_bytes()));
    }
    return file.flush().good();
}

// The files are called NAME-001.bmp and so on, after the executable.
fs::path unused_path() {
    const fs::path executable = platform::to_path(platform::executable_path());
    const fs::path folder = executable.parent_path() / platform::to_path(settings().screenshot_dir);
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    for (unsigned number = 1;; ++number) {
        fs::path path = folder / executable.stem();
        path += fmt::format("-{:03}.bmp", number);
        if (!fs::exists(path, ignored)) return path;
    }
}

}  // namespace

void ScreenshotTaker::save_if_requested(gl::Recorder& recorder, const gl::Frame& frame) {
    if (settings().screenshot_key == ScreenshotKey::None) return;
    const bool down = platform::key_is_down(static_cast<HWND>(frame.window), settings().screenshot_key);
    if (std::exchange(key_was_down_, down) || !down) return;

    const fs::path path = unused_path();
    if (write_bmp(path, read_picture(recorder, {frame.picture}, gl::desc_of(*frame.picture).scale))) {
        log::info("Saved the screenshot {}", platform::to_text(path));
    } else {
        log::warning("Cannot write the screenshot {}", platform::to_text(path));
    }
}

}  // namespace reglaze::d3d9
