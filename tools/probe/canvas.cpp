#include "tools/probe/canvas.h"

#include <algorithm>
#include <cstring>
#include <string>

#include "tools/client/api_versions.h"
#include "tools/client/assemble.h"
#include "tools/client/check.h"
#include "tools/probe/platform/host.h"

namespace reglaze::probe {
namespace {

using client::check;

struct Vertex {
    Vec3 position;
    D3DCOLOR color;
    std::array<Vec3, 4> coordinates;
};
using Corners = std::array<Vertex, 4>;
constexpr DWORD vertex_format = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX4 | D3DFVF_TEXCOORDSIZE3(0) |
                                D3DFVF_TEXCOORDSIZE3(1) | D3DFVF_TEXCOORDSIZE3(2) | D3DFVF_TEXCOORDSIZE3(3);
constexpr std::array<WORD, 6> quad_indices{0, 1, 2, 2, 1, 3};
constexpr UINT streamed_quads = 5;

Corners corners_of(const Quad& quad) {
    Corners corners{};
    for (size_t index = 0; index < corners.size(); ++index) {
        const float across = index & 1 ? 1 : 0, down = index & 2 ? 1 : 0;
        Vertex& vertex = corners[index];
        vertex = {{index & 1 ? quad.right : quad.left, 1 - 2 * down, quad.z}, quad.color};
        vertex.coordinates.fill({across, down, 0});
        std::ranges::copy(quad.coordinates, vertex.coordinates.begin());
    }
    return corners;
}

// Returns where the next level, face or slice starts.
const BYTE* write_rows(void* to, INT pitch, const BYTE* from, D3DFORMAT format, UINT edge) {
    const bool narrow = format == D3DFMT_R5G6B5 || format == D3DFMT_A4R4G4B4 || format == D3DFMT_A8L8;
    const bool compressed = format == D3DFMT_DXT1;
    const UINT row_bytes = edge * (narrow || compressed ? 2 : 4), rows = compressed ? edge / 4 : edge;
    for (UINT row = 0; row < rows; ++row, from += row_bytes)
        std::memcpy(static_cast<BYTE*>(to) + row * pitch, from, row_bytes);
    return from;
}

// In Direct3D 8 these are stage states. The numbers are its D3DTSS_ADDRESSU and so on.
D3DTEXTURESTAGESTATETYPE stage_state_of(D3DSAMPLERSTATETYPE state) {
    constexpr int numbers[] = {0, 13, 14, 25, 15, 16, 17, 18, 19, 20, 21};
    return static_cast<D3DTEXTURESTAGESTATETYPE>(numbers[state]);
}

template <class Api>
class DeviceCanvas final : public Canvas {
    using Device = typename Api::Device;

public:
    template <class Direct3D>
    DeviceCanvas(const ComPtr<Direct3D>& direct3d, HWND window) {
        if (!direct3d) throw std::runtime_error("Direct3D is not available");
        auto wanted = parameters();
        check(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window,
                                     D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_FPU_PRESERVE, &wanted,
                                     device_.put()),
              "create a device");
    }

    void start_afresh() override {
        device_->EndScene();
        device_->Present(nullptr, nullptr, nullptr, nullptr);
        held_ = {};
        auto wanted = parameters();
        check(device_->Reset(&wanted), "reset the device");
        state(D3DRS_LIGHTING, FALSE);
        if constexpr (Api::is_8) {
            device_->SetVertexShader(vertex_format);
            device_->GetRenderTarget(held_.back_buffer.put());
        } else {
            device_->SetFVF(vertex_format);
            device_->GetRenderTarget(0, held_.back_buffer.put());
        }
        check(device_->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, background, 1, 0),
              "clear");
        check(device_->BeginScene(), "begin a scene");
    }

    IDirect3DDevice9* device9() override {
        if constexpr (Api::is_8)
            return nullptr;
        else
            return device_.get();
    }

    DWORD address_caps() override {
        typename Api::Caps caps{};
        check(device_->GetDeviceCaps(&caps), "read the caps");
        return caps.TextureAddressCaps;
    }

    void state(D3DRENDERSTATETYPE type, DWORD value) override {
        check(device_->SetRenderState(type, value), "set a state");
    }

    void stage(DWORD index, D3DTEXTURESTAGESTATETYPE type, DWORD value) override {
        check(device_->SetTextureStageState(index, type, value), "set a stage state");
    }

    void sampler(DWORD index, D3DSAMPLERSTATETYPE type, DWORD value) override {
        if constexpr (Api::is_8)
            stage(index, stage_state_of(type), value);
        else
            check(device_->SetSamplerState(index, type, value), "set a sampler state");
    }

