// Implements the undocumented validator that D3DX's assembler and compiler call for each instruction that they emit.
#include <atomic>
#include <string>
#include <vector>

#include "d3d9/com/api.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/bytecode/tokens.h"
#include "shader_translate/glsl/uniform_blocks.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::d3d9 {

// These numbers were recorded on Windows, which has many more that are not known.
enum class MessageId : DWORD_PTR {
    Other = 0,
    BeginOutOfOrder = 0xEB,
    VersionLength = 0xEF,
    NoVersion = 0xF0,
    Declaration = 0x12C,
    Operand = 0x167,
};

using MessageCallback = HRESULT(WINAPI*)(const char* file, int line, DWORD_PTR level, MessageId id, const char* message,
                                         void* context);

// Callers rely on the order of the virtual methods. The class has external linkage so that the compiler keeps them all.
class ShaderValidator : public IUnknown {
public:
    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override {
        return query_interface(*this, false, iid, out);
    }

    COM_METHOD(ULONG) AddRef() noexcept override { return ++references_; }

    COM_METHOD(ULONG) Release() noexcept override {
        const ULONG left = --references_;
        if (left == 0) delete this;
        return left;
    }

    virtual COM_METHOD(HRESULT) Begin(MessageCallback callback, void* context, DWORD_PTR /*flags*/) noexcept {
        callback_ = callback;
        context_ = context;
        if (state_ != State::Idle) return fail(MessageId::BeginOutOfOrder, "Begin was called out of order");
        state_ = State::Begun;
        tokens_.clear();
        places_.clear();
        failed_ = false;
        return S_OK;
    }

    virtual COM_METHOD(HRESULT) Instruction(const char* file, int line, const DWORD* tokens, UINT count) noexcept {
        if (state_ == State::Broken) return E_FAIL;
        if (state_ == State::Idle) return fail(MessageId::Other, "Instruction was called before Begin");
        if (!tokens || count == 0) return fail(MessageId::Other, "the instruction has no tokens");
        return catch_out_of_memory([&] {
            const bool is_version = tokens_.empty();
            tokens_.insert(tokens_.end(), tokens, tokens + count);
            places_.resize(tokens_.size(), {file, line});
            return is_version ? check_version() : check_instruction(tokens_.size() - count);
        });
    }

    virtual COM_METHOD(HRESULT) End() noexcept {
        if (state_ == State::Broken) return E_FAIL;
        if (state_ == State::Idle || tokens_.empty()) return fail(MessageId::Other, "End was called out of order");
        state_ = State::Idle;
        return catch_out_of_memory([&] {
            if (!failed_) check_shader();
            return failed_ ? E_FAIL : S_OK;
        });
    }

private:
    // Once broken, a validator refuses everything.
    enum class State { Idle, Begun, Broken };

    struct Place {
        const char* file = nullptr;
        int line = 0;
    };

    // No device is known here, so shaders are checked against the highest limits of any device.
    static constexpr shader::Strictness strictness = shader::Strictness::Device;
    static constexpr unsigned vertex_constants = shader::software_vertex_constants;

    virtual ~ShaderValidator() = default;

    void report(Place place, MessageId id, const char* message) {
        constexpr DWORD_PTR error_level = 2;
        failed_ = true;
        if (callback_) callback_(place.file, place.line, error_level, id, message, context_);
    }

    void report(Place place, MessageId id, const shader::Diagnostic& error) {
        message_ = error.instruction.empty() ? error.message : error.instruction + ": " + error.message;
        report(place, id, message_.c_str());
    }

    HRESULT fail(MessageId id, const char* message) {
        state_ = State::Broken;
        report({}, id, message);
        return E_FAIL;
    }

    HRESULT check_version() {
        if (tokens_.size() != 1) {
            report({nullptr, -1}, MessageId::VersionLength, "the version must be a single token");
        } else if (!shader::decode(std::vector{tokens_[0], shader::token::end}).error) {
            return S_OK;
        }
        return fail(MessageId::NoVersion, "the shader does not begin with a known version");
    }

    // A broken rule is reported through the callback and by End.
    HRESULT check_instruction(size_t offset) {
        std::vector<uint32_t> alone{tokens_[0]};
        alone.insert(alone.end(), tokens_.begin() + offset, tokens_.end());
        alone.push_back(shader::token::end);
        const shader::Decoded decoded = shader::decode(alone);
        if (decoded.error) {
            report(places_.back(), MessageId::Other, *decoded.error);
            return S_OK;
        }
        for (const shader::Instruction& instruction : decoded.shader.instructions) {
            const MessageId id = instruction.op == shader::Op::Dcl ? MessageId::Declaration : MessageId::Operand;
            for (const auto& error : validate(instruction, decoded.shader.profile, strictness, vertex_constants)) {
                report(places_.back(), id, error);
            }
        }
        return S_OK;
    }

    void check_shader() {
        tokens_.push_back(shader::token::end);
        places_.emplace_back();
        const shader::Decoded decoded = shader::decode(tokens_);
        const std::vector<shader::Diagnostic> errors =
            decoded.error ? std::vector{*decoded.error} : validate(decoded.shader, strictness, vertex_constants);
        for (const shader::Diagnostic& error : errors) report(places_[error.offset], MessageId::Other, error);
    }

    std::atomic<ULONG> references_ = 1;
    MessageCallback callback_ = nullptr;
    void* context_ = nullptr;
    State state_ = State::Idle;
    bool failed_ = false;
    std::vector<uint32_t> tokens_;
    std::vector<Place> places_;  // This has an entry for each token.
    std::string message_;
};

}  // namespace reglaze::d3d9

extern "C" IUnknown* WINAPI Direct3DShaderValidatorCreate9() noexcept {
    return new (std::nothrow) reglaze::d3d9::ShaderValidator;
}
