// Runs seeded random sequences of calls. TEST_SEED, TEST_CALLS and TEST_VARIED override the defaults that CI uses.
#include <catch2/catch.hpp>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <set>

#include "tests/reliability/process.h"
#include "tests/reliability/random_calls/game.h"
#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/library_log.h"
#include "tests/temporary_folder.h"

namespace reglaze::test {
namespace {

using Pictures = std::vector<size_t>;

uint64_t number_in(const char* variable, uint64_t otherwise) {
    const char* text = std::getenv(variable);
    return text ? std::stoull(text) : otherwise;
}

template <class Version>
Pictures play_game(Dice& dice, const ComPtr<typename Version::Device>& device, uint64_t calls, bool varied) {
    Actions<Version> bag;
    for (const auto& actions : {resource_actions<Version>(), state_actions<Version>(), drawing_actions<Version>()})
        for (const Action<Version>& move : actions) bag.insert(bag.end(), move.weight, move);
    Game<Version> game(dice, device, varied);
    while (game.calls < calls) dice.among(bag).make(game);
    return game.pictures;
}

AnyDevice new_device(Dice& dice, Api api) {
    const auto flags = dice.among<DWORD>(
        {D3DCREATE_HARDWARE_VERTEXPROCESSING, D3DCREATE_MIXED_VERTEXPROCESSING, D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    const SceneOptions options{.width = target_edge, .height = target_edge, .flags = flags, .fresh = true};
    if (api == Api::D3D8 || !dice.one_in(4)) return borrow_device(api, options);
    IDirect3D9Ex* extended = nullptr;
    require_success(Direct3DCreate9Ex(D3D_SDK_VERSION, &extended));
    return {.v9 = create_device(extended, options)};
}

// Runs on a new device, which must end with no reference left and no error in the log.
void play_session(Dice& dice, Api api, uint64_t calls, bool varied, Pictures& pictures) {
    const LibraryLog log(api);
    AnyDevice device = new_device(dice, api);
    const Pictures read =
        device.v8 ? play_game<Api8>(dice, device.v8, calls, varied) : play_game<Api9>(dice, device.v9, calls, varied);
    pictures.insert(pictures.end(), read.begin(), read.end());
    REQUIRE(device.v8.reset() + device.v9.reset() == 0);
    const std::string text = log.text();
    for (const char* trouble :
         {"GL error", "driver refused", "skipped a command", "lines were dropped", "log is full"}) {
        if (const size_t at = text.find(trouble); at != std::string::npos) FAIL(text.substr(at, 3000));
    }
}

Pictures play() {
    constexpr uint64_t longest_round = 200'000;
    const uint64_t seed = number_in("TEST_SEED", 1), calls = number_in("TEST_CALLS", 30'000);
    const uint64_t varied_percent = std::min<uint64_t>(number_in("TEST_VARIED", 20), 100);
    Pictures pictures;
    for (uint64_t round = 0; round * longest_round < calls; ++round) {
        INFO("TEST_SEED=" << seed + round << " TEST_CALLS=" << std::min(calls, longest_round)
                          << " plays this round alone");
        Dice dice(static_cast<uint32_t>(seed + round));
        const uint64_t share = std::min(calls - round * longest_round, longest_round) / 2,
                       varied = share * varied_percent / 100;
        for (const Api api : {Api::D3D9, has_d3d8 ? Api::D3D8 : Api::D3D9}) {
            play_session(dice, api, varied, true, pictures);
            play_session(dice, api, share - varied, false, pictures);
        }
    }
    return pictures;
}

}  // namespace

TEST_CASE("Random calls leave no leak and no OpenGL error", "[.play]") {
    const Pictures pictures = play();
    if (const char* path = std::getenv("TEST_PICTURES")) {
        std::ofstream file(path);
        std::copy(pictures.begin(), pictures.end(), std::ostream_iterator<size_t>(file, "\n"));
    }
}

TEST_CASE("Random calls draw the same pictures with and without merging", "[random]") {
    const Pictures merged = play();
    const TemporaryFolder folder;
    const std::string path = (folder / "pictures").string();
    REQUIRE(run_child("[play]", {{"REGLAZE_MERGE_DRAWS", "0"}, {"TEST_PICTURES", path}}) == 0);
    std::ifstream file(path);
    const Pictures unmerged(std::istream_iterator<size_t>(file), {});

    REQUIRE(merged.size() == unmerged.size());
    const size_t alike = std::mismatch(merged.begin(), merged.end(), unmerged.begin()).first - merged.begin();
    CHECK(alike == merged.size());
    // Pictures that seldom changed would prove little.
    CHECK(std::set(merged.begin(), merged.end()).size() > merged.size() / 4);
}

}  // namespace reglaze::test
