#include "tools/demo/sky.h"

#include "tools/demo/noise.h"

namespace reglaze::demo {
namespace {

// Colours here are linear and unbounded, until expose() fits them to the screen.
Vec3 clear_sky(Vec3 direction, float sunward) {
    const Vec3 horizon = mix(Vec3{0.95f, 0.36f, 0.34f}, Vec3{2.0f, 0.62f, 0.13f}, std::pow(sunward, 9.0f));
    const Vec3 middle = mix(Vec3{0.07f, 0.13f, 0.34f}, Vec3{0.16f, 0.22f, 0.42f}, std::pow(sunward, 9.0f));
    const Vec3 zenith{0.008f, 0.03f, 0.14f};
    const Vec3 upper = mix(middle, zenith, smoothstep(0.12f, 0.7f, direction.y));
    return mix(upper, horizon, std::exp(-direction.y * 11));
}

Vec3 add_clouds(Vec3 sky, Vec3 direction, float sunward) {
    const float distance = 1.9f / (direction.y + 0.11f);
    const float x = direction.x * distance * 0.62f + 11.3f, z = direction.z * distance + 4.2f;
    const float density = fractal_noise(x, z, 6) + 0.35f * fractal_noise(x * 0.3f, z * 0.3f, 1);
    const float cover = smoothstep(-0.1f, 0.3f, density) * smoothstep(0.03f, 0.16f, direction.y);
    if (cover == 0) return sky;

    // A cloud is lit where it thins towards the sun.
    const float beyond = fractal_noise(x + sun_direction.x * 0.2f, z + sun_direction.z * 0.2f, 3);
    const float light = saturate(0.42f + 1.5f * (fractal_noise(x, z, 5) - beyond) - 0.8f * density);
    const Vec3 lit = mix(Vec3{1.15f, 0.33f, 0.36f}, Vec3{2.4f, 0.8f, 0.28f}, std::pow(sunward, 14.0f));
    return mix(sky, mix(Vec3{0.055f, 0.045f, 0.12f}, lit, light * light), cover * 0.92f);
}

Vec3 expose(Vec3 color) {
    const auto channel = [](float value) { return std::pow(1 - std::exp(-1.35f * value), 0.58f); };
    return {channel(color.x), channel(color.y), channel(color.z)};
}

}  // namespace

Vec4 sky_color(Vec3 direction) {
    const float depth = std::max(-direction.y, 0.0f);
    direction.y = std::abs(direction.y);
    const float sunward = saturate(dot(direction, sun_direction) * 0.5f + 0.5f);
    const float from_sun = length(direction - sun_direction);
    const float glare = 0.7f * std::exp(-from_sun * 8) + 5 * std::exp(-from_sun * 36);
    const float disc = smoothstep(0.024f, 0.017f, from_sun);

    Vec3 color = add_clouds(clear_sky(direction, sunward), direction, sunward);
    color = color + Vec3{1, 0.5f, 0.17f} * (glare + 14 * disc);
    color = mix(color, Vec3{0.012f, 0.025f, 0.05f}, 1 - std::exp(-depth * 2.5f));
    return {expose(color), saturate(glare)};
}

}  // namespace reglaze::demo
