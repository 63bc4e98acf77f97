// Draws must not wait for the compiler, neither in a first run nor in a second.
#include <dlfcn.h>

#include <chrono>
#include <cstdlib>
#include <functional>
#include <thread>

#include "tests/drivers/platform/native/unseen_states.h"
#include "tests/drivers/simulation/held_links.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

using simulation::Links;

// Examining the driver links programs too, so the counts start after that.
Links& links_of_driver() {
    const ComPtr<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DCAPS9 caps{};
    REQUIRE(direct3d->GetDeviceCaps(0, D3DDEVTYPE_HAL, &caps) == D3D_OK);
    const auto find =
        reinterpret_cast<void* (*)(const char*)>(dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress"));
    Links& links = *reinterpret_cast<Links* (*)()>(find(simulation::links_function))();
    links.started = links.finished = 0;
    return links;
}

void present_until(Scene& scene, const std::function<bool()>& done) {
    const auto limit = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    while (!done()) {
        if (std::chrono::steady_clock::now() > limit) FAIL("The programs never became ready");
        scene.present();
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
}

// No more than three frames can be under way.
void wait_for_render_thread(Scene& scene) { scene.present().present().present().present(); }

bool has_setting(std::string_view feature) {
    return std::string_view(std::getenv("REGLAZE_GL_FEATURES")).find(feature) != std::string_view::npos;
}

// Fixed function has a vertex program, and a pixel program for each shade mode.
int general_programs_of_fixed_function() {
    return has_setting("+wait_for_shaders") ? 0 : has_setting("-separable_programs") ? 2 : 3;
}

void present_until_linked(Scene& scene, const Links& links, int least) {
    present_until(scene, [&] { return links.finished >= least && links.finished == links.started; });
    wait_for_render_thread(scene);
}

using DrawState = std::function<void(unsigned number)>;

// Waits until each state has its specialised programs, and leaves the target with what those draw.
void draw_until_specialised(Scene& scene, const Links& links, unsigned count, const DrawState& draw) {
    present_until(scene, [&] { return links.finished == links.started; });
    for (unsigned number = 0; number < count; ++number) {
        present_until(scene, [&] {
            draw(number);
            wait_for_render_thread(scene);
            return !links.old_program_in_use;
        });
    }
    scene.viewport({0, 0, UnseenStates::scene_options.width, UnseenStates::scene_options.height, 0, 1});
    scene.clear(D3DCLEAR_TARGET, {}, background);
    for (unsigned number = 0; number < count; ++number) draw(number);
}

Picture draw_with_links_held(Scene& scene, Links& links, unsigned count, const DrawState& draw) {
    const int linked_before = links.finished;
    links.held = true;
    for (unsigned number = 0; number < count; ++number) {
        draw(number);
        if (number % 10 == 9) scene.present();
    }
    Picture picture = scene.read();
    CHECK(links.waits == 0);
    CHECK(links.finished == linked_before);
    CHECK(links.old_program_in_use);
    links.held = false;
    return picture;
}

// The second picture is drawn only where the depth is exactly that of the first.
void check_takeover(Scene& scene, Links& links, unsigned count, const DrawState& draw) {
    const Picture general = draw_with_links_held(scene, links, count, draw);
    scene.state(D3DRS_ZFUNC, D3DCMP_EQUAL);
    draw_until_specialised(scene, links, count, draw);
    const Picture specialised = scene.read();
    const UINT pixels = general.width() * general.height();
    CHECK(pixels - specialised.count(background) > count * UnseenStates::tile * UnseenStates::tile / 2);
    for (UINT pixel = 0; pixel < pixels; ++pixel) {
        const UINT x = pixel % general.width(), y = pixel / general.width();
        if (IsColor(specialised.at(x, y)).match(general.at(x, y))) continue;
        FAIL("Tile " << y / UnseenStates::tile * UnseenStates::columns + x / UnseenStates::tile << " changed from "
                     << general.at(x, y) << " to " << specialised.at(x, y));
    }
}

void check_way_of_linking(const Links& links) {
    CHECK((links.on_second_context == 0) == has_setting("-compile_on_own_thread"));
}

// A program that an earlier test has left in the cache would need no link.
void use_no_cache() { setenv("REGLAZE_SHADER_CACHE", "0", 1); }

constexpr unsigned states_of_a_run = 12;

// Half of the states are of fixed function.
DrawState state_of_a_run(UnseenStates& states) {
    return [&states](unsigned number) {
        return number % 2 ? states.draw_with_shaders(number) : states.draw_fixed_function(number);
    };
}

std::filesystem::path count_file() { return std::filesystem::path(std::getenv("REGLAZE_CACHE_DIR")) / "links"; }

int run_again(const std::string& tag, const TemporaryFolder& cache) {
    setenv("REGLAZE_CACHE_DIR", cache.path().c_str(), 1);
    const std::string command = "'" + std::filesystem::read_symlink("/proc/self/exe").string() + "' '" + tag + "' >&2";
    return std::system(command.c_str());  // NOLINT(cert-env33-c)
}

}  // namespace

TEST_CASE("200 unseen fixed-function states draw without a wait, as their own programs will", "[.fixed_stutter]") {
    use_no_cache();
    Links& links = links_of_driver();
    Scene9 scene(UnseenStates::scene_options);
    UnseenStates states(scene);
    present_until_linked(scene, links, general_programs_of_fixed_function());
    check_takeover(scene, links, 200, [&](unsigned number) { states.draw_fixed_function(number); });
    check_way_of_linking(links);
}

TEST_CASE("A created shader draws under 20 unseen states without a wait", "[.shader_stutter]") {
    use_no_cache();
    Links& links = links_of_driver();
    Scene9 scene(UnseenStates::scene_options);
    UnseenStates states(scene);
    states.create_shaders();
    present_until_linked(scene, links, general_programs_of_fixed_function() + 2);
    check_takeover(scene, links, 20, [&](unsigned number) { states.draw_with_shaders(number); });
    check_way_of_linking(links);
}

TEST_CASE("A second run links nothing, and has its programs before it draws", "[.second_run]") {
    const TemporaryFolder cache;
    REQUIRE(run_again("[cold_run]", cache) == 0);
    CHECK(run_again("[warm_run]", cache) == 0);
}

TEST_CASE("Draw with an empty cache", "[.cold_run]") {
    Links& links = links_of_driver();
    Scene9 scene(UnseenStates::scene_options);
    UnseenStates states(scene);
    states.create_shaders();
    present_until_linked(scene, links, general_programs_of_fixed_function() + 2);
    if (has_setting("+wait_for_shaders")) {
        for (unsigned number = 0; number < states_of_a_run; ++number) state_of_a_run(states)(number);
        wait_for_render_thread(scene);
    } else {
        draw_with_links_held(scene, links, states_of_a_run, state_of_a_run(states));
        draw_until_specialised(scene, links, states_of_a_run, state_of_a_run(states));
    }
    CHECK(links.finished > static_cast<int>(states_of_a_run));
    std::ofstream(count_file()) << links.finished;
}

TEST_CASE("Draw the same with a full cache", "[.warm_run]") {
    const Links& links = links_of_driver();
    const int programs = std::stoi(contents_of(count_file()));
    Scene9 scene(UnseenStates::scene_options);
    UnseenStates states(scene);
    states.create_shaders();
    present_until(scene, [&] { return links.loaded + links.started >= programs; });
    for (unsigned number = 0; number < states_of_a_run; ++number) state_of_a_run(states)(number);
    const Picture picture = scene.read();
    CHECK(picture.count(background) < picture.width() * picture.height());
    CHECK(links.loaded == programs);
    CHECK(links.started == 0);
}

}  // namespace reglaze::test
