// Draws frames like those of old games, through whichever d3d9.dll is loaded.
#include <algorithm>

#include "tools/bench/draws/scene.h"
#include "tools/bench/scenes/objects.h"
#include "tools/bench/scenes/scenes.h"

namespace reglaze::bench {
namespace {

// A read-back waits for every earlier frame.
void finish(Device& device) {
    ComPtr<IDirect3DSurface9> target, copy;
    D3DLOCKED_RECT locked;
    check(device.GetRenderTarget(0, target.put()), "get the back buffer");
    check(device.CreateOffscreenPlainSurface(width, height, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM, copy.put(), nullptr),
          "create a surface");
    check(device.GetRenderTargetData(target.get(), copy.get()), "read the back buffer");
    check(copy->LockRect(&locked, nullptr, D3DLOCK_READONLY), "lock a surface");
    copy->UnlockRect();
}

}  // namespace

std::optional<Scene> direct3d_scene(HWND window, std::string_view name, unsigned draws) {
    for (const std::span<const Direct3dScene> scenes : {uniform_scenes(), play_scenes()}) {
        const auto scene = std::ranges::find(scenes, name, &Direct3dScene::name);
        if (scene == scenes.end()) continue;
        const ComPtr<Device> device = create_device_for(*scene, window);
        const auto draw = [device, contents = scene->create(*device, draws)](unsigned frame) {
            draw_frame(*device, contents, frame);
        };
        return Scene{draw, [device] { finish(*device); }};
    }
    return std::nullopt;
}

}  // namespace reglaze::bench
