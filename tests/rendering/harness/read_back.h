// Reads back what a device has drawn.
#pragma once

#include "tests/rendering/harness/picture.h"

struct IDirect3DDevice8;
struct IDirect3DSurface8;

namespace reglaze::test {

// The surface must be a target, or be lockable.
Picture read_back(IDirect3DDevice8& device, IDirect3DSurface8* surface);
Picture read_back(IDirect3DDevice9& device, IDirect3DSurface9* surface);

// A lost device has nothing to wait for.
void wait_until_drawn(IDirect3DDevice8& device);
void wait_until_drawn(IDirect3DDevice9& device);

}  // namespace reglaze::test