    void clip_plane(const Vec4& plane) override { check(device_->SetClipPlane(0, plane.data()), "set a clip plane"); }

    void vertex_shader(std::string_view text, std::span<const Vec4> constants) override {
        const auto count = static_cast<UINT>(constants.size());
        if constexpr (Api::is_8) {
            constexpr std::string_view input = "dcl_position v0";
            const DWORD declaration[] = {D3DVSD_STREAM(0), D3DVSD_REG(0, D3DVSDT_FLOAT3), D3DVSD_END()};
            const auto code = client::assemble(std::string(text).erase(text.find(input), input.size()));
            DWORD handle = 0;
            check(device_->CreateVertexShader(declaration, code.data(), &handle, 0), "create a vertex shader");
            device_->SetVertexShader(handle);
            if (count) device_->SetVertexShaderConstant(0, constants.data(), count);
        } else {
            ComPtr<IDirect3DVertexShader9> shader;
            check(device_->CreateVertexShader(client::assemble(text).data(), shader.put()), "create a vertex shader");
            device_->SetVertexShader(shader.get());
            if (count) device_->SetVertexShaderConstantF(0, constants.front().data(), count);
        }
    }

    void pixel_shader(std::string_view text) override {
        if constexpr (Api::is_8) {
            DWORD handle = 0;
            check(device_->CreatePixelShader(client::assemble(text).data(), &handle), "create a pixel shader");
            device_->SetPixelShader(handle);
        } else {
            ComPtr<IDirect3DPixelShader9> shader;
            check(device_->CreatePixelShader(client::assemble(text).data(), shader.put()), "create a pixel shader");
            device_->SetPixelShader(shader.get());
        }
    }

    void texture(DWORD index, const Image& image) override {
        if (image.kind == D3DRTYPE_CUBETEXTURE) return bind(index, create_cube(image));
        if (image.kind == D3DRTYPE_VOLUMETEXTURE) return bind(index, create_volume(image));
        held_.texture = {};
        create(&Device::CreateTexture, image.edge, image.edge, image.levels, 0, image.format, D3DPOOL_MANAGED,
               held_.texture.put());
        rewrite_texture(image);
        bind(index, held_.texture);
    }

    void rewrite_texture(const Image& image) override {
        const BYTE* from = bytes_of(image);
        for (UINT level = 0; level < image.levels; ++level) {
            D3DLOCKED_RECT locked{};
            check(held_.texture->LockRect(level, &locked, nullptr, 0), "lock a texture");
            from = write_rows(locked.pBits, locked.Pitch, from, image.format, image.edge >> level);
            held_.texture->UnlockRect(level);
        }
    }

    void target_texture(D3DFORMAT format) override {
        create(&Device::CreateTexture, canvas_size, canvas_size, 1, D3DUSAGE_RENDERTARGET, format, D3DPOOL_DEFAULT,
               held_.target.put());
        ComPtr<typename Api::Surface> surface;
        held_.target->GetSurfaceLevel(0, surface.put());
        draw_to(surface);
    }

    void sample_target() override {
        draw_to(held_.back_buffer);
        bind(0, held_.target);
    }

    void draw(const Quad& quad) override {
        check(device_->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, corners_of(quad).data(), sizeof(Vertex)), "draw");
    }

    void draw_streamed(const Quad& quad) override {
        if (!held_.vertices) create_dynamic_buffers();
        const UINT slot = held_.quads_streamed++ % streamed_quads;
        append(*held_.vertices, slot, corners_of(quad));
        auto indices = quad_indices;
        for (WORD& index : indices) index += slot * 4;
        append(*held_.indices, slot, indices);
        if constexpr (Api::is_8)
            check(device_->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, slot * 4, 4, slot * 6, 2), "draw");
        else
            check(device_->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, slot * 4, 4, slot * 6, 2), "draw");
    }

    D3DCOLOR pixel(UINT x, UINT y) override {
        D3DLOCKED_RECT locked{};
        check(held_.back_buffer->LockRect(&locked, nullptr, D3DLOCK_READONLY), "read the picture");
        const D3DCOLOR color = static_cast<const D3DCOLOR*>(locked.pBits)[y * (locked.Pitch / sizeof(D3DCOLOR)) + x];
        held_.back_buffer->UnlockRect();
        return color;
    }

