// Implements IDirect3DVertexDeclaration9.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "d3d9/com/object.h"
#include "gl_backend/commands/draw_state.h"
#include "shader_translate/bytecode/semantic.h"

namespace reglaze::d3d9 {

using gl::max_streams;

class VertexDeclaration final : public Com<IDirect3DVertexDeclaration9> {
public:
    // `elements` must be valid and have no end marker.
    VertexDeclaration(DeviceCore& core, std::vector<D3DVERTEXELEMENT9> elements, DWORD fvf);
    static VertexDeclaration* from(IDirect3DVertexDeclaration9* object) {
        return static_cast<VertexDeclaration*>(object);
    }

    std::span<const D3DVERTEXELEMENT9> elements() const { return elements_; }
    DWORD fvf() const { return fvf_; }
    bool pretransformed() const { return pretransformed_; }
    // Returns null if there is no such element. A pretransformed position also matches Usage::Position.
    const D3DVERTEXELEMENT9* find(shader::Semantic semantic) const;

    COM_METHOD(HRESULT) GetDeclaration(D3DVERTEXELEMENT9* elements, UINT* count) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DVertexDeclaration9; }

    std::vector<D3DVERTEXELEMENT9> elements_;
    DWORD fvf_;
    bool pretransformed_ = false;
};

HRESULT create_vertex_declaration(DeviceCore& core, const D3DVERTEXELEMENT9* elements,
                                  IDirect3DVertexDeclaration9** out) noexcept;

// Caches the declaration of each FVF that has been set, for the lifetime of the device.
class FvfDeclarations {
public:
    // Throws std::bad_alloc.
    VertexDeclaration& find(DeviceCore& core, DWORD fvf);

private:
    std::unordered_map<DWORD, Ref<VertexDeclaration>> declarations_;
};

}  // namespace reglaze::d3d9
