// Declares what a player can change in reglaze.conf or the environment. The defaults are here, and each member's name,
// range and help text are in setting_table.cpp.
#pragma once

#include <cstdint>
#include <string>

namespace reglaze::d3d9 {

// An enumeration's values follow the order of the words in its row of the table.
enum class WindowMode { Auto, Windowed, Borderless };
enum class Scaling { Auto, Aspect, Integer, Stretch };
enum class GlVersion { Auto, V3_3, V4_0, V4_1, V4_2, V4_3, V4_4, V4_5 };
enum class Vsync { Auto, On, Off };
enum class ScreenshotKey { None, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12, PrintScreen };

struct Settings {
    WindowMode window_mode = WindowMode::Auto;
    Scaling scaling = Scaling::Auto;
    bool dpi_aware = true;
    uint32_t render_scale = 1;
    uint32_t anisotropy = 0;
    uint32_t multisampling = 0;
    Vsync vsync = Vsync::Auto;
    float frame_limit = 0;
    uint32_t max_frame_latency = 0;

    bool hud = false;
    ScreenshotKey screenshot_key = ScreenshotKey::None;
    std::string screenshot_dir;  // Folders are in UTF-8.

    uint32_t vendor_id = 0;
    uint32_t device_id = 0;
    std::string device_name;
    uint32_t video_memory = 0;
    uint32_t shader_model = 3;
    uint32_t max_display_modes = 0;

    bool strict_multiply = false;
    bool upload_whole_buffers = false;
    bool lenient_reset = false;
    float zbias_step = 1.0f / 65535;
    bool d3d8_integer_shadow_depth = false;
    bool d3d8_undeclared_inputs = false;

    bool shader_cache = true;
    std::string cache_dir;
    bool merge_draws = true;
    bool persistent_mapping = true;
    GlVersion gl_version = GlVersion::Auto;
    std::string gl_features;
    std::string dump_shaders;
};

// The settings are read once, at the first call. Mistakes are logged and leave the default in place.
const Settings& settings();

}  // namespace reglaze::d3d9
