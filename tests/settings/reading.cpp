#include <catch2/catch.hpp>

#include <fstream>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "d3d9/settings/example_file.h"
#include "d3d9/settings/setting_values.h"
#include "d3d9/settings/settings_reader.h"
#include "tests/temporary_folder.h"

using namespace reglaze::d3d9;
using namespace std::literals;
using Catch::Contains;

namespace {

struct GameFolder {
    SettingsReport read(std::string_view contents) {
        std::ofstream(folder / file_name, std::ios::binary) << contents;
        return read_settings(folder.path().string() + "/" + executable,
                             [&](const char* name) { return variables[name]; });
    }

    std::string only_mistake(std::string_view contents) {
        const auto mistakes = read(contents).mistakes;
        REQUIRE(mistakes.size() == 1);
        return mistakes.front();
    }

    reglaze::test::TemporaryFolder folder;
    std::string executable = "Game.exe", file_name = "reglaze.conf";
    std::map<std::string, std::string> variables;
};

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        const char low = static_cast<char>(unit), high = static_cast<char>(unit >> 8);
        bytes += big_endian ? std::string{high, low} : std::string{low, high};
    }
    return bytes;
}

std::string all_values(const Settings& settings) {
    std::string text;
    for (const Setting& setting : setting_table()) text += value_text(settings, setting) + "\n";
    return text;
}

}  // namespace

TEST_CASE_METHOD(GameFolder, "each kind of value is read", "[settings]") {
    const auto report = read(
        "hud = on\nmerge_draws = no\nrender_scale = 3\nframe_limit = 59.94\nvendor_id = 0x10DE\ndevice_id = 0250\n"
        "device_name = GeForce4 Ti 4600\nwindow_mode = borderless\nscreenshot_key = F12\nvsync = false");
    CHECK(report.mistakes.empty());
    const Settings& settings = report.settings;
    CHECK(settings.hud);
    CHECK_FALSE(settings.merge_draws);
    CHECK(settings.render_scale == 3);
    CHECK(settings.frame_limit == 59.94f);
    CHECK(settings.vendor_id == 0x10de);
    CHECK(settings.device_id == 0x250);
    CHECK(settings.device_name == "GeForce4 Ti 4600");
    CHECK(settings.window_mode == WindowMode::Borderless);
    CHECK(settings.screenshot_key == ScreenshotKey::F12);
    CHECK(settings.vsync == Vsync::Off);
}

// Released formats stay readable: add to this test, and change nothing in it.
TEST_CASE_METHOD(GameFolder, "a file of the first release keeps its meaning", "[settings]") {
    const auto report = read(R"(## Every setting, and none at its default
window_mode = windowed
scaling = integer
render_scale = 2
anisotropy = 16
multisampling = 4
vsync = on
frame_limit = 59.94
max_frame_latency = 1
hud = on
screenshot_key = printscreen
screenshot_dir = /pictures
vendor_id = 0x1002
device_id = 0x4e44
device_name = "Radeon #9700"
video_memory = 128
shader_model = 2
max_display_modes = 32
strict_multiply = on
upload_whole_buffers = on
lenient_reset = on
zbias_step = 2.5e-05
d3d8_integer_shadow_depth = on
d3d8_undeclared_inputs = on
shader_cache = off
cache_dir = /cache
merge_draws = off
persistent_mapping = off

[game.exe]
dump_shaders = /shaders ; for a report

[other.exe]
window_mode = auto
window_mode = borderless
scaling = auto
scaling = aspect
scaling = stretch
vsync = auto
vsync = off
screenshot_key = none
screenshot_key = f1
)");
    CHECK_THAT(report.mistakes, Catch::Equals(std::vector<std::string>{}));
    const Settings& settings = report.settings;
    CHECK(settings.window_mode == WindowMode::Windowed);
    CHECK(settings.scaling == Scaling::Integer);
    CHECK(settings.render_scale == 2);
    CHECK(settings.anisotropy == 16);
    CHECK(settings.multisampling == 4);
    CHECK(settings.vsync == Vsync::On);
    CHECK(settings.frame_limit == 59.94f);
    CHECK(settings.max_frame_latency == 1);
    CHECK(settings.hud);
    CHECK(settings.screenshot_key == ScreenshotKey::PrintScreen);
    CHECK(settings.screenshot_dir == "/pictures");
    CHECK(settings.vendor_id == 0x1002);
    CHECK(settings.device_id == 0x4e44);
    CHECK(settings.device_name == "Radeon #9700");
    CHECK(settings.video_memory == 128);
    CHECK(settings.shader_model == 2);
    CHECK(settings.max_display_modes == 32);
    CHECK(settings.strict_multiply);
    CHECK(settings.upload_whole_buffers);
    CHECK(settings.lenient_reset);
    CHECK(settings.zbias_step == 2.5e-05f);
    CHECK(settings.d3d8_integer_shadow_depth);
    CHECK(settings.d3d8_undeclared_inputs);
    CHECK_FALSE(settings.shader_cache);
    CHECK(settings.cache_dir == "/cache");
    CHECK_FALSE(settings.merge_draws);
    CHECK_FALSE(settings.persistent_mapping);
    CHECK(settings.dump_shaders == "/shaders");
}