private:
    static typename Api::Parameters parameters() {
        return {.BackBufferWidth = canvas_size,
                .BackBufferHeight = canvas_size,
                .BackBufferFormat = D3DFMT_X8R8G8B8,
                .SwapEffect = D3DSWAPEFFECT_DISCARD,
                .Windowed = TRUE,
                .EnableAutoDepthStencil = TRUE,
                .AutoDepthStencilFormat = D3DFMT_D24S8,
                .Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER};
    }

    static const BYTE* bytes_of(const Image& image) { return reinterpret_cast<const BYTE*>(image.words.data()); }

    template <class Buffer, class Data>
    static void append(Buffer& buffer, UINT slot, const Data& data) {
        typename Api::Locked memory = nullptr;
        check(buffer.Lock(slot * sizeof data, sizeof data, &memory, slot ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD),
              "lock a buffer");
        std::memcpy(memory, &data, sizeof data);
        buffer.Unlock();
    }

    template <class Method, class... Arguments>
    void create(Method method, Arguments... arguments) {
        check(client::create(*device_, method, arguments...), "create a resource");
    }

    template <class Texture>
    void bind(DWORD index, const ComPtr<Texture>& bound) {
        check(device_->SetTexture(index, bound.get()), "bind a texture");
    }

    void draw_to(const ComPtr<typename Api::Surface>& surface) {
        state(D3DRS_ZENABLE, FALSE);
        if constexpr (Api::is_8)
            check(device_->SetRenderTarget(surface.get(), nullptr), "set a target");
        else
            check(device_->SetRenderTarget(0, surface.get()), "set a target");
    }

    ComPtr<typename Api::CubeTexture> create_cube(const Image& image) {
        ComPtr<typename Api::CubeTexture> cube;
        create(&Device::CreateCubeTexture, image.edge, 1, 0, image.format, D3DPOOL_MANAGED, cube.put());
        const BYTE* from = bytes_of(image);
        for (int index = 0; index < 6; ++index) {
            const auto face = static_cast<D3DCUBEMAP_FACES>(index);
            D3DLOCKED_RECT locked{};
            check(cube->LockRect(face, 0, &locked, nullptr, 0), "lock a cube");
            from = write_rows(locked.pBits, locked.Pitch, from, image.format, image.edge);
            cube->UnlockRect(face, 0);
        }
        return cube;
    }

    ComPtr<typename Api::VolumeTexture> create_volume(const Image& image) {
        ComPtr<typename Api::VolumeTexture> volume;
        create(&Device::CreateVolumeTexture, image.edge, image.edge, image.edge, 1, 0, image.format, D3DPOOL_MANAGED,
               volume.put());
        D3DLOCKED_BOX locked{};
        check(volume->LockBox(0, &locked, nullptr, 0), "lock a volume");
        const BYTE* from = bytes_of(image);
        for (size_t slice = 0; slice < image.edge; ++slice)
            from = write_rows(static_cast<BYTE*>(locked.pBits) + slice * locked.SlicePitch, locked.RowPitch, from,
                              image.format, image.edge);
        volume->UnlockBox(0);
        return volume;
    }

    void create_dynamic_buffers() {
        constexpr DWORD usage = D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY;
        create(&Device::CreateVertexBuffer, streamed_quads * sizeof(Corners), usage, 0, D3DPOOL_DEFAULT,
               held_.vertices.put());
        create(&Device::CreateIndexBuffer, streamed_quads * sizeof quad_indices, usage, D3DFMT_INDEX16, D3DPOOL_DEFAULT,
               held_.indices.put());
        if constexpr (Api::is_8) {
            device_->SetStreamSource(0, held_.vertices.get(), sizeof(Vertex));
            device_->SetIndices(held_.indices.get(), 0);
        } else {
            device_->SetStreamSource(0, held_.vertices.get(), 0, sizeof(Vertex));
            device_->SetIndices(held_.indices.get());
        }
    }

    struct Held {
        ComPtr<typename Api::Surface> back_buffer;
        ComPtr<typename Api::Texture> texture, target;
        ComPtr<typename Api::VertexBuffer> vertices;
        ComPtr<typename Api::IndexBuffer> indices;
        UINT quads_streamed = 0;
    };

    ComPtr<Device> device_;
    Held held_;
};

}  // namespace

std::unique_ptr<Canvas> create_canvas8(HWND window) {
    return std::make_unique<DeviceCanvas<client::Api8>>(ComPtr(load_direct3d8()), window);
}

std::unique_ptr<Canvas> create_canvas9(HWND window) {
    return std::make_unique<DeviceCanvas<client::Api9>>(ComPtr(load_direct3d9()), window);
}

}  // namespace reglaze::probe
