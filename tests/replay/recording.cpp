#include "tests/replay/recording.h"

#include <utility>

namespace reglaze::test {
namespace {

constexpr uint64_t direct3d = 0x7ff6'0000'1000, window = 0x3004a;

}  // namespace

Recorded output(uint64_t address) { return one(pointer(address)); }

Recording::Recording(int api, const BackBuffer& back_buffer) : api(api) {
    call("Direct3DCreate" + std::to_string(api), {32}, pointer(direct3d));
    create_device(device, back_buffer);
}

Recorded Recording::parameters(const BackBuffer& back_buffer) const {
    std::vector<Recorded> members{back_buffer.width, back_buffer.height, back_buffer.format, 1, back_buffer.samples};
    if (api == 9) members.emplace_back(0);
    const uint32_t refresh_rate = back_buffer.windowed ? 0 : 85;
    members.insert(members.end(), {D3DSWAPEFFECT_DISCARD, null(), back_buffer.windowed, 0, 0, 0, refresh_rate, 0});
    return one(structure(members));
}

Recording& Recording::create_device(uint64_t address, const BackBuffer& back_buffer) {
    device = address;
    return on("", direct3d, "CreateDevice",
              {0, D3DDEVTYPE_HAL, pointer(window), D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_MULTITHREADED,
               parameters(back_buffer), output(address)});
}

Recording& Recording::on(const std::string& type, uint64_t self, const std::string& method,
                         std::vector<Recorded> arguments, const Recorded& result) {
    arguments.insert(arguments.begin(), pointer(self));
    call("IDirect3D" + type + std::to_string(api) + "::" + method, arguments, result);
    return *this;
}

Recording& Recording::on_device(const std::string& method, std::vector<Recorded> arguments, const Recorded& result) {
    return on("Device", device, method, std::move(arguments), result);
}

Recording& Recording::create(const std::string& method, std::vector<Recorded> arguments, uint64_t address) {
    arguments.push_back(output(address));
    if (api == 9) arguments.push_back(null());
    return on_device(method, std::move(arguments));
}

Recording& Recording::clear(uint32_t colour) {
    return on_device("Clear", {0, null(), D3DCLEAR_TARGET, colour, 1.0f, 0});
}

Recording& Recording::present() { return on_device("Present", {null(), null(), null(), null()}); }

Recording& Recording::write(uint64_t address, const std::vector<uint32_t>& dwords) {
    call("memcpy", {pointer(address), blob_of(dwords), dwords.size() * sizeof(uint32_t)});
    return *this;
}

Recording& Recording::solid_texture(uint64_t address, uint32_t colour) {
    constexpr uint64_t bits = 0x5000'0000;
    create("CreateTexture", {1, 1, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED}, address);
    on("Texture", address, "LockRect", {0, one(structure({4, pointer(bits)})), null(), 0});
    return write(bits, {colour}).on("Texture", address, "UnlockRect", {0});
}

Recording& Recording::draw_quad(uint32_t colour) {
    struct Vertex {
        float x, y, z, rhw;
        uint32_t colour;
        float u, v;
    };
    const BackBuffer size;
    std::vector<Vertex> corners;
    for (const float v : {0.0f, 1.0f}) {
        for (const float u : {0.0f, 1.0f}) {
            corners.push_back({u * size.width - 0.5f, v * size.height - 0.5f, 0, 1, colour, u, v});
        }
    }
    on_device(api == 9 ? "SetFVF" : "SetVertexShader", {D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1});
    on_device("BeginScene").on_device("DrawPrimitiveUP", {D3DPT_TRIANGLESTRIP, 2, blob_of(corners), sizeof(Vertex)});
    return on_device("EndScene");
}

}  // namespace reglaze::test
