#include "d3d9/state/matrix.h"

#include <cmath>
#include <cstring>
#include <utility>

namespace reglaze::d3d9 {
namespace {

using Lanes = float __attribute__((vector_size(16)));

Lanes load(const float* values) {
    Lanes lanes;
    std::memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

void store(float* values, Lanes lanes) { std::memcpy(values, &lanes, sizeof lanes); }

Lanes times(const float* row, const D3DMATRIX& m) {
    return row[0] * load(m.m[0]) + row[1] * load(m.m[1]) + row[2] * load(m.m[2]) + row[3] * load(m.m[3]);
}

Lanes cross(Lanes a, Lanes b) {
    const auto rotate = [](Lanes v) { return __builtin_shufflevector(v, v, 1, 2, 0, 3); };
    return rotate(a * rotate(b) - rotate(a) * b);
}

std::array<Lanes, 4> transposed(const D3DMATRIX& m) {
    const Lanes a = load(m.m[0]), b = load(m.m[1]), c = load(m.m[2]), d = load(m.m[3]);
    const Lanes ab_low = __builtin_shufflevector(a, b, 0, 4, 1, 5), ab_high = __builtin_shufflevector(a, b, 2, 6, 3, 7);
    const Lanes cd_low = __builtin_shufflevector(c, d, 0, 4, 1, 5), cd_high = __builtin_shufflevector(c, d, 2, 6, 3, 7);
    return {__builtin_shufflevector(ab_low, cd_low, 0, 1, 4, 5), __builtin_shufflevector(ab_low, cd_low, 2, 3, 6, 7),
            __builtin_shufflevector(ab_high, cd_high, 0, 1, 4, 5),
            __builtin_shufflevector(ab_high, cd_high, 2, 3, 6, 7)};
}

}  // namespace

D3DMATRIX identity_matrix() {
    D3DMATRIX identity{};
    identity._11 = identity._22 = identity._33 = identity._44 = 1;
    return identity;
}

D3DMATRIX operator*(const D3DMATRIX& first, const D3DMATRIX& second) {
    D3DMATRIX product;
    for (int row = 0; row < 4; ++row) store(product.m[row], times(first.m[row], second));
    return product;
}

shader::Vec4 operator*(const shader::Vec4& row, const D3DMATRIX& matrix) {
    shader::Vec4 product;
    store(product.data(), times(row.data(), matrix));
    return product;
}

shader::Transform columns_of(const D3DMATRIX& matrix) {
    const std::array<Lanes, 4> lanes = transposed(matrix);
    shader::Transform columns;
    std::memcpy(columns.data(), lanes.data(), sizeof columns);
    return columns;
}

// This is Gauss-Jordan elimination with partial pivoting.
std::optional<D3DMATRIX> inverse_of(const D3DMATRIX& matrix) {
    D3DMATRIX left = matrix, right = identity_matrix();
    for (int column = 0; column < 4; ++column) {
        int best = column;
        for (int row = column + 1; row < 4; ++row)
            if (std::abs(left.m[row][column]) > std::abs(left.m[best][column])) best = row;
        const float pivot = left.m[best][column];
        if (!std::isnormal(pivot)) return std::nullopt;
        for (D3DMATRIX* side : {&left, &right}) {
            std::swap(side->m[best], side->m[column]);
            store(side->m[column], load(side->m[column]) / pivot);
        }
        for (int row = 0; row < 4; ++row) {
            if (row == column) continue;
            const float factor = left.m[row][column];
            for (D3DMATRIX* side : {&left, &right})
                store(side->m[row], load(side->m[row]) - factor * load(side->m[column]));
        }
    }
    return right;
}

std::array<shader::Vec4, 3> normal_transform_of(const D3DMATRIX& matrix) {
    std::array<shader::Vec4, 3> rows;
    if (is_affine(matrix)) {
        const std::array<Lanes, 4> c = transposed(matrix);
        const Lanes first = cross(c[1], c[2]);
        const float determinant = first[0] * c[0][0] + first[1] * c[0][1] + first[2] * c[0][2];
        if (std::isnormal(determinant)) {
            const float scale = 1 / determinant;
            store(rows[0].data(), first * scale);
            store(rows[1].data(), cross(c[2], c[0]) * scale);
            store(rows[2].data(), cross(c[0], c[1]) * scale);
            return rows;
        }
    }
    const D3DMATRIX inverse = inverse_of(matrix).value_or(identity_matrix());
    for (int row = 0; row < 3; ++row) rows[row] = {inverse.m[row][0], inverse.m[row][1], inverse.m[row][2], 0};
    return rows;
}

}  // namespace reglaze::d3d9
