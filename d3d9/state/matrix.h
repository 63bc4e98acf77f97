// Implements arithmetic on Direct3D's matrices, which multiply row vectors from the right.
#pragma once

#include <optional>

#include "d3d9/com/api.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::d3d9 {

D3DMATRIX identity_matrix();
D3DMATRIX operator*(const D3DMATRIX& first, const D3DMATRIX& second);
shader::Vec4 operator*(const shader::Vec4& row, const D3DMATRIX& matrix);
shader::Transform columns_of(const D3DMATRIX& matrix);
std::optional<D3DMATRIX> inverse_of(const D3DMATRIX& matrix);

// Returns whether the matrix leaves w unchanged.
inline bool is_affine(const D3DMATRIX& m) { return m._14 == 0 && m._24 == 0 && m._34 == 0 && m._44 == 1; }

// Returns the inverse transpose of `matrix` as three vectors to dot with a normal, or the identity if `matrix` is
// singular.
std::array<shader::Vec4, 3> normal_transform_of(const D3DMATRIX& matrix);

}  // namespace reglaze::d3d9
