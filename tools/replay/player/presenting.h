// Replays the device, swap chain and Present calls of both Direct3D versions. Include it after <d3d8.h> or <d3d9.h>.
//
// The versions give different types the same names, so each template here takes an `Api`, which keeps their
// instances apart and supplies what differs.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>

#include "tools/replay/player/forward.h"

namespace reglaze::replay {

// A recorded size of zero means the window's size, which is known only if the runtime wrote it back in some call.
inline Size back_buffer_size(Invocation& in, uint64_t window, uint32_t width, uint32_t height) {
    const auto [known, is_new] = in.session.window_sizes.try_emplace(window);
    if (is_new && (width == 0 || height == 0)) {
        in.session.notices.add(in.call, "does not show the size of its window, so 640x480 stands in");
    }
    if (width != 0) known->second.width = width;
    if (height != 0) known->second.height = height;
    return known->second;
}

// Returns the recorded parameters, changed to use our window and not to wait for vsync.
template <class Api>
typename Api::PresentParameters present_parameters(Invocation& in, size_t index, uint64_t focus_window) {
    const trace::Value recorded = in.call.argument(index)[0];
    size_t member = 0;
    const auto next = [&] { return in.number(index, recorded[member++]); };

    typename Api::PresentParameters parameters{};
    parameters.BackBufferWidth = next();
    parameters.BackBufferHeight = next();
    parameters.BackBufferFormat = static_cast<D3DFORMAT>(next());
    parameters.BackBufferCount = next();
    parameters.MultiSampleType = static_cast<D3DMULTISAMPLE_TYPE>(in.usable_samples(next()));
    if constexpr (requires { parameters.MultiSampleQuality; }) next();
    parameters.SwapEffect = static_cast<D3DSWAPEFFECT>(next());
    const uint64_t device_window = next();
    // The recorded value of Windowed is ignored.
    next();
    parameters.Windowed = TRUE;
    parameters.EnableAutoDepthStencil = next();
    parameters.AutoDepthStencilFormat = static_cast<D3DFORMAT>(next());
    parameters.Flags = next();
    Api::disable_vsync(parameters);

    const uint64_t window = device_window != 0 ? device_window : focus_window;
    const Size size = back_buffer_size(in, window, parameters.BackBufferWidth, parameters.BackBufferHeight);
    parameters.BackBufferWidth = size.width;
    parameters.BackBufferHeight = size.height;
    parameters.hDeviceWindow = in.session.window_for(window, size);
    return parameters;
}

// `create` makes the device from the flags and the parameters.
template <class Api, class Create>
HRESULT create_device_by(Invocation& in, size_t device_index, Create create) {
    constexpr size_t focus_window = 3, behaviour = 4, recorded_parameters = 5;
    constexpr DWORD vertex_processing =
        D3DCREATE_SOFTWARE_VERTEXPROCESSING | D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_MIXED_VERTEXPROCESSING;
    for (size_t type = 1; type < in.session.sample_counts.size(); ++type) {
        in.session.sample_counts[type] =
            Api::can_multisample(in.self<typename Api::Direct3D>(), static_cast<D3DMULTISAMPLE_TYPE>(type));
    }
    auto parameters = present_parameters<Api>(in, recorded_parameters, in.number(focus_window));
    in.session.focus_windows[in.pointee(device_index)] = in.number(focus_window);
    if (FAILED(in.adopt(create(in.u32(behaviour) & vertex_processing, parameters), Origin::Device))) {
        throw std::runtime_error("the device cannot be created; `reglaze doctor` checks the driver");
    }
    return in.recorded_result();
}

template <class Api>
HRESULT create_device(Invocation& in) {
    constexpr size_t device = 6;
    return create_device_by<Api>(in, device, [&](DWORD flags, auto& parameters) {
        return in.self<typename Api::Direct3D>().CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL,
                                                              parameters.hDeviceWindow, flags, &parameters,
                                                              in.output<typename Api::Device>(device));
    });
}

template <class Api>
typename Api::PresentParameters parameters_for_device(Invocation& in) {
    return present_parameters<Api>(in, 1, in.session.focus_windows[in.entry(0).device]);
}

template <class Api>
HRESULT reset(Invocation& in) {
    auto& device = in.self<typename Api::Device>();
    auto parameters = parameters_for_device<Api>(in);
    in.session.objects.drop_released(in.entry(0).device);
    return device.Reset(&parameters);
}

template <class Api>
HRESULT create_swap_chain(Invocation& in) {
    auto& device = in.self<typename Api::Device>();
    auto parameters = parameters_for_device<Api>(in);
    return in.adopt(device.CreateAdditionalSwapChain(&parameters, in.output<typename Api::SwapChain>(2)),
                    Origin::Created);
}

template <class Api>
std::optional<Picture> read_picture(const ComPtr<typename Api::Surface>& back_buffer) {
    typename Api::SurfaceDescription description;
    typename Api::Device* device = nullptr;
    if (!back_buffer || FAILED(back_buffer->GetDesc(&description)) || FAILED(back_buffer->GetDevice(&device))) {
        return {};
    }
    const auto copy = Api::lockable_copy(*ComPtr<typename Api::Device>(device), *back_buffer, description);
    D3DLOCKED_RECT locked;
    if (!copy || FAILED(copy->LockRect(&locked, nullptr, D3DLOCK_READONLY))) return {};
    auto picture = to_picture(description.Format, description.Width, description.Height, locked.pBits, locked.Pitch);
    copy->UnlockRect();
    return picture;
}

// The rectangles and the window that a recorded Present names are those of another desktop, so the whole back buffer
// is shown, in its swap chain's window.
template <class Api, class Presenter>
HRESULT present(Invocation& in) {
    auto& presenter = in.self<Presenter>();
    if (in.session.picture) *in.session.picture = read_picture<Api>(Api::back_buffer(presenter));
    return Api::present(presenter);
}

}  // namespace reglaze::replay
