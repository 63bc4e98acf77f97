// Defines vectors, which also serve as colours, and interpolation.
#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace reglaze::demo {

inline constexpr float turn = 2 * std::numbers::pi_v<float>;

struct Vec3 {
    float x = 0, y = 0, z = 0;
};

struct Vec4 {
    Vec3 xyz;
    float w = 0;
};

inline Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vec3 operator*(Vec3 a, float scale) { return {a.x * scale, a.y * scale, a.z * scale}; }
inline Vec4 operator+(Vec4 a, Vec4 b) { return {a.xyz + b.xyz, a.w + b.w}; }
inline Vec4 operator*(Vec4 a, float scale) { return {a.xyz * scale, a.w * scale}; }

inline float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
inline float length(Vec3 a) { return std::sqrt(dot(a, a)); }
inline Vec3 normalize(Vec3 a) { return a * (1 / std::max(length(a), 1e-12f)); }

inline float saturate(float value) { return std::clamp(value, 0.0f, 1.0f); }

template <class T>
T mix(T from, T to, float amount) {
    return from * (1 - amount) + to * amount;
}

inline float smoothstep(float from, float to, float value) {
    const float t = saturate((value - from) / (to - from));
    return t * t * (3 - 2 * t);
}

}  // namespace reglaze::demo
