#include "tools/demo/textures.h"

#include <functional>
#include <vector>

#include "tools/client/check.h"
#include "tools/demo/noise.h"
#include "tools/demo/sky.h"

namespace reglaze::demo {
namespace {

using Painter = std::function<Vec4(float u, float v)>;

struct Image {
    UINT size;
    std::vector<Vec4> texels;

    Image(UINT edge, const Painter& paint) : size(edge), texels(size_t{edge} * edge) {
        for (UINT y = 0; y < size; ++y) {
            for (UINT x = 0; x < size; ++x) {
                texels[y * size + x] = paint((float(x) + 0.5f) / float(size), (float(y) + 0.5f) / float(size));
            }
        }
    }

    // Returns the nearest texel. The image repeats.
    Vec4 at(float u, float v) const {
        return texels[UINT((v + 1) * float(size)) % size * size + UINT((u + 1) * float(size)) % size];
    }

    Image halved() const {
        const float d = 0.5f / float(size);
        return {size / 2, [&](float u, float v) {
                    return (at(u - d, v - d) + at(u + d, v - d) + at(u - d, v + d) + at(u + d, v + d)) * 0.25f;
                }};
    }
};

// `dither` in [0, 1) hides the steps in the sky's gradients.
DWORD encode(Vec4 texel, D3DFORMAT format, float dither) {
    const auto unsigned_byte = [&](float value) { return DWORD(saturate(value) * 255 + dither * 0.99f); };
    const auto signed_byte = [](float value) { return DWORD(std::lround(std::clamp(value, -1.0f, 1.0f) * 127)); };
    const auto [x, y, z] = texel.xyz;
    return format == D3DFMT_X8L8V8U8
               ? D3DCOLOR_ARGB(0, unsigned_byte(z), signed_byte(y), signed_byte(x))
               : D3DCOLOR_ARGB(unsigned_byte(texel.w), unsigned_byte(x), unsigned_byte(y), unsigned_byte(z));
}

// `face` is a cube's face, or nothing.
template <class Texture, class... Face>
void fill_levels(Texture& texture, D3DFORMAT format, Image image, Face... face) {
    for (UINT level = 0; level < texture.GetLevelCount(); ++level) {
        if (level > 0) image = image.halved();
        D3DLOCKED_RECT memory{};
        client::check(texture.LockRect(face..., level, &memory, nullptr, 0), "lock a texture");
        for (UINT y = 0; y < image.size; ++y) {
            auto* row = reinterpret_cast<DWORD*>(static_cast<BYTE*>(memory.pBits) + y * memory.Pitch);
            for (UINT x = 0; x < image.size; ++x) {
                row[x] = encode(image.texels[y * image.size + x], format, hash(int(x), int(y)));
            }
        }
        texture.UnlockRect(face..., level);
    }
}

ComPtr<IDirect3DTexture9> upload(IDirect3DDevice9& device, const Image& image, D3DFORMAT format = D3DFMT_A8R8G8B8) {
    ComPtr<IDirect3DTexture9> texture;
    client::check(device.CreateTexture(image.size, image.size, 0, 0, format, D3DPOOL_MANAGED, texture.put(), nullptr),
                  "create a texture");
    fill_levels(*texture, format, image);
    return texture;
}

ComPtr<IDirect3DCubeTexture9> sky_cube(IDirect3DDevice9& device) {
    constexpr UINT size = 768;
    struct Face {
        Vec3 centre, right, down;
    };
    constexpr Face faces[] = {
        {{1, 0, 0}, {0, 0, -1}, {0, -1, 0}}, {{-1, 0, 0}, {0, 0, 1}, {0, -1, 0}}, {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}},
        {{0, -1, 0}, {1, 0, 0}, {0, 0, -1}}, {{0, 0, 1}, {1, 0, 0}, {0, -1, 0}},  {{0, 0, -1}, {-1, 0, 0}, {0, -1, 0}},
    };
    ComPtr<IDirect3DCubeTexture9> cube;
    client::check(device.CreateCubeTexture(size, 4, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, cube.put(), nullptr),
                  "create the sky");
    for (const Face& face : faces) {
        const auto paint = [&](float u, float v) {
            return sky_color(normalize(face.centre + face.right * (2 * u - 1) + face.down * (2 * v - 1)));
        };
        // The camera sees only the face ahead. The others appear in the metal, where coarse ones will do.
        const auto name = static_cast<D3DCUBEMAP_FACES>(&face - faces);
        const Image painted(name == D3DCUBEMAP_FACE_POSITIVE_Z ? size : size / 4, paint);
        fill_levels(*cube, D3DFMT_A8R8G8B8, Image(size, [&](float u, float v) { return painted.at(u, v); }), name);
    }
    return cube;
}

// Returns a sum of waves with whole numbers of crests each way, so that it tiles.
Vec4 wave_texel(float u, float v) {
    Vec3 slope;
    for (int wave = 0; wave < 56; ++wave) {
        const float crests = 2 * std::pow(1.06f, float(wave)), heading = (hash(wave, 1) - 0.5f) * 2.3f;
        const Vec3 frequency{std::round(crests * std::sin(heading)), std::round(crests * std::cos(heading))};
        const float phase = frequency.x * u + frequency.y * v + hash(wave, 2);
        slope = slope + normalize(frequency) * (std::cos(turn * phase) * 0.12f / std::pow(crests, 0.12f));
    }
    return {{slope.x, slope.y, 0.5f - 0.6f * slope.y}};
}

// `relief` paints a height in x and a lightness in w.
Image normal_map(UINT size, const Painter& relief) {
    const Image heights(size, relief);
    const float step = 1 / float(size);
    return {size, [&](float u, float v) {
                const Vec3 normal =
                    normalize({heights.at(u - step, v).xyz.x - heights.at(u + step, v).xyz.x,
                               heights.at(u, v - step).xyz.x - heights.at(u, v + step).xyz.x, 2 * step});
                return Vec4{normal * 0.5f + Vec3{0.5f, 0.5f, 0.5f}, heights.at(u, v).w};
            }};
}

// Returns a shallow dent around each of a grid of jittered points.
Vec4 hammered_relief(float u, float v) {
    constexpr int cells = 8;
    const Vec3 point{u * cells, v * cells};
    float nearest = 2;
    for (int y = int(point.y) - 1; y <= int(point.y) + 1; ++y) {
        for (int x = int(point.x) - 1; x <= int(point.x) + 1; ++x) {
            const int column = x & (cells - 1), row = y & (cells - 1);
            const Vec3 dent{float(x) + 0.15f + 0.7f * hash(column, row),
                            float(y) + 0.15f + 0.7f * hash(row, column + 9)};
            nearest = std::min(nearest, length(dent - point));
        }
    }
    return {{nearest * nearest * 0.011f}, 1};
}

Vec4 marble_relief(float u, float v) {
    const float flute = std::abs(std::sin(u * turn * 4)), wear = fractal_noise(u * 8, v * 8, 5, 8);
    const float vein = std::abs(fractal_noise(u * 2, v * 2, 6, 2));
    return {{-flute * 0.028f + wear * 0.007f},
            (0.95f - 0.16f * flute + 0.2f * wear) * mix(0.72f, 1.0f, smoothstep(0, 0.07f, vein))};
}

Vec4 rock_relief(float u, float v) {
    const float height = fractal_noise(u * 4, v * 4, 6, 4);
    return {{height * 0.13f}, 0.8f + 0.4f * height};
}

Vec4 lighting_texel(float u, float v) {
    const float facing = 2 * u - 1, halfway = saturate(2 * v - 1);
    const Vec3 shade = mix(Vec3{0.15f, 0.17f, 0.31f}, Vec3{0.36f, 0.25f, 0.38f}, smoothstep(-1, 0.15f, facing));
    const Vec3 sunlight = mix(Vec3{0.95f, 0.42f, 0.28f}, Vec3{1, 0.8f, 0.52f}, smoothstep(0.25f, 0.95f, facing));
    return {mix(shade, sunlight, smoothstep(-0.08f, 0.55f, facing)),
            0.5f * std::pow(halfway, 18.0f) * smoothstep(0, 0.3f, facing)};
}

}  // namespace

Textures::Textures(IDirect3DDevice9& device)
    : sky(sky_cube(device)),
      waves(upload(device, Image(256, wave_texel), D3DFMT_X8L8V8U8)),
      hammered_metal(upload(device, normal_map(256, hammered_relief))),
      fluted_marble(upload(device, normal_map(256, marble_relief))),
      rock(upload(device, normal_map(256, rock_relief))),
      lighting(upload(device, Image(128, lighting_texel))) {}

}  // namespace reglaze::demo
