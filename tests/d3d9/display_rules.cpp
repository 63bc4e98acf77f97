// Tests the rules of display modes, adapters and frame timing that need no device.
#include <algorithm>
#include <catch2/catch.hpp>
#include <chrono>
#include <string>
#include <vector>

#include "d3d9/adapter/adapter.h"
#include "d3d9/adapter/caps.h"
#include "d3d9/adapter/identity.h"
#include "d3d9/presentation/frame_limiter.h"
#include "d3d9/presentation/parameters.h"
#include "d3d9/presentation/raster_beam.h"
#include "gl_backend/commands/scaling.h"
#include "gl_backend/driver/driver_info.h"

using namespace reglaze;
using namespace reglaze::d3d9;
using namespace std::chrono_literals;
using Modes = std::vector<platform::ScreenMode>;

TEST_CASE("modes are listed by size, the highest rate first", "[display]") {
    const Modes system{{1920, 1080, 60}, {800, 600, 0}, {1920, 1080, 144}, {1920, 1080, 60}};
    CHECK(list_modes(system, {1920, 1080, 144}, false, 0) ==
          Modes{{800, 600, 60}, {1920, 1080, 144}, {1920, 1080, 60}});
}

TEST_CASE("a display that is scaled to offers the usual sizes that fit it", "[display]") {
    CHECK(list_modes({{1024, 768, 75}}, {1024, 768, 75}, true, 0) ==
          Modes{{640, 480, 75}, {800, 600, 75}, {1024, 768, 75}});
}

TEST_CASE("a capped list keeps 640x480 and the desktop's size before any other mode", "[display]") {
    const Modes system{{640, 480, 60}, {640, 480, 75},  {720, 576, 50},
                       {800, 600, 60}, {1024, 768, 60}, {3440, 1440, 100}};
    CHECK(list_modes(system, {3440, 1440, 100}, false, 3) == Modes{{640, 480, 75}, {800, 600, 60}, {3440, 1440, 100}});
}

TEST_CASE("a picture is fitted in the middle of its area", "[display]") {
    CHECK(gl::fit({640, 480}, {1920, 1080}, gl::Fit::Stretch) == gl::Rect{0, 0, 1920, 1080});
    CHECK(gl::fit({640, 480}, {1920, 1080}, gl::Fit::Aspect) == gl::Rect{240, 0, 1440, 1080});
    CHECK(gl::fit({1280, 720}, {1280, 1024}, gl::Fit::Aspect) == gl::Rect{0, 152, 1280, 720});
    CHECK(gl::fit({640, 480}, {1920, 1080}, gl::Fit::Integer) == gl::Rect{320, 60, 1280, 960});
    CHECK(gl::fit({1600, 1200}, {1200, 600}, gl::Fit::Integer) == gl::Rect{200, 0, 800, 600});
}

TEST_CASE("the reported card follows the driver's maker unless the player names another", "[display]") {
    CHECK(identify_card("NVIDIA Corporation", "Any", {}).VendorId == 0x10de);
    CHECK(identify_card("Intel", "Any", {}).VendorId == 0x8086);
    CHECK(identify_card("ATI Technologies Inc.", "Any", {}).VendorId == 0x1002);
    CHECK_THAT(identify_card("Intel", "Iris", {}).Description, Catch::Equals("Iris"));
    CHECK_THAT(identify_card("Intel", "Iris", {.vendor_id = 0x10de}).Description, Catch::Contains("NVIDIA"));
    const auto long_named = identify_card("", "", {.device_name = std::string(600, 'x')});
    CHECK(std::string(long_named.Description).size() == MAX_DEVICE_IDENTIFIER_STRING - 1);
}

TEST_CASE("a lower shader model hides the caps of the higher ones", "[display]") {
    CHECK(describe_caps({}, 0).VertexShaderVersion == 0);
    CHECK(describe_caps({}, 1).PixelShaderVersion == D3DPS_VERSION(1, 4));
    CHECK(describe_caps({}, 1).PS20Caps.NumTemps == 0);
    CHECK(describe_caps({}, 2).PixelShaderVersion == D3DPS_VERSION(2, 0));
    CHECK(describe_caps({}, 2).VertexTextureFilterCaps == 0);
}

TEST_CASE("the interval counts vertical blanks, and the vsync setting overrides it", "[display]") {
    const auto blanks = [](UINT interval) { return swap_interval(Api::D3D9, {.PresentationInterval = interval}); };
    CHECK(blanks(D3DPRESENT_INTERVAL_IMMEDIATE) == 0);
    CHECK(blanks(D3DPRESENT_INTERVAL_DEFAULT) == 1);
    CHECK(blanks(D3DPRESENT_INTERVAL_THREE) == 3);
    CHECK(blanks(D3DPRESENT_INTERVAL_FOUR) == 4);
    CHECK(swap_interval(Api::D3D8, {.SwapEffect = D3DSWAPEFFECT_COPY, .Windowed = TRUE}) == 0);
    CHECK(swap_interval(Api::D3D8, {.SwapEffect = static_cast<D3DSWAPEFFECT>(4), .Windowed = TRUE}) == 1);
    CHECK(overridden_interval(0, Vsync::On) == 1);
    CHECK(overridden_interval(2, Vsync::On) == 2);
    CHECK(overridden_interval(2, Vsync::Off) == 0);
}

TEST_CASE("the frame limiter keeps its rate however the system oversleeps", "[display]") {
    FrameLimiter limiter(50);
    const Clock::time_point start(1000s);
    Clock::time_point now = start;
    for (int frame = 0; frame <= 100; ++frame) now = std::max(now, limiter.schedule(now)) + (frame % 3) * 12ms;
    CHECK(now - start == 2s + 12ms);

    SECTION("and does not race after a stall") {
        now += 1s;
        CHECK(limiter.schedule(now) == now);
        CHECK(limiter.schedule(now) == now + 20ms);
    }
}

TEST_CASE("the beam runs down the screen once in each refresh", "[display]") {
    const D3DDISPLAYMODE mode{800, 600, 50, D3DFMT_X8R8G8B8};
    const Clock::time_point blank = next_vertical_blank(mode, Clock::time_point(1234567us));
    CHECK(raster_status_at(mode, blank).InVBlank);
    CHECK_FALSE(raster_status_at(mode, blank + 10ms).InVBlank);
    CHECK(raster_status_at(mode, blank + 20ms - 1us).ScanLine == 599);
    CHECK(next_vertical_blank(mode, blank) == blank + 20ms);
}