TEST_CASE_METHOD(GameFolder, "a file reads the same however it was saved or typed", "[settings]") {
    constexpr auto wide = u"frame_limit = 59.5\r\ndevice_name = Café\r\n"sv;
    const std::string contents = GENERATE_COPY(values<std::string>({
        "frame_limit = 59.5\ndevice_name = Café",
        "\uFEFFframe_limit = 59.5\r\ndevice_name = Café\r\n",
        "frame_limit = 59.5\rdevice_name = Café\r",
        "frame_limit = 59.5\r\ndevice_name = Caf\xE9\r\n",
        "\xFF\xFE" + utf16(wide, false),
        "\xFE\xFF" + utf16(wide, true),
        "frame_limit = 59.5\n# d\xE9j\xE0\ndevice_name = Café\n",
        utf16(wide, false),
        utf16(wide, true),
        "FRAME_LIMIT=59,5\n\tDevice Name\t=\tCafé  \n",
        "frame_limit\u00A0=\u00A059.5\u00A0\ndevice_name = \u201CCafé\u201D\n",
        "; mine\n\n  # also mine\nframe-limit = 59.5 # for physics\ndevice_name = \"Café\" ; spoofed\n",
        "frame_limit = 30\nframe_limit = 59.5\ndevice_name = Café\n",
    }));
    const auto report = read(contents);
    CHECK_THAT(report.mistakes, Catch::Equals(std::vector<std::string>{}));
    CHECK(report.settings.frame_limit == 59.5f);
    CHECK(report.settings.device_name == "Café");
}

TEST_CASE_METHOD(GameFolder, "the .txt that Notepad adds to the name does no harm", "[settings]") {
    file_name = "reglaze.conf.txt";
    CHECK(read("hud = 1").settings.hud);
}

TEST_CASE_METHOD(GameFolder, "a section holds only for its game, in any letter case", "[settings]") {
    executable = "Игра.exe";
    const std::string heading = GENERATE("[ИГРА.EXE]", "[ игра ]");
    const auto report = read("anisotropy = 2\nhud = on\n" + heading + "\nanisotropy = 8\n[other.exe]\nhud = off\n");
    CHECK(report.settings.anisotropy == 8);
    CHECK(report.settings.hud);
}

TEST_CASE_METHOD(GameFolder, "what follows a broken heading is not applied to every game", "[settings]") {
    CHECK_THAT(only_mistake("[other.exe\nhud = on"), Contains("line 1"));
    CHECK_FALSE(read("[other.exe\nhud = on").settings.hud);
}

