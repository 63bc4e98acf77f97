// Tests how much work draws cause. The work is counted, never timed.
#include <array>
#include <catch2/catch.hpp>
#include <cstdlib>
#include <cstring>
#include <new>
#include <string_view>
#include <vector>

#include "d3d9/com/com_ptr.h"
#include "d3d9/device/device.h"
#include "d3d9/device/direct3d.h"
#include "gl_backend/recording/recorder.h"
#include "tools/client/assemble.h"
#include "tools/client/device.h"

namespace {

thread_local uint64_t allocations = 0;

}  // namespace

void* operator new(size_t size, const std::nothrow_t&) noexcept {
    ++allocations;
    return std::malloc(size);
}
void* operator new(size_t size) {
    if (void* memory = operator new(size, std::nothrow)) return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t) noexcept { std::free(memory); }

namespace {

using namespace reglaze;

constexpr std::array<float, 12> quad{0, 0, 0, 0, 0.1f, 0, 0.1f, 0, 0, 0.1f, 0.1f, 0};
constexpr UINT stride = 3 * sizeof(float);

struct Work : gl::Statistics {
    uint64_t allocations;
};

class CountingDevice {
public:
    CountingDevice() { device_->SetFVF(D3DFVF_XYZ); }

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
                after.allocations - before.allocations};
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
        return {recorder.statistics(), allocations};
    }

    ComPtr<IDirect3D9> direct3d_{d3d9::create_direct3d(d3d9::Api::D3D9)};
    ComPtr<IDirect3DDevice9> device_ = client::create_device(*direct3d_, nullptr, client::windowed(8, 8));
};

void write_quad(IDirect3DVertexBuffer9& buffer, UINT slot, DWORD flags) {
    void* memory = nullptr;
    buffer.Lock(slot * sizeof quad, sizeof quad, &memory, flags);
    std::memcpy(memory, quad.data(), sizeof quad);
    buffer.Unlock();
}

constexpr std::string_view vertex_shader =
    "vs_1_1 \n dcl_position v0 \n add oPos, v0, c90 \n mov oT0, v0 \n mov oT1, v0 \n mov oD0, v0";

}  // namespace

TEST_CASE("quads with the same state become one draw, and allocate nothing", "[work]") {
    CountingDevice device;
    const auto buffer = device.bind_buffer(64 * sizeof quad, D3DUSAGE_DYNAMIC);
    const bool from_memory = GENERATE(false, true);
    const Work work = device.work_of(200, [&](unsigned n) {
        device->SetRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        device->SetFVF(D3DFVF_XYZ);
        if (from_memory) return device.draw_from_memory();
        write_quad(*buffer, n % 64, n % 64 ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
        device->DrawPrimitive(D3DPT_TRIANGLESTRIP, n % 64 * 4, 2);
    });
    CHECK(work.draws == 200);
    CHECK(work.driver_draws == 1);
    CHECK(work.allocations == 0);
}

TEST_CASE("a mesh with changing constants becomes one draw, which uploads only what its shader reads", "[work]") {
    CountingDevice device;
    const auto buffer = device.bind_buffer(sizeof quad, 0);
    device.use_shader(vertex_shader);
    const Work work = device.work_of(200, [&](unsigned n) {
        std::array<float, 96 * 4> constants;
        constants.fill(static_cast<float>(n));
        device->SetVertexShaderConstantF(0, constants.data(), 96);
        device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
    });
    CHECK(work.driver_draws == 1);
    CHECK(work.streamed_bytes <= 200 * 16 + 256);
    CHECK(work.allocations == 0);
}

TEST_CASE("switching among known states allocates and compiles nothing", "[work]") {
    CountingDevice device;
    const Work work = device.work_of(8, [&](unsigned n) {
        device->SetRenderState(D3DRS_LIGHTING, n & 1);
        device->SetRenderState(D3DRS_ALPHABLENDENABLE, n & 2);
        device->SetRenderState(D3DRS_FOGENABLE, n & 4);
        device->LightEnable(3, n & 1);
        device.draw_from_memory();
    });
    CHECK(work.draws == 8);
    CHECK(work.programs == 0);
    CHECK(work.allocations == 0);
}

TEST_CASE("a small lock of a huge buffer streams only what it changed", "[work]") {
    CountingDevice device;
    const auto buffer = device.bind_buffer(37 << 20, 0);
    const Work work = device.work_of(100, [&](unsigned n) {
        write_quad(*buffer, n * 1000, 0);
        device->DrawPrimitive(D3DPT_TRIANGLESTRIP, n * 4000, 2);
    });
    CHECK(work.draws == 100);
    CHECK(work.streamed_bytes < 100 * 4 * sizeof quad);
}

TEST_CASE("a shader is compiled once, when it is created", "[work]") {
    CountingDevice device;
    CHECK(device.work_of([&] { device.use_shader(vertex_shader); }).programs == 1);
    for (const char* text : {"ps_1_1 \n mov r0, v0", "ps_1_1 \n tex t0 \n texbeml t1, t0 \n mov r0, t1"}) {
        CHECK(device.work_of([&] { device.use_shader(text); }).programs == 1);
        CHECK(device.work_of([&] { device.draw_from_memory(); }).programs == 0);
    }
    const Work bumping = device.work_of([&] {
        for (const auto state :
             {D3DTSS_BUMPENVMAT00, D3DTSS_BUMPENVMAT10, D3DTSS_BUMPENVLSCALE, D3DTSS_BUMPENVLOFFSET}) {
            device->SetTextureStageState(1, state, 0x3F000000);
            device.draw_from_memory();
        }
    });
    CHECK(bumping.driver_draws == 4);
    CHECK(bumping.programs == 0);
}
