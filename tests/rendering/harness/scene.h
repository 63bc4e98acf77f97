// Provides a device to draw with, through Direct3D 8 or 9. See tests/README.md.
#pragma once

#include <array>
#include <concepts>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "d3d9/com/com_ptr.h"
#include "tests/rendering/harness/geometry.h"
#include "tests/rendering/harness/texels.h"
#include "tools/client/assemble.h"

struct IDirect3DDevice8;

namespace reglaze::test {

using client::assemble;
using reglaze::ComPtr;

enum class Api { D3D8, D3D9 };

using Vec4 = std::array<float, 4>;

// The target is cleared to this when a scene begins.
inline constexpr Color background{0.2f, 0.4f, 0.6f, 0.8f};

// This pixel shader shows the texture on sampler 0.
inline constexpr const char* show_texture = "ps_2_0 \n dcl t0 \n dcl_2d s0 \n texld r0, t0, s0 \n mov oC0, r0";

struct SceneOptions {
    UINT width = 64, height = 64;
    D3DFORMAT format = D3DFMT_A8R8G8B8;
    D3DFORMAT depth_format = D3DFMT_D24S8;  // D3DFMT_UNKNOWN means no depth buffer.
    D3DMULTISAMPLE_TYPE multisample = D3DMULTISAMPLE_NONE;
    DWORD flags = D3DCREATE_HARDWARE_VERTEXPROCESSING;
    // Asks for a new device on which nothing has been called. Otherwise the device is an earlier test's, after Reset,
    // with lighting off, the target cleared and a scene begun.
    bool fresh = false;
    D3DDEVTYPE type = D3DDEVTYPE_HAL;  // This applies only to a fresh device.
};

// Describes a clockwise rectangle in clip space, with a normal, two colours and eight four-component texture
// coordinates.
struct Quad {
    float left = -1, top = 1, right = 1, bottom = -1, z = 0.5f;
    D3DVECTOR normal{0, 0, -1};
    Color diffuse = white, specular{0, 0, 0, 0};
    // A set that is given is the same at every corner. The default is (u, v, 0, 1), from 0 at the top left to 1 at the
    // bottom right.
    std::array<std::optional<Vec4>, 8> coordinates{};
};

// Holds the value of a render, stage or sampler state, which is an integer, an enumerator, a float or a colour.
struct StateValue {
    template <class T>
    requires std::integral<T> || std::is_enum_v<T> StateValue(T value) : bits(static_cast<DWORD>(value)) {}
    StateValue(float value);
    StateValue(const Color& value) : bits(value.packed()) {}
    DWORD bits;
};

// The scene owns what these name. `com` is the object in the scene's API; a default value unbinds.
struct Texture {
    IUnknown* com = nullptr;
};
struct Surface {
    IUnknown* com = nullptr;
};
struct VertexBuffer {
    IUnknown* com = nullptr;
};
struct IndexBuffer {
    IUnknown* com = nullptr;
};
struct StateBlock {
    IDirect3DStateBlock9* com = nullptr;
    DWORD token = 0;
};

template <class Interface>
unsigned reference_count(Interface& object) {
    object.AddRef();
    return object.Release();
}

// Every method fails the test if Direct3D reports a failure, and the destructor does if OpenGL reported an error or a
// reference to the device has leaked.
class Scene {
public:
    // Runs the rest of the test once for each API.
    explicit Scene(const SceneOptions& options = {});
    explicit Scene(Api api, const SceneOptions& options = {});
    ~Scene();

    Api api() const;
    IDirect3DDevice8& device8() const;
    IDirect3DDevice9& device9() const;

    Scene& state(D3DRENDERSTATETYPE state, StateValue value);
    Scene& stage(DWORD stage, D3DTEXTURESTAGESTATETYPE state, StateValue value);
    Scene& sampler(DWORD sampler, D3DSAMPLERSTATETYPE state, StateValue value);
    DWORD state(D3DRENDERSTATETYPE state) const;
    DWORD stage(DWORD stage, D3DTEXTURESTAGESTATETYPE state) const;
    DWORD sampler(DWORD sampler, D3DSAMPLERSTATETYPE state) const;
    Scene& color_op(DWORD stage, D3DTEXTUREOP operation, DWORD first = D3DTA_TEXTURE, DWORD second = D3DTA_CURRENT);
    Scene& alpha_op(DWORD stage, D3DTEXTUREOP operation, DWORD first = D3DTA_TEXTURE, DWORD second = D3DTA_CURRENT);
    Scene& bump_matrix(DWORD stage, float m00, float m01, float m10, float m11);
    Scene& luminance(DWORD stage, float scale, float offset);
    Scene& transform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX& matrix);
    // Sets the light and enables it.
    Scene& light(DWORD index, const D3DLIGHT9& light);
    Scene& light_enable(DWORD index, bool enable);
    Scene& material(const D3DMATERIAL9& material);
    Scene& clip_plane(DWORD index, const Vec4& plane);
    Scene& viewport(const D3DVIEWPORT9& viewport);
    // Sets the palette and makes it current.
    Scene& palette(UINT index, const std::vector<Color>& colors);

    Scene& begin_state_block();
    StateBlock end_state_block();
    StateBlock create_state_block(D3DSTATEBLOCKTYPE type);
    Scene& capture(StateBlock block);
    Scene& apply(StateBlock block);