TEST_CASE_METHOD(GameFolder, "the environment overrides the file, unless it is mistaken", "[settings]") {
    variables = {{"REGLAZE_HUD", "0"}, {"REGLAZE_RENDER_SCALE", "many"}};
    const auto report = read("hud = on\nrender_scale = 2");
    CHECK_FALSE(report.settings.hud);
    CHECK(report.settings.render_scale == 2);
    CHECK_THAT(report.mistakes.at(0), Contains("REGLAZE_RENDER_SCALE") && Contains("many"));
}

TEST_CASE_METHOD(GameFolder, "REGLAZE_CONFIG names another file", "[settings]") {
    file_name = "shared.conf";
    variables["REGLAZE_CONFIG"] = (folder / file_name).string();
    CHECK(read("hud = on").settings.hud);
    variables["REGLAZE_CONFIG"] += ".absent";
    CHECK_THAT(only_mistake("hud = on"), Contains("shared.conf.absent"));
}

TEST_CASE_METHOD(GameFolder, "a mistake names its line and the nearest valid name", "[settings]") {
    CHECK_THAT(only_mistake("\r\n# comment\r\nanisotrophy = 16"), Contains("line 3") && Contains("is anisotropy"));
    CHECK_THAT(only_mistake("latency = 1"), Contains("is max_frame_latency"));
    CHECK_THAT(only_mistake("window_mode = boarderless"), Contains("line 1") && Contains("nearest is borderless"));
    CHECK_THAT(only_mistake("[other.exe]\nhdu = on"), Contains("line 2") && Contains("is hud"));
    CHECK_THAT(only_mistake("hud: on"), Contains("name = value"));
    CHECK_THAT(only_mistake("\x89PNG\r\n\0\0\0\rIHDR"sv), Contains("cannot be read as text"));
}

TEST_CASE_METHOD(GameFolder, "a file that cannot be read is not blamed on its encoding", "[settings]") {
    CHECK_THAT(only_mistake(std::string(2 << 20, '#')), Contains("less than 1 MB"));
    variables["REGLAZE_CONFIG"] = folder.path().string();
    CHECK_THAT(only_mistake(""), Contains("must be a file"));
}

TEST_CASE_METHOD(GameFolder, "a bad value changes nothing, and the rest of the file holds", "[settings]") {
    const std::string line =
        GENERATE("render_scale = 0", "render_scale = 1.5", "render_scale = -1",
                 "render_scale =", "video_memory = 1,024", "video_memory = 4294967297", "frame_limit = nan",
                 "frame_limit = 1e99", "vendor_id = 0x10000", "merge_draws = perhaps");
    const auto report = read(line + "\nhud = on");
    CHECK(report.mistakes.size() == 1);
    CHECK(all_values(report.settings) == all_values(Settings{.hud = true}));
}

TEST_CASE_METHOD(GameFolder, "a relative folder starts beside the file", "[settings]") {
    const auto report = read("dump_shaders = my#shaders\ncache_dir = /var/cache");
    CHECK(report.settings.dump_shaders == (folder / "my#shaders").string());
    CHECK(report.settings.cache_dir == "/var/cache");
}

TEST_CASE_METHOD(GameFolder, "the example file holds the defaults, commented out", "[settings]") {
    std::string example = example_settings_file();
    CHECK(all_values(read(example).settings) == all_values({}));
    size_t count = 0;
    for (size_t at; (at = example.find("\n# ")) != std::string::npos; ++count) example.erase(at + 1, 2);
    CHECK(count == setting_table().size());
    const auto report = read(example);
    CHECK_THAT(report.mistakes, Catch::Equals(std::vector<std::string>{}));
    CHECK(all_values(report.settings) == all_values({}));
}

TEST_CASE("docs/settings.md lists every setting with its default", "[settings]") {
    std::string manual;
    std::getline(std::ifstream(REGLAZE_MANUAL), manual, '\0');
    for (const Setting& setting : setting_table()) {
        const std::string row = "| `" + std::string(setting.key) + "` | " + value_text({}, setting) + " |";
        CAPTURE(row);
        CHECK(manual.find(row) != std::string::npos);
    }
}
