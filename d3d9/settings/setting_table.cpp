#include "d3d9/settings/setting_table.h"

#include <algorithm>
#include <utility>

#include <type_traits>

namespace reglaze::d3d9 {
namespace {

using namespace setting;
using S = Settings;

template <auto member>
constexpr Choice one_of(std::string_view words) {
    using Enum = std::remove_reference_t<decltype(Settings{}.*member)>;
    return {words, [](const Settings& settings) { return static_cast<int>(settings.*member); },
            [](Settings& settings, int index) { settings.*member = static_cast<Enum>(index); }};
}

// clang-format off
constexpr Setting table[] = {
    // These settings control the display.
    {"window_mode", one_of<&S::window_mode>("auto, windowed, borderless"),
     "Shows the game in a window, or in a borderless one that covers the screen. With auto the game decides."},
    {"scaling", one_of<&S::scaling>("auto, aspect, integer, stretch"),
     "Scales a fullscreen game to the desktop instead of changing the display mode: keeping its shape, by a whole "
     "factor, or to fill the screen. With auto the mode changes as the game asks."},
    {"dpi_aware", Switch{&S::dpi_aware},
     "Gives the game every physical pixel of a scaled desktop. With off the system enlarges the game, which blurs "
     "fullscreen but keeps a small window large."},
    {"render_scale", Integer{&S::render_scale, 1, 8},
     "Draws at this multiple of the game's resolution, without the game noticing."},
    {"anisotropy", Integer{&S::anisotropy, 0, 16},
     "Forces this degree of anisotropic filtering on smoothly filtered textures. With 0 the game decides."},
    {"multisampling", Integer{&S::multisampling, 0, 16},
     "Forces anti-aliasing with this many samples. With 0 the game decides."},
    {"vsync", one_of<&S::vsync>("auto, on, off"),
     "Waits for the display before showing a frame. With auto the game decides."},
    {"frame_limit", Number{&S::frame_limit, 0, 10000},
     "The most frames a second, for games that break when they run fast. 0 is no limit."},
    {"max_frame_latency", Integer{&S::max_frame_latency, 0, 16},
     "How many frames the game may run ahead of the screen; 1 has the least input lag. With 0 the game decides."},

    // These control the overlay and screenshots.
    {"hud", Switch{&S::hud},
     "Shows the frame rate, a frame-time graph, draws, shader compiles and the driver."},
    {"screenshot_key", one_of<&S::screenshot_key>("none, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, printscreen"),
     "The key that saves a screenshot."},
    {"screenshot_dir", Folder{&S::screenshot_dir},
     "Where screenshots go. If empty, beside the game."},

    // These change what the game is told.
    {"vendor_id", Identifier{&S::vendor_id},
     "The maker of the graphics card: 0x10de is Nvidia, 0x1002 AMD and 0x8086 Intel. 0 is automatic."},
    {"device_id", Identifier{&S::device_id},
     "The model of the graphics card, for games that look it up in a list. 0 is automatic."},
    {"device_name", Text{&S::device_name},
     "The name of the graphics card. If empty, automatic."},
    {"video_memory", Integer{&S::video_memory, 0, 4095},
     "The card's memory in megabytes, for games that miscount large amounts. 0 is automatic."},
    {"shader_model", Integer{&S::shader_model, 0, 3},
     "The highest shader model that is offered. 0 offers no shaders."},
    {"max_display_modes", Integer{&S::max_display_modes, 0, 1000},
     "The most display modes that are listed, for games that crash on a long list. 0 is no limit."},

    // These are workarounds for particular games.
    {"strict_multiply", Switch{&S::strict_multiply},
     "Makes zero times anything zero in every multiplication of a shader. Mends black or flashing patches."},
    {"upload_whole_buffers", Switch{&S::upload_whole_buffers},
     "Uploads all of a buffer after each lock, for games that write outside the range that they locked."},
    {"lenient_reset", Switch{&S::lenient_reset},
     "Lets a game reset its device without first releasing everything, and copy from several back buffers. Mends "
     "hangs after Alt-Tab or a change of resolution."},
    {"zbias_step", Number{&S::zbias_step, 0, 1},
     "How far each step of Direct3D 8's ZBIAS moves depth. Raise it if decals flicker; lower it if they show "
     "through walls."},
    {"d3d8_integer_shadow_depth", Switch{&S::d3d8_integer_shadow_depth},
     "Compares Direct3D 8 shadow maps with whole-number depths, as the GeForce 3 and 4 did."},
    {"d3d8_undeclared_inputs", Switch{&S::d3d8_undeclared_inputs},
     "Accepts Direct3D 8 vertex shaders that read a register which their declaration does not load."},

    // These are for speed and debugging.
    {"shader_cache", Switch{&S::shader_cache},
     "Keeps compiled shaders on disk, so that a game stutters only the first time."},
    {"cache_dir", Folder{&S::cache_dir},
     "Where the shader cache is kept. If empty, in the user's cache folder."},
    {"merge_draws", Switch{&S::merge_draws},
     "Joins consecutive draws into one."},
    {"persistent_mapping", Switch{&S::persistent_mapping},
     "Streams data through mapped memory instead of plain uploads, where the driver allows it."},
    {"gl_version", one_of<&S::gl_version>("auto, 3.3, 4.0, 4.1, 4.2, 4.3, 4.4, 4.5"),
     "Uses nothing newer than this version of OpenGL, which may get round a fault of the driver."},
    {"gl_features", Text{&S::gl_features},
     "Turns single features and workarounds of the driver off or on, as in -texture_view +finish_before_reading."},
    {"dump_shaders", Folder{&S::dump_shaders},
     "Writes every shader and its GLSL to this folder."},
};
// clang-format on

// Returns whether the row of `key` lists exactly these words, each at the position of its enumerator.
template <class Enum>
consteval bool lists_in_order(std::string_view key, std::initializer_list<std::pair<Enum, std::string_view>> choices) {
    const Setting* row = table;
    while (row->key != key) ++row;
    std::string_view rest = std::get<Choice>(row->kind).words;
    int position = 0;
    for (const auto& [value, word] : choices) {
        if (static_cast<int>(value) != position++ || rest.substr(0, rest.find(',')) != word) return false;
        rest.remove_prefix(std::min(rest.size(), word.size() + 2));
    }
    return rest.empty();
}

static_assert(lists_in_order<WindowMode>("window_mode", {{WindowMode::Auto, "auto"},
                                                         {WindowMode::Windowed, "windowed"},
                                                         {WindowMode::Borderless, "borderless"}}));
static_assert(lists_in_order<Scaling>("scaling", {{Scaling::Auto, "auto"},
                                                  {Scaling::Aspect, "aspect"},
                                                  {Scaling::Integer, "integer"},
                                                  {Scaling::Stretch, "stretch"}}));
static_assert(lists_in_order<Vsync>("vsync", {{Vsync::Auto, "auto"}, {Vsync::On, "on"}, {Vsync::Off, "off"}}));
static_assert(lists_in_order<ScreenshotKey>("screenshot_key", {{ScreenshotKey::None, "none"},
                                                               {ScreenshotKey::F1, "f1"},
                                                               {ScreenshotKey::F2, "f2"},
                                                               {ScreenshotKey::F3, "f3"},
                                                               {ScreenshotKey::F4, "f4"},
                                                               {ScreenshotKey::F5, "f5"},
                                                               {ScreenshotKey::F6, "f6"},
                                                               {ScreenshotKey::F7, "f7"},
                                                               {ScreenshotKey::F8, "f8"},
                                                               {ScreenshotKey::F9, "f9"},
                                                               {ScreenshotKey::F10, "f10"},
                                                               {ScreenshotKey::F11, "f11"},
                                                               {ScreenshotKey::F12, "f12"},
                                                               {ScreenshotKey::PrintScreen, "printscreen"}}));

}  // namespace

std::span<const Setting> setting_table() { return table; }

}  // namespace reglaze::d3d9
