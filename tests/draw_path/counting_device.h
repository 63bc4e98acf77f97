// A device that counts the work which calls to it cause.
#pragma once

#include <array>
#include <catch2/catch.hpp>
#include <string_view>
#include <vector>

#include "d3d9/com/com_ptr.h"
#include "d3d9/device/device.h"
#include "gl_backend/recording/recorder.h"
#include "tests/draw_path/counters.h"
#include "tools/client/assemble.h"
#include "tools/client/device.h"

namespace reglaze::test {

inline constexpr std::array<float, 12> quad{0, 0, 0, 0, 0.1f, 0, 0.1f, 0, 0, 0.1f, 0.1f, 0};
inline constexpr UINT stride = 3 * sizeof(float);

struct Work : gl::Statistics {
    uint64_t allocations;
    GlCalls calls;
};

class CountingDevice {
public:
    explicit CountingDevice(ComPtr<IDirect3DDevice9> device = client::create_device(*client::create_direct3d(), nullptr,
                                                                                    client::windowed(8, 8)))
        : device_(std::move(device)) {
        device_->SetFVF(D3DFVF_XYZ);
        total();
        count_gl_calls();
    }

    IDirect3DDevice9& operator*() const { return *device_; }
    IDirect3DDevice9* operator->() const { return device_.get(); }

    // Returns the work of `count` steps, after as many to warm up.
    template <class Step>
    Work work_of(unsigned count, Step step) {
        for (unsigned n = 0; n < count; ++n) step(n);
        return work_of([&] {
            for (unsigned n = 0; n < count; ++n) step(count + n);
        });
    }

    template <class Body>
    Work work_of(Body body) {
        const Work before = total();
        body();
        const Work after = total();
        return {{after.draws - before.draws, after.driver_draws - before.driver_draws, after.programs - before.programs,
                 after.streamed_bytes - before.streamed_bytes},
                after.allocations - before.allocations,
                after.calls - before.calls};
    }

    ComPtr<IDirect3DVertexBuffer9> bind_buffer(UINT size, DWORD usage) {
        ComPtr<IDirect3DVertexBuffer9> buffer;
        REQUIRE(device_->CreateVertexBuffer(size, usage, 0, D3DPOOL_DEFAULT, buffer.put(), nullptr) == D3D_OK);
        device_->SetStreamSource(0, buffer.get(), 0, stride);
        return buffer;
    }

    void use_shader(std::string_view text) {
        const std::vector<DWORD> tokens = client::assemble(text);
        ComPtr<IDirect3DVertexShader9> vertex;
        ComPtr<IDirect3DPixelShader9> pixel;
        if (text.starts_with("vs")) {
            REQUIRE(device_->CreateVertexShader(tokens.data(), vertex.put()) == D3D_OK);
            device_->SetVertexShader(vertex.get());
        } else {
            REQUIRE(device_->CreatePixelShader(tokens.data(), pixel.put()) == D3D_OK);
            device_->SetPixelShader(pixel.get());
        }
    }

    void draw_from_memory() { device_->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, quad.data(), stride); }

private:
    Work total() {
        gl::Recorder& recorder = static_cast<d3d9::Device&>(*device_).core().recorder;
        recorder.finish();
        return {recorder.statistics(), allocations_of_this_thread(), gl_calls()};
    }

    ComPtr<IDirect3DDevice9> device_;
};

}  // namespace reglaze::test
