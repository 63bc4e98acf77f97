#include "d3d9/shaders/fvf.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace reglaze::d3d9 {
namespace {

struct ElementSize {
    uint8_t bytes, components;
};

// The rows follow the order of D3DDECLTYPE.
constexpr std::array<ElementSize, D3DDECLTYPE_UNUSED> element_sizes{{
    {4, 1},
    {8, 2},
    {12, 3},
    {16, 4},
    {4, 4},
    {4, 4},
    {4, 2},
    {8, 4},
    {4, 4},
    {4, 2},
    {8, 4},
    {4, 2},
    {8, 4},
    {4, 3},
    {4, 3},
    {4, 2},
    {8, 4},
}};

// These elements may follow the position, in this order.
struct Optional {
    DWORD flag;
    BYTE type, usage, index;
};
constexpr std::array<Optional, 4> optional_elements{{
    {D3DFVF_NORMAL, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 0},
    {D3DFVF_PSIZE, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_PSIZE, 0},
    {D3DFVF_DIFFUSE, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0},
    {D3DFVF_SPECULAR, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1},
}};

// This is indexed by D3DFVF_TEXTUREFORMAT.
constexpr std::array<BYTE, 4> coordinate_types{D3DDECLTYPE_FLOAT2, D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4,
                                               D3DDECLTYPE_FLOAT1};
constexpr unsigned max_coordinate_sets = 8;

constexpr unsigned coordinate_shift(unsigned set) { return 16 + 2 * set; }

struct ElementList {
    std::vector<D3DVERTEXELEMENT9> elements;
    WORD offset = 0;

    void add(unsigned type, BYTE usage, BYTE index = 0) {
        elements.push_back({0, offset, static_cast<BYTE>(type), D3DDECLMETHOD_DEFAULT, usage, index});
        offset += element_bytes(type);
    }
};

void add_blend_elements(ElementList& list, DWORD fvf, unsigned betas) {
    unsigned index_type = betas == 5 ? D3DDECLTYPE_FLOAT1 : D3DDECLTYPE_UNUSED;
    if (fvf & D3DFVF_LASTBETA_D3DCOLOR) index_type = D3DDECLTYPE_D3DCOLOR;
    if (fvf & D3DFVF_LASTBETA_UBYTE4) index_type = D3DDECLTYPE_UBYTE4;
    const unsigned weights = betas - (index_type != D3DDECLTYPE_UNUSED);
    if (weights == 1 && index_type == D3DDECLTYPE_D3DCOLOR) {
        // In this one case, Windows treats the colour as the blend weights.
        list.add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_BLENDWEIGHT);
        index_type = D3DDECLTYPE_UBYTE4;
    } else if (weights > 0) {
        list.add(D3DDECLTYPE_FLOAT1 + weights - 1, D3DDECLUSAGE_BLENDWEIGHT);
    }
    if (index_type != D3DDECLTYPE_UNUSED) list.add(index_type, D3DDECLUSAGE_BLENDINDICES);
}

// Returns what an element would add to an FVF if it were in its right place.
DWORD flags_of(const D3DVERTEXELEMENT9& element) {
    for (const Optional& optional : optional_elements)
        if (element.Usage == optional.usage && element.UsageIndex == optional.index) return optional.flag;
    if (element.Usage == D3DDECLUSAGE_POSITIONT) return D3DFVF_XYZRHW;
    if (element.Usage == D3DDECLUSAGE_POSITION) return element.Type == D3DDECLTYPE_FLOAT4 ? D3DFVF_XYZW : D3DFVF_XYZ;
    if (element.Usage != D3DDECLUSAGE_TEXCOORD || element.UsageIndex >= max_coordinate_sets) return 0;
    const DWORD format =
        std::find(coordinate_types.begin(), coordinate_types.end(), element.Type) - coordinate_types.begin();
    return D3DFVF_TEX1 + (format % 4 << coordinate_shift(element.UsageIndex));
}

}  // namespace

unsigned element_bytes(unsigned type) { return element_sizes[type].bytes; }
unsigned element_components(unsigned type) { return element_sizes[type].components; }

std::vector<D3DVERTEXELEMENT9> elements_of_fvf(DWORD fvf) {
    ElementList list;
    const DWORD position = fvf & D3DFVF_POSITION_MASK & ~(D3DFVF_XYZW ^ D3DFVF_XYZ);
    if (position == D3DFVF_XYZRHW)
        list.add(D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT);
    else if (position)
        list.add((fvf & D3DFVF_POSITION_MASK) == D3DFVF_XYZW ? D3DDECLTYPE_FLOAT4 : D3DDECLTYPE_FLOAT3,
                 D3DDECLUSAGE_POSITION);
    if (position >= D3DFVF_XYZB1) add_blend_elements(list, fvf, (position - D3DFVF_XYZB1) / 2 + 1);
    for (const Optional& optional : optional_elements)
        if (fvf & optional.flag) list.add(optional.type, optional.usage, optional.index);
    const unsigned sets =
        std::min<unsigned>((fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT, max_coordinate_sets);
    for (unsigned set = 0; set < sets; ++set)
        list.add(coordinate_types[fvf >> coordinate_shift(set) & 3], D3DDECLUSAGE_TEXCOORD, set);
    return std::move(list.elements);
}

DWORD fvf_of_elements(std::span<const D3DVERTEXELEMENT9> elements) {
    DWORD fvf = 0, betas = 0;
    for (const D3DVERTEXELEMENT9& element : elements) {
        fvf += flags_of(element);
        if (element.Usage != D3DDECLUSAGE_BLENDWEIGHT && element.Usage != D3DDECLUSAGE_BLENDINDICES) continue;
        betas += element_bytes(element.Type) / 4;
        if (element.Usage == D3DDECLUSAGE_BLENDWEIGHT) continue;
        if (element.Type == D3DDECLTYPE_UBYTE4) fvf |= D3DFVF_LASTBETA_UBYTE4;
        if (element.Type == D3DDECLTYPE_D3DCOLOR) fvf |= D3DFVF_LASTBETA_D3DCOLOR;
    }
    if (!(fvf & D3DFVF_POSITION_MASK)) return 0;
    if (betas) fvf += D3DFVF_XYZB1 - D3DFVF_XYZ + (betas - 1) * 2;
    const std::vector<D3DVERTEXELEMENT9> again = elements_of_fvf(fvf);
    return again.size() == elements.size() && std::memcmp(again.data(), elements.data(), elements.size_bytes()) == 0
               ? fvf
               : 0;
}

}  // namespace reglaze::d3d9
