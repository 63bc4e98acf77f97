#include "d3d9/presentation/gamma.h"

#include <algorithm>

#include "d3d9/presentation/picture.h"

namespace reglaze::d3d9 {
namespace {

constexpr unsigned ramp_length = 256;

}  // namespace

Gamma::Gamma() {
    for (unsigned level = 0; level < ramp_length; ++level) {
        ramp_.red[level] = ramp_.green[level] = ramp_.blue[level] = static_cast<WORD>(level * 0x101);
    }
}

void Gamma::set(gl::Recorder& recorder, const D3DGAMMARAMP& ramp) {
    ramp_ = ramp;
    // Some games fill a ramp with bytes, which as words would be a black screen.
    const auto top = [](const WORD* channel) { return *std::max_element(channel, channel + ramp_length); };
    const unsigned shift = std::max({top(ramp.red), top(ramp.green), top(ramp.blue)}) <= 0xff ? 0 : 8;

    Picture table(ramp_length, 1);
    bool identity = true;
    for (unsigned level = 0; level < ramp_length; ++level) {
        table.pixels[level] =
            D3DCOLOR_XRGB(ramp.red[level] >> shift, ramp.green[level] >> shift, ramp.blue[level] >> shift);
        identity &= table.pixels[level] == D3DCOLOR_XRGB(level, level, level);
    }
    table_ = identity ? nullptr : create_texture(recorder, table);
}

}  // namespace reglaze::d3d9
