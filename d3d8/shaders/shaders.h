// Implements the vertex and pixel shaders that handles refer to.
#pragma once

#include <vector>

#include "d3d8/com/private_ref.h"
#include "d3d8/shaders/declaration.h"

namespace reglaze::d3d9 {
class Device;
}

namespace reglaze::d3d8 {

// Holds a declaration and a shader function, or only a declaration for fixed function.
class VertexShader {
public:
    HRESULT create(d3d9::Device& device, const DWORD* declaration, const DWORD* function);
    void bind(d3d9::Device& device) const;

    const std::vector<DWORD>& declaration() const { return declaration_tokens_; }
    const std::vector<DWORD>& function() const { return function_tokens_; }

private:
    std::vector<DWORD> declaration_tokens_, function_tokens_;
    std::vector<PresetConstant> constants_;
    PrivateRef<IDirect3DVertexDeclaration9> declaration_;
    PrivateRef<IDirect3DVertexShader9> function_;
};

// Selects fixed function, with no vertex format at all if `fvf` is zero.
void bind_fvf(d3d9::Device& device, DWORD fvf);

class PixelShader {
public:
    HRESULT create(d3d9::Device& device, const DWORD* function);
    void bind(d3d9::Device& device) const;

    const std::vector<DWORD>& function() const { return function_tokens_; }

private:
    std::vector<DWORD> function_tokens_;
    std::vector<PresetConstant> constants_;
    PrivateRef<IDirect3DPixelShader9> function_;
};

}  // namespace reglaze::d3d8
