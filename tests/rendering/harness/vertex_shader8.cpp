// Restates a Direct3D 9 vertex format and shader as a Direct3D 8 declaration and function.
#include <algorithm>
#include <map>

#include "shader_translate/bytecode/semantic.h"
#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

using Registers = std::map<std::pair<int, int>, DWORD>;  // The key is the usage and its index.

WORD size_of(BYTE type) {
    constexpr WORD sizes[] = {4, 8, 12, 16, 4, 4, 4, 8};
    if (type >= std::size(sizes)) FAIL("Direct3D 8 has no element type " << int{type});
    return sizes[type];
}

std::vector<D3DVERTEXELEMENT9> elements_of(DWORD fvf) {
    std::vector<D3DVERTEXELEMENT9> elements;
    WORD offset = 0;
    const auto add = [&](BYTE type, BYTE usage, BYTE index = 0) {
        elements.push_back({0, offset, type, D3DDECLMETHOD_DEFAULT, usage, index});
        offset += size_of(type);
    };
    const DWORD position = fvf & D3DFVF_POSITION_MASK;
    add(position == D3DFVF_XYZRHW || position == D3DFVF_XYZW ? D3DDECLTYPE_FLOAT4 : D3DDECLTYPE_FLOAT3,
        D3DDECLUSAGE_POSITION);
    if (position >= D3DFVF_XYZB1 && position <= D3DFVF_XYZB5) {
        const bool indexed = fvf & D3DFVF_LASTBETA_UBYTE4;
        if (const DWORD weights = (position - D3DFVF_XYZRHW) / 2 - indexed) add(weights - 1, D3DDECLUSAGE_BLENDWEIGHT);
        if (indexed) add(D3DDECLTYPE_UBYTE4, D3DDECLUSAGE_BLENDINDICES);
    }
    if (fvf & D3DFVF_NORMAL) add(D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL);
    if (fvf & D3DFVF_PSIZE) add(D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_PSIZE);
    if (fvf & D3DFVF_DIFFUSE) add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0);
    if (fvf & D3DFVF_SPECULAR) add(D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1);
    for (DWORD set = 0; set < (fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT; ++set) {
        constexpr BYTE types[] = {D3DDECLTYPE_FLOAT2, D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4, D3DDECLTYPE_FLOAT1};
        add(types[fvf >> (16 + 2 * set) & 3], D3DDECLUSAGE_TEXCOORD, set);
    }
    return elements;
}

Registers fixed_function_registers() {
    Registers registers;
    DWORD number = 0;
    for (const shader::Semantic semantic : shader::d3d8_register_semantics) {
        registers[{static_cast<int>(semantic.usage), semantic.index}] = number++;
    }
    return registers;
}

// Removes the `dcl` instructions from `code`, and returns what they said.
Registers extract_declarations(std::vector<DWORD>& code) {
    Registers registers;
    for (auto token = code.begin() + 1; token < code.end();) {
        if (*token == D3DSIO_DCL) {
            const DWORD usage = token[1] & D3DSP_DCL_USAGE_MASK;
            const DWORD index = (token[1] & D3DSP_DCL_USAGEINDEX_MASK) >> D3DSP_DCL_USAGEINDEX_SHIFT;
            registers[{usage, index}] = token[2] & D3DSP_REGNUM_MASK;
            token = code.erase(token, token + 3);
        } else {
            token += *token == D3DSIO_DEF ? 6 : 1;  // Only the floats of a `def` could be mistaken for an opcode.
        }
    }
    return registers;
}

// Direct3D 8 refuses a shader whose declaration lacks an input, so those come from a stream without a buffer.
void add_missing_inputs(std::vector<D3DVERTEXELEMENT9>& elements, const Registers& registers) {
    constexpr WORD empty_stream = 15;
    WORD offset = 0;
    for (const auto& entry : registers) {
        const auto usage = static_cast<BYTE>(entry.first.first), index = static_cast<BYTE>(entry.first.second);
        const auto feeds = [&](const auto& element) { return element.Usage == usage && element.UsageIndex == index; };
        if (std::ranges::any_of(elements, feeds)) continue;
        elements.push_back({empty_stream, offset, D3DDECLTYPE_FLOAT4, D3DDECLMETHOD_DEFAULT, usage, index});
        offset += size_of(D3DDECLTYPE_FLOAT4);
    }
}

std::vector<DWORD> declaration_tokens(std::vector<D3DVERTEXELEMENT9> elements, const Registers& registers) {
    std::ranges::sort(elements, {}, [](const auto& element) { return std::pair(element.Stream, element.Offset); });
    std::vector<DWORD> tokens;
    int stream = -1;
    DWORD offset = 0;
    for (const D3DVERTEXELEMENT9& element : elements) {
        const auto found = registers.find({element.Usage, element.UsageIndex});
        if (found == registers.end()) continue;
        if (std::exchange(stream, element.Stream) != element.Stream) {
            tokens.push_back(D3DVSD_STREAM(element.Stream));
            offset = 0;
        }
        for (; offset < element.Offset; offset += 4) tokens.push_back(D3DVSD_SKIP(1));
        if (offset != element.Offset) FAIL("Direct3D 8 cannot declare overlapping elements");
        tokens.push_back(D3DVSD_REG(found->second, element.Type));
        offset += size_of(element.Type);
    }
    tokens.push_back(D3DVSD_END());
    return tokens;
}

}  // namespace

DWORD create_shader8(IDirect3DDevice8& device, const VertexShader8& shader8) {
    std::vector<DWORD> code = shader8.code;
    const Registers registers = code.empty() ? fixed_function_registers() : extract_declarations(code);
    auto elements = shader8.fvf ? elements_of(shader8.fvf) : shader8.elements;
    if (!code.empty()) add_missing_inputs(elements, registers);
    const auto tokens = declaration_tokens(elements, registers);
    DWORD handle = 0;
    require_success(device.CreateVertexShader(tokens.data(), code.empty() ? nullptr : code.data(), &handle, 0));
    return handle;
}

}  // namespace reglaze::test
