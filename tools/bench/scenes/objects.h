// Creates the Direct3D objects that the scenes draw with. Everything here throws std::runtime_error when a call fails.
#pragma once

#include <d3d9.h>

#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "d3d9/com/com_ptr.h"
#include "tools/bench/scenes/content.h"
#include "tools/client/check.h"

namespace reglaze::bench {

using client::check;
using Device = IDirect3DDevice9;
using Texture = ComPtr<IDirect3DTexture9>;

inline constexpr DWORD sprite_fvf = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
inline constexpr DWORD mesh_fvf = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1;

void fill(IDirect3DTexture9& texture, const RECT& rect, uint32_t color);
Texture create_texture(Device& device, LONG size, uint32_t color);
std::vector<Texture> create_textures(Device& device, unsigned count);

ComPtr<IDirect3DVertexBuffer9> create_vertices(Device& device, size_t size, DWORD usage, D3DPOOL pool);
ComPtr<IDirect3DIndexBuffer9> create_indices(Device& device, size_t size, DWORD usage, D3DPOOL pool);

template <class Buffer, class Data>
void write(Buffer& buffer, UINT offset, const Data& data, DWORD flags = 0) {
    const auto bytes = std::as_bytes(std::span(data));
    void* memory = nullptr;
    check(buffer.Lock(offset, static_cast<UINT>(bytes.size()), &memory, flags), "lock a buffer");
    std::memcpy(memory, bytes.data(), bytes.size());
    buffer.Unlock();
}

ComPtr<IDirect3DVertexShader9> create_vertex_shader(Device& device, std::string_view text);
ComPtr<IDirect3DPixelShader9> create_pixel_shader(Device& device, std::string_view text);
// Returns the text of one of 16,384 different shaders.
std::string numbered_pixel_shader(unsigned number);

// Sets the world matrix that object_constants() gives.
void place_object(Device& device, unsigned n, unsigned frame);

}  // namespace reglaze::bench
