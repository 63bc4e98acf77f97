// Tests how much work draws cause. The work is counted, never timed.
#include <cstring>

#include "tests/draw_path/counting_device.h"

namespace {

using namespace reglaze::test;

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
