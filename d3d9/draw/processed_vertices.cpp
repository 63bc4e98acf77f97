#include "d3d9/draw/processed_vertices.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "d3d9/formats/color.h"
#include "d3d9/shaders/fvf.h"
#include "d3d9/state/device_state.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

using shader::Semantic;
using shader::Usage;
using shader::Vec4;

Vec4 to_screen(const Vec4& clip, const D3DVIEWPORT9& v) {
    const float rhw = 1 / clip[3];
    return {static_cast<float>(v.X) + (1 + clip[0] * rhw) * static_cast<float>(v.Width) / 2,
            static_cast<float>(v.Y) + (1 - clip[1] * rhw) * static_cast<float>(v.Height) / 2,
            v.MinZ + clip[2] * rhw * (v.MaxZ - v.MinZ), rhw};
}

void store(std::byte* out, unsigned type, const Vec4& value) {
    if (type <= D3DDECLTYPE_FLOAT4) {
        std::memcpy(out, value.data(), element_bytes(type));
    } else if (type == D3DDECLTYPE_D3DCOLOR) {
        for (const int channel : {2, 1, 0, 3})
            *out++ = static_cast<std::byte>(std::lround(saturate(value[channel]) * 255));
    } else {
        log::unsupported("ProcessVertices writes only floats and colours, not elements of type {}", type);
    }
}

}  // namespace

unsigned vertex_size_of(const VertexDeclaration& layout) {
    unsigned size = 0;
    for (const D3DVERTEXELEMENT9& element : layout.elements())
        size = std::max(size, element.Offset + element_bytes(element.Type));
    return size;
}

ProcessedVertices::ProcessedVertices(const shader::Varyings& varyings, unsigned count)
    : outputs_{{Usage::Position, 0}}, count_(count) {
    for (const Semantic& semantic : varyings)
        if (semantic.usage != Usage::None) outputs_.push_back(semantic);
    outputs_.push_back({Usage::PointSize, 0});
    if (count > values_.max_size() / outputs_.size()) throw std::bad_alloc();
    values_.resize(count * outputs_.size());
}

const Vec4* ProcessedVertices::find(unsigned vertex, Semantic semantic) const {
    const auto found = std::find(outputs_.begin(), outputs_.end(), semantic);
    return found == outputs_.end() ? nullptr : &values_[vertex * outputs_.size() + (found - outputs_.begin())];
}

void ProcessedVertices::write(std::byte* destination, const VertexDeclaration& layout, const DeviceState& state) const {
    const unsigned stride = vertex_size_of(layout);
    for (unsigned vertex = 0; vertex < count_; ++vertex, destination += stride) {
        for (const D3DVERTEXELEMENT9& element : layout.elements()) {
            const Semantic semantic{static_cast<Usage>(element.Usage), element.UsageIndex};
            const bool on_screen = semantic.usage == Usage::PositionT ||
                                   (semantic.usage == Usage::Position && element.Type == D3DDECLTYPE_FLOAT3);
            const Vec4* output = find(vertex, on_screen ? Semantic{Usage::Position, semantic.index} : semantic);
            // The fog factor travels in the specular colour's alpha.
            const Vec4* fog = semantic == Semantic{Usage::Color, 1} ? find(vertex, {Usage::Fog, 0}) : nullptr;
            if (!output && !fog) continue;
            Vec4 value = !output ? Vec4{} : on_screen ? to_screen(*output, state.viewport) : *output;
            if (fog) value[3] = (*fog)[0];
            store(destination + element.Offset, element.Type, value);
        }
    }
}

}  // namespace reglaze::d3d9
