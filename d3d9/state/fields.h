// Defines a field for each kind of state. A field is a type with a Value, and with get() and set() by index. set()
// compares, stores and marks what has become dirty. Both the device and its state blocks change state through fields.
#pragma once

#include <cstring>
#include <type_traits>
#include <utility>

#include "d3d9/state/device_state.h"

namespace reglaze::d3d9::field {

// Stores `value`, and returns whether it differed.
template <class Value>
bool replace(Value& current, const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
        // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): the bits count, or a NaN would always be a change
        if (std::memcmp(&current, &value, sizeof value) == 0) return false;
    } else if (current == value) {
        return false;
    }
    current = value;
    return true;
}

template <auto Member>
using MemberType = std::remove_reference_t<decltype(std::declval<DeviceState&>().*Member)>;

template <auto Member, uint32_t Dirty>
struct Single {
    using Value = MemberType<Member>;
    static const Value& get(const DeviceState& state, unsigned = 0) { return state.*Member; }
    static void set(DeviceState& state, unsigned, const Value& value) {
        if (replace(state.*Member, value)) state.dirty |= Dirty;
    }
};

template <auto Member, uint32_t Dirty>
struct Indexed {
    using Value = typename MemberType<Member>::value_type;
    static size_t size(const DeviceState& state) { return (state.*Member).size(); }
    static const Value& get(const DeviceState& state, unsigned index) { return (state.*Member)[index]; }
    static void set(DeviceState& state, unsigned index, const Value& value) {
        if (replace((state.*Member)[index], value)) state.dirty |= Dirty;
    }
    // `values` need not be aligned.
    static void set_run(DeviceState& state, unsigned first, const void* values, unsigned count) {
        constexpr unsigned width = sizeof(Value) / sizeof(uint32_t);
        using Dwords = std::array<uint32_t, width>;
        auto* to = reinterpret_cast<std::byte*>((state.*Member).data() + first);
        const auto* from = static_cast<const std::byte*>(values);
        Dwords differences{};
        for (Dwords before, after; count > 0; --count, to += sizeof(Value), from += sizeof(Value)) {
            std::memcpy(&before, to, sizeof before);
            std::memcpy(&after, from, sizeof after);
            std::memcpy(to, &after, sizeof after);
            for (unsigned dword = 0; dword < width; ++dword) differences[dword] |= before[dword] ^ after[dword];
        }
        if (differences != Dwords{}) state.dirty |= Dirty;
    }
};

using Material = Single<&DeviceState::material, dirty::VertexObject>;
using ClipPlane = Indexed<&DeviceState::clip_planes, dirty::VertexScene>;
using Viewport = Single<&DeviceState::viewport, dirty::Viewport | dirty::VertexScene>;
using Scissor = Single<&DeviceState::scissor, dirty::Viewport>;
using PatchSegments = Single<&DeviceState::patch_segments, 0>;
using Frequency = Indexed<&DeviceState::frequencies, dirty::Layout>;
using Indices = Single<&DeviceState::indices, 0>;
using BaseVertexIndex = Single<&DeviceState::base_vertex_index, 0>;
using VertexShaderHandle = Single<&DeviceState::vertex_shader_handle, 0>;
using PixelShaderHandle = Single<&DeviceState::pixel_shader_handle, 0>;
using CurrentVertexShader =
    Single<&DeviceState::vertex_shader, dirty::VertexProgram | dirty::VertexConstants | dirty::VertexScene>;
using CurrentPixelShader = Single<&DeviceState::pixel_shader, dirty::PixelProgram | dirty::PixelConstants>;
using VertexInteger = Indexed<&DeviceState::vertex_integers, dirty::VertexFlow>;
using VertexBoolean = Indexed<&DeviceState::vertex_booleans, dirty::VertexFlow>;
using PixelFloat = Indexed<&DeviceState::pixel_floats, dirty::PixelConstants>;
using PixelInteger = Indexed<&DeviceState::pixel_integers, dirty::PixelFlow>;
using PixelBoolean = Indexed<&DeviceState::pixel_booleans, dirty::PixelFlow>;

struct VertexFloat : Indexed<&DeviceState::vertex_floats, dirty::VertexConstants> {
    static void set(DeviceState& state, unsigned index, const Value& value) { set_run(state, index, &value, 1); }
    static void set_run(DeviceState& state, unsigned first, const void* values, unsigned count) {
        if (count && first + count > state.vertex_floats_set) [[unlikely]] {
            state.vertex_floats_set = first + count;
            if (!std::exchange(state.software_constants_set, true)) state.dirty |= dirty::VertexProgram;
        }
        Indexed::set_run(state, first, values, count);
    }
};

struct RenderState : Indexed<&DeviceState::render, 0> {
    static void set(DeviceState& state, unsigned index, DWORD value) {
        if (index == D3DRS_POINTSIZE) set_point_size(state, value);
        if (replace(state.render[index], value)) state.dirty |= render_states[index].dirty;
    }

private:
    static void set_point_size(DeviceState& state, DWORD value);
};

// Returns the index of a state of one stage or sampler.
constexpr unsigned pair(unsigned owner, unsigned state) { return owner << 8 | state; }

struct StageState {
    using Value = DWORD;
    static DWORD get(const DeviceState& state, unsigned index) { return state.stages[index >> 8][index & 0xFF]; }
    static void set(DeviceState& state, unsigned index, DWORD value) {
        if (replace(state.stages[index >> 8][index & 0xFF], value)) state.dirty |= stage_states[index & 0xFF].dirty;
    }
};

struct SamplerState {
    using Value = DWORD;
    static DWORD get(const DeviceState& state, unsigned index) { return state.samplers[index >> 8][index & 0xFF]; }
    static void set(DeviceState& state, unsigned index, DWORD value) {
        if (replace(state.samplers[index >> 8][index & 0xFF], value)) changed(state, index >> 8, index & 0xFF);
    }

private:
    static void changed(DeviceState& state, unsigned slot, unsigned type);
};

struct Texture : Indexed<&DeviceState::textures, 0> {
    static void set(DeviceState& state, unsigned slot, const Value& texture);
};

struct Transform : Indexed<&DeviceState::transforms, 0> {
    static void set(DeviceState& state, unsigned slot, const D3DMATRIX& matrix);
};

struct Declaration : Single<&DeviceState::declaration, 0> {
    static void set(DeviceState& state, unsigned, const Value& declaration);
};

struct Stream : Indexed<&DeviceState::streams, 0> {
    static void set(DeviceState& state, unsigned index, const StreamSource& source);
};

// A light must exist before get(), and set() throws std::bad_alloc when it cannot make one.
struct Light {
    using Value = D3DLIGHT9;
    static const D3DLIGHT9& get(const DeviceState& state, unsigned index) {
        return state.lights.find(index)->parameters;
    }
    static void set(DeviceState& state, unsigned index, const D3DLIGHT9& parameters);
};

struct LightEnabled {
    using Value = bool;
    static bool get(const DeviceState& state, unsigned index) { return state.lights.find(index)->enabled; }
    static void set(DeviceState& state, unsigned index, bool enabled);
};

}  // namespace reglaze::d3d9::field
