// Extends TraceWriter with the calls that most tests of the player need, in either version of Direct3D.
#pragma once

#include <d3d9.h>

#include <cstdint>
#include <string>
#include <vector>

#include "tests/replay/trace_writer.h"

namespace reglaze::test {

constexpr uint32_t red = 0xff0000, green = 0x00ff00, blue = 0x0000ff, white = 0xffffff;

struct BackBuffer {
    uint32_t width = 8, height = 4;
    D3DFORMAT format = D3DFMT_X8R8G8B8;
    uint32_t samples = 0;
    bool windowed = true;
};

class Recording : public TraceWriter {
public:
    // Starts Direct3D and makes a device. The addresses are those of a 64-bit game.
    explicit Recording(int api = 9, const BackBuffer& back_buffer = {});

    Recorded parameters(const BackBuffer& back_buffer) const;
    Recording& create_device(uint64_t address, const BackBuffer& back_buffer);

    // `type` is the middle of an interface's name, as in IDirect3D<type>9.
    Recording& on(const std::string& type, uint64_t self, const std::string& method,
                  std::vector<Recorded> arguments = {}, const Recorded& result = 0);
    Recording& on_device(const std::string& method, std::vector<Recorded> arguments = {}, const Recorded& result = 0);
    // Adds the output, and for Direct3D 9 the shared handle.
    Recording& create(const std::string& method, std::vector<Recorded> arguments, uint64_t address);

    Recording& clear(uint32_t colour);
    Recording& present();
    Recording& write(uint64_t address, const std::vector<uint32_t>& dwords);
    // Creates a managed texture of one texel.
    Recording& solid_texture(uint64_t address, uint32_t colour);
    // The quad covers a back buffer of the default size, with texture coordinates from 0 to 1.
    Recording& draw_quad(uint32_t colour = white);

    const int api;
    uint64_t device = 0x7ff6'0000'2000;
};

Recorded output(uint64_t address);

}  // namespace reglaze::test