    // Empty text selects fixed function. Write `dcl` lines as for Direct3D 9: for Direct3D 8 they are turned into the
    // shader's declaration.
    Scene& vertex_shader(std::string_view text);
    Scene& pixel_shader(std::string_view text);
    Scene& vertex_constants(UINT first, const std::vector<Vec4>& values);
    Scene& pixel_constants(UINT first, const std::vector<Vec4>& values);
    Scene& vertex_constant(UINT index, const Vec4& value) { return vertex_constants(index, {value}); }
    Scene& pixel_constant(UINT index, const Vec4& value) { return pixel_constants(index, {value}); }

    Texture create_texture(const Texels& texels);
    Scene& write(Texture texture, const Texels& texels);
    Scene& update_texture(Texture source, Texture destination);
    Scene& texture(DWORD stage, Texture texture);
    Scene& texture(DWORD stage, const Texels& texels) { return texture(stage, create_texture(texels)); }
    Scene& texture(DWORD stage, const Color& color) { return texture(stage, color_texels(1, 1, {color})); }

    Surface back_buffer();
    // Returns the depth buffer that is bound now.
    Surface depth_buffer();
    Surface surface_of(Texture texture, UINT level = 0, D3DCUBEMAP_FACES face = D3DCUBEMAP_FACE_POSITIVE_X);
    Surface create_target(UINT width, UINT height, D3DFORMAT format = D3DFMT_A8R8G8B8,
                          D3DMULTISAMPLE_TYPE multisample = D3DMULTISAMPLE_NONE);
    Surface create_depth(UINT width, UINT height, D3DFORMAT format = D3DFMT_D24S8,
                         D3DMULTISAMPLE_TYPE multisample = D3DMULTISAMPLE_NONE);
    Scene& target(Surface color, Surface depth = {});
    // Clears the target and whatever the depth buffer has.
    Scene& clear(const Color& color = background, float z = 1, DWORD stencil = 0);
    Scene& clear(DWORD flags, const std::vector<D3DRECT>& rects, const Color& color, float z = 1, DWORD stencil = 0);
    Scene& present();
    // Reads the target that is bound now.
    Picture read();
    Picture read(Surface surface);

    Scene& fvf(DWORD fvf);
    // `elements` has no D3DDECL_END().
    Scene& declaration(const std::vector<D3DVERTEXELEMENT9>& elements);
    VertexBuffer create_vertex_buffer(const std::vector<BYTE>& bytes, DWORD usage = 0, D3DPOOL pool = D3DPOOL_DEFAULT);
    IndexBuffer create_index_buffer(const std::vector<BYTE>& bytes, D3DFORMAT format = D3DFMT_INDEX16, DWORD usage = 0,
                                    D3DPOOL pool = D3DPOOL_DEFAULT);
    Scene& write(VertexBuffer buffer, UINT offset, const std::vector<BYTE>& bytes, DWORD lock_flags = 0);
    Scene& write(IndexBuffer buffer, UINT offset, const std::vector<BYTE>& bytes, DWORD lock_flags = 0);
    Scene& stream(UINT stream, VertexBuffer buffer, UINT stride);
    Scene& indices(IndexBuffer buffer, UINT base_vertex = 0);

    Scene& draw_primitive(D3DPRIMITIVETYPE type, UINT first_vertex, UINT primitives);
    Scene& draw_indexed(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertices, UINT first_index, UINT primitives);
    Scene& draw_up(D3DPRIMITIVETYPE type, UINT primitives, const void* vertices, UINT stride);
    Scene& draw_indexed_up(D3DPRIMITIVETYPE type, UINT min_vertex, UINT vertex_count, UINT primitives,
                           const void* indices, D3DFORMAT index_format, const void* vertices, UINT stride);
    // Draws all of `vertices`, in the format set by fvf() or declaration().
    template <class Vertex>
    Scene& draw(D3DPRIMITIVETYPE type, const std::vector<Vertex>& vertices) {
        return draw_up(type, primitive_count(type, vertices.size()), vertices.data(), sizeof(Vertex));
    }
    // These two set the quad's own FVF.
    Scene& draw(const Quad& quad);
    Picture draw_quad(const Quad& quad = {}) { return draw(quad).read(); }

    // Returns what the library has logged since the scene began, at warning level and above. A line that is logged only
    // once in a process may have gone to an earlier test.
    std::string log();

    struct Parts;

private:
    static UINT primitive_count(D3DPRIMITIVETYPE type, size_t vertices);

    std::unique_ptr<Parts> parts_;
};

// Use this for a test of Direct3D 9 alone. It reaches the device, as in scene->SetScissorRect(...).
struct Scene9 : Scene {
    explicit Scene9(const SceneOptions& options = {}) : Scene(Api::D3D9, options) {}
    IDirect3DDevice9* operator->() const { return &device9(); }
};

// Use this for a test of Direct3D 8 alone, which lives in tests/rendering/d3d8 and includes "d3d8/com/api.h".
struct Scene8 : Scene {
    explicit Scene8(const SceneOptions& options = {}) : Scene(Api::D3D8, options) {}
    IDirect3DDevice8* operator->() const { return &device8(); }
};

// Returns the window of the scenes' devices, which is hidden on Windows and null natively.
HWND test_window();

}  // namespace reglaze::test
