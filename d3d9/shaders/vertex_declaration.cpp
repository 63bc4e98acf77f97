#include "d3d9/shaders/vertex_declaration.h"

#include <algorithm>

#include "d3d9/shaders/fvf.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

constexpr D3DVERTEXELEMENT9 end_marker = D3DDECL_END();

const char* find_error(const D3DVERTEXELEMENT9& element, Api api) {
    if (element.Stream >= max_streams) return "there is no such stream";
    if (element.Type >= D3DDECLTYPE_UNUSED) return "it has no type";
    if (element.Usage > D3DDECLUSAGE_SAMPLE) return "there is no such usage";
    if (element.Offset % 4 != 0 && rules_of(api).aligns_vertex_elements) return "its offset is not a multiple of 4";
    return nullptr;
}

}  // namespace

VertexDeclaration::VertexDeclaration(DeviceCore& core, std::vector<D3DVERTEXELEMENT9> elements, DWORD fvf)
    : Com(core), elements_(std::move(elements)), fvf_(fvf) {
    pretransformed_ = find({shader::Usage::PositionT, 0}) != nullptr;
}

const D3DVERTEXELEMENT9* VertexDeclaration::find(shader::Semantic semantic) const {
    if (pretransformed_ && semantic == shader::Semantic{shader::Usage::Position, 0})
        semantic.usage = shader::Usage::PositionT;
    for (const D3DVERTEXELEMENT9& element : elements_)
        if (element.Usage == static_cast<BYTE>(semantic.usage) && element.UsageIndex == semantic.index) return &element;
    return nullptr;
}

COM_METHOD(HRESULT) VertexDeclaration::GetDeclaration(D3DVERTEXELEMENT9* elements, UINT* count) noexcept {
    if (!count) return D3DERR_INVALIDCALL;
    *count = static_cast<UINT>(elements_.size() + 1);
    if (elements) *std::copy(elements_.begin(), elements_.end(), elements) = end_marker;
    return D3D_OK;
}

HRESULT create_vertex_declaration(DeviceCore& core, const D3DVERTEXELEMENT9* elements,
                                  IDirect3DVertexDeclaration9** out) noexcept {
    if (!elements || !out) return D3DERR_INVALIDCALL;
    *out = nullptr;
    size_t count = 0;
    for (; elements[count].Stream != end_marker.Stream; ++count) {
        const char* error = count == MAXD3DDECLLENGTH ? "there are too many" : find_error(elements[count], core.api);
        if (!error) continue;
        log::error("CreateVertexDeclaration: element {}: {}", count, error);
        return E_FAIL;
    }
    return catch_out_of_memory([&] {
        const DWORD fvf = fvf_of_elements({elements, count});
        return return_reference(make_ref<VertexDeclaration>(core, std::vector(elements, elements + count), fvf).get(),
                                out);
    });
}

VertexDeclaration& FvfDeclarations::find(DeviceCore& core, DWORD fvf) {
    Ref<VertexDeclaration>& declaration = declarations_[fvf];
    if (!declaration) declaration = make_ref<VertexDeclaration>(core, elements_of_fvf(fvf), fvf);
    return *declaration;
}

}  // namespace reglaze::d3d9
