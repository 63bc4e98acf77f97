// Runs the players' check on simulated drivers, each in a process of its own.
#include <catch2/catch.hpp>
#include <cstdio>
#include <string>

#include "gl_backend/driver/feature_table.h"

namespace reglaze::test {
namespace {

using Catch::Contains;

struct Report {
    bool succeeded;
    std::string text;

    std::string line(const std::string& start) const {
        const size_t at = text.find("\n" + start);
        return at == std::string::npos ? "" : text.substr(at + 1, text.find('\n', at + 1) - at - 1);
    }
};

// `settings` are assignments for the shell. With no scene named, all are drawn.
Report check(const std::string& traits, const std::string& settings = "", const std::string& scene = "") {
    const std::string command = "ulimit -c 0; LD_LIBRARY_PATH='" SIMULATION_FOLDER "' SIMULATED_DRIVER=" + traits +
                                " " + settings + " '" CHECK_PROGRAM "' " + (scene.empty() ? "" : "'" + scene + "'") +
                                " 2>&1";
    FILE* const pipe = popen(command.c_str(), "r");
    REQUIRE(pipe);
    std::string text;
    for (int next = 0; (next = std::fgetc(pipe)) != EOF;) text += static_cast<char>(next);
    return {pclose(pipe) == 0, text};
}

}  // namespace

TEST_CASE("Each fault is worked round, and fails the check if it is not", "[faults]") {
    struct Fault {
        const char *traits, *without_workaround, *scene;
        const char* settings = "";
    };
    constexpr Fault faults[] = {
        {"ignored_view_formats", "+texture_view", "sRGB writes"},
        {"no_cube_binding", "+multi_bind", "cube faces"},
        {"no_mapped_indices", "+buffer_storage", "streamed buffers"},
        {"garbage_clears", "+clear_texture", "new target"},
        {"scissored_copies", "+copy_image", "copied target"},
        {"late_draws", "-finish_before_reading", "copied target"},
        {"first_slice_only", "-upload_slices_apart", "large volume"},
        {"no_packed_targets", "-widen_packed_formats", "16-bit target"},
        {"macos", "+wide_lines", "wireframe", "REGLAZE_RENDER_SCALE=3"},
        {"macos,decoding_blits", "-encode_srgb_blits", "copied target"},
        {"macos,decoding_mipmaps", "-draw_srgb_mipmaps", "automatic mipmaps"},
        {"macos,decoding_samplers", "+srgb_decode", "texture stages"},
    };
    for (const Fault& fault : faults) {
        const Report with = check(fault.traits, fault.settings, fault.scene);
        const Report without =
            check(fault.traits, fault.settings + std::string(" REGLAZE_GL_FEATURES=") + fault.without_workaround,
                  fault.scene);
        const std::string start = "Direct3D 9, " + std::string(fault.scene) + ": ";
        CAPTURE(fault.traits, with.text, without.text);
        CHECK(with.succeeded);
        CHECK(with.line(start) == start + "ok");
        CHECK_FALSE(without.succeeded);
        CHECK_THAT(without.line(start), Contains("FAILED"));
    }
}

TEST_CASE("Every scene of the check passes on each kind of driver", "[faults]") {
    const auto [name, traits, left_out] = GENERATE(table<std::string, std::string, int>({
        {"the system's", "", 0},
        {"Intel for Windows",
         "broken_dsa,no_cube_binding,ignored_view_formats,no_mapped_indices,garbage_clears,no_packed_targets", 0},
        {"AMD for Windows", "broken_dsa,ignored_view_formats", 0},
        {"macOS", "macos,decoding_blits,decoding_mipmaps", 0},
        // It leaves out two scenes of sRGB, two of multisampling, and mirroring once through each API.
        {"the least of 3.3", "opengl_3_3,least_limits,one_sample,no_packed_targets,first_slice_only", 6},
        {"WoW64", "wow64,truncated_mappings", 0},
    }));
    const Report report = check(traits);
    CAPTURE(name, report.text);
    CHECK(report.succeeded);
    CHECK_THAT(report.text, Contains(" 0 failed, " + std::to_string(left_out) + " not in the caps"));
}

TEST_CASE("A sample count that one format lacks is withdrawn for that format alone", "[faults]") {
    CHECK_THAT(check("no_float_samples", "", "float multisampling").text, Contains("multisampling: not in the caps"));
    CHECK_THAT(check("no_float_samples", "", "multisampling").text, Contains("multisampling: ok"));
}

TEST_CASE("Memory is not mapped if the extension is hidden, or if the player says so", "[faults]") {
    CHECK_FALSE(check("truncated_mappings", "", "clear").succeeded);
    CHECK(check("truncated_mappings", "REGLAZE_PERSISTENT_MAPPING=0", "clear").succeeded);
    CHECK(check("truncated_mappings,wow64", "REGLAZE_GL_FEATURES=+buffer_storage", "clear").succeeded);
}

TEST_CASE("The check names the driver, each failure and its pixel", "[faults]") {
    const Report report = check("ignored_view_formats", "REGLAZE_GL_FEATURES=+texture_view", "sRGB reads");
    CHECK_THAT(report.line("OpenGL "), Contains("Mesa"));
    CHECK_THAT(report.line("Workarounds:"), Contains("finish_before_reading"));
    CHECK_THAT(report.text, Contains("sRGB reads: FAILED: pixel (8, 8) is #808080, and should be #373737"));
    CHECK_THAT(report.text, Contains("0 passed, 1 failed"));
    CHECK_THAT(check("opengl_2_1").text, Contains("OpenGL 3.3 is needed") && Contains("1 failed"));
    CHECK_THAT(check("", "", "teapot").text, Contains("no scene named \"teapot\""));
}

TEST_CASE("gl_version caps the features, and gl_features changes single ones", "[faults]") {
    const Report capped = check("", "REGLAZE_GL_VERSION=4.1", "clear");
    CHECK_THAT(capped.line("OpenGL "), Contains("GLSL 410"));
    CHECK_THAT(capped.line("Features in use:"), Contains("viewport_array") && !Contains("clip_control"));

    const Report changed = check(
        "", "REGLAZE_GL_VERSION=4.1 REGLAZE_GL_FEATURES='+Clip_Control, -viewport_array upload_slices_apart -teapot'",
        "pixel centres");
    CHECK(changed.succeeded);
    CHECK_THAT(changed.line("Features in use:"), !Contains("viewport_array") && Contains("clip_control"));
    CHECK_THAT(changed.line("Workarounds:"), Contains("upload_slices_apart"));
    CHECK_THAT(changed.text, Contains("no feature or workaround named \"teapot\""));

    CHECK_THAT(check("opengl_3_3", "REGLAZE_GL_FEATURES=+clip_control", "clear").text,
               Contains("clip_control cannot be used"));
}

TEST_CASE("Only Nvidia and AMD on Windows itself get a window that overhangs its monitor", "[faults]") {
    const auto applies = gl::workaround_table()[static_cast<size_t>(gl::Workaround::OverhangMonitor)].applies;
    CHECK(applies({.vendor = "NVIDIA Corporation", .on_windows = true}));
    CHECK(applies({.vendor = "ATI Technologies Inc.", .on_windows = true}));
    CHECK_FALSE(applies({.vendor = "Intel", .on_windows = true}));
    CHECK_FALSE(applies({.vendor = "NVIDIA Corporation", .on_windows = false}));
}

}  // namespace reglaze::test
