#include "d3d8/shaders/declaration.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <string>

#include "d3d9/shaders/fvf.h"
#include "gl_backend/host/log.h"
#include "shader_translate/bytecode/semantic.h"

namespace reglaze::d3d8 {
namespace {

// This limit ends the search for a missing end token. No valid declaration comes near it.
constexpr size_t max_tokens = 4096;

// Returns the field of `token` that `mask` covers.
constexpr DWORD field(DWORD token, DWORD mask) { return (token & mask) / (mask & -mask); }

class Parser {
public:
    Parser(const DWORD* tokens, Consumer consumer) : first_(tokens), next_(tokens), consumer_(consumer) {}

    std::optional<Declaration> parse() {
        while (field(*next_, D3DVSD_TOKENTYPEMASK) != D3DVSD_TOKEN_END) {
            const size_t position = next_ - first_;
            if (const char* error = position < max_tokens ? read_token() : "there is no D3DVSD_END") {
                log::error("CreateVertexShader: token {} of the declaration: {}", position, error);
                return std::nullopt;
            }
        }
        result_.tokens.assign(first_, next_ + 1);
        std::stable_sort(result_.elements.begin(), result_.elements.end(),
                         [](const auto& a, const auto& b) { return a.Stream < b.Stream; });
        result_.elements.push_back(D3DDECL_END());
        return std::move(result_);
    }

private:
    // These return a description of the error, or null if there is none.
    const char* read_token() {
        const DWORD token = *next_++;
        switch (field(token, D3DVSD_TOKENTYPEMASK)) {
        case D3DVSD_TOKEN_NOP: return nullptr;
        case D3DVSD_TOKEN_STREAM:
            stream_ = field(token, D3DVSD_STREAMNUMBERMASK);
            offset_ = 0;
            return nullptr;
        case D3DVSD_TOKEN_STREAMDATA: return read_stream_data(token);
        case D3DVSD_TOKEN_CONSTMEM: read_constants(token); return nullptr;
        case D3DVSD_TOKEN_EXT: next_ += field(token, D3DVSD_EXTCOUNTMASK); return nullptr;
        case D3DVSD_TOKEN_TESSELLATOR:
            log::unsupported("A vertex declaration's tessellator outputs are not generated");
            result_.inputs |= 1U << field(token, D3DVSD_VERTEXREGMASK);
            return nullptr;
        default: return "its type is unknown";
        }
    }

    const char* read_stream_data(DWORD token) {
        if (!stream_) return "no D3DVSD_STREAM comes before it";
        if (token & D3DVSD_DATALOADTYPEMASK) {
            offset_ += field(token, D3DVSD_SKIPCOUNTMASK) * sizeof(DWORD);
            return nullptr;
        }
        const DWORD input = field(token, D3DVSD_VERTEXREGMASK), type = field(token, D3DVSD_DATATYPEMASK);
        if (input >= shader::d3d8_register_semantics.size()) return "there is no such vertex register";
        if (type > D3DVSDT_SHORT4) return "its data type is unknown";
        if (consumer_ == Consumer::FixedFunction && input == D3DVSDE_NORMAL && type != D3DVSDT_FLOAT3) {
            return "fixed function needs a D3DVSDT_FLOAT3 normal";
        }
        const shader::Semantic semantic = shader::d3d8_register_semantics[input];
        result_.elements.push_back({*stream_, offset_, static_cast<BYTE>(type), D3DDECLMETHOD_DEFAULT,
                                    static_cast<BYTE>(semantic.usage), semantic.index});
        result_.inputs |= 1U << input;
        // Direct3D 9 numbers the types in the same way.
        offset_ += d3d9::element_bytes(type);
        return nullptr;
    }

    void read_constants(DWORD token) {
        const DWORD first = field(token, D3DVSD_CONSTADDRESSMASK), count = field(token, D3DVSD_CONSTCOUNTMASK);
        for (DWORD index = first; index < first + count; ++index, next_ += 4) {
            PresetConstant& constant = result_.constants.emplace_back(PresetConstant{index});
            std::memcpy(constant.value.data(), next_, sizeof constant.value);
        }
    }

    const DWORD* const first_;
    const DWORD* next_;
    const Consumer consumer_;
    std::optional<WORD> stream_;
    WORD offset_ = 0;
    Declaration result_;
};

}  // namespace

std::optional<Declaration> parse_declaration(const DWORD* tokens, Consumer consumer) {
    return Parser(tokens, consumer).parse();
}

std::optional<shader::Diagnostic> find_undeclared_input(const shader::Shader& code, const Declaration& declaration) {
    for (const shader::Instruction& instruction : code.instructions) {
        for (const shader::Source& source : instruction.sources()) {
            const unsigned index = source.reg.index;
            const bool declared = index <= D3DVSD_VERTEXREGMASK && (declaration.inputs >> index & 1);
            if (source.reg.file != shader::File::Input || declared) continue;
            return shader::Diagnostic{instruction.offset, std::string(instruction.info->name),
                                      fmt::format("the declaration does not load {}", name_of(source.reg))};
        }
    }
    return std::nullopt;
}

}  // namespace reglaze::d3d8
