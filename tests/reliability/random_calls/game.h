// Simulates a game that calls Direct3D at random, doing anything that Windows would survive.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "tests/dice.h"
#include "tests/rendering/harness/versions.h"

namespace reglaze::test {

// At this size llvmpipe draws on one thread, which makes even a feedback loop repeatable.
inline constexpr UINT target_edge = 32;

// Any slot may be empty, and a new object replaces the one in its slot, however that is being used.
template <class Api>
struct Objects {
    std::array<ComPtr<typename Api::Texture>, 4> textures;
    std::array<ComPtr<typename Api::CubeTexture>, 2> cubes;
    std::array<ComPtr<typename Api::VolumeTexture>, 2> volumes;
    std::array<ComPtr<typename Api::Surface>, 6> surfaces;
    std::array<ComPtr<typename Api::VertexBuffer>, 3> vertex_buffers;
    std::array<ComPtr<typename Api::IndexBuffer>, 2> index_buffers;
    std::array<typename Api::VertexShader, 3> vertex_shaders{};
    std::array<typename Api::PixelShader, 3> pixel_shaders{};
    std::array<typename Api::StateBlock, 2> state_blocks{};
    std::array<ComPtr<IDirect3DQuery9>, 3> queries;
    ComPtr<typename Api::SwapChain> swap_chain;
};

// A picture that was read back.
struct RawPicture {
    D3DFORMAT format;
    UINT width, height;
    std::string_view bytes;
};

template <class Api>
struct Game : Objects<Api> {
    Game(Dice& source, ComPtr<typename Api::Device> created, bool is_varied)
        : dice(source), varied(is_varied), device_(std::move(created)) {}

    // Calls go through these two methods, which count them.
    template <class Interface>
    Interface& on(const ComPtr<Interface>& object) {
        ++calls;
        return *object;
    }
    typename Api::Device& device() { return on(device_); }

    void release_objects() { static_cast<Objects<Api>&>(*this) = {}; }

    RECT rect() {
        const auto left = static_cast<LONG>(dice.mostly_below(4) * dice.among({1, 4}));
        const auto top = static_cast<LONG>(dice.mostly_below(4) * dice.among({1, 4}));
        const auto beyond = [&](LONG start) {
            return static_cast<LONG>(start + dice.mostly_below(5) * dice.among({1, 4}));
        };
        return {left, top, beyond(left), beyond(top)};
    }
    template <class Value>
    const Value* or_null(const Value& value) {
        return dice.one_in(2) ? &value : nullptr;
    }

    Dice& dice;
    // Unless this is set, the game keeps to a few formats, shaders and states, since the driver compiles for each
    // combination.
    const bool varied;
    uint64_t calls = 0;
    bool needs_reset = true;
    std::vector<size_t> pictures;  // This has a hash of each picture that was read back.

private:
    ComPtr<typename Api::Device> device_;
};

template <class Api>
struct Action {
    unsigned weight;
    void (*make)(Game<Api>&);
};

template <class Api>
using Actions = std::vector<Action<Api>>;

template <class Api>
Actions<Api> resource_actions();
template <class Api>
Actions<Api> state_actions();
template <class Api>
Actions<Api> drawing_actions();

// Returns floats that make visible geometry under any vertex format, and some that make none.
std::span<const float> vertex_data();

}  // namespace reglaze::test
