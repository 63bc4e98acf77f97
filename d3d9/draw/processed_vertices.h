// Converts the captured outputs of a vertex program to the destination layout of ProcessVertices.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "shader_translate/glsl/keys.h"

namespace reglaze::d3d9 {

struct DeviceState;
class VertexDeclaration;

unsigned vertex_size_of(const VertexDeclaration& layout);

class ProcessedVertices {
public:
    // Throws std::bad_alloc.
    ProcessedVertices(const shader::Varyings& varyings, unsigned count);

    std::span<std::byte> storage() { return std::as_writable_bytes(std::span(values_)); }
    // Elements for which the program has no output stay as they are.
    void write(std::byte* destination, const VertexDeclaration& layout, const DeviceState& state) const;

private:
    const shader::Vec4* find(unsigned vertex, shader::Semantic semantic) const;

    std::vector<shader::Semantic> outputs_;
    unsigned count_;
    std::vector<shader::Vec4> values_;
};

}  // namespace reglaze::d3d9
