// Implements IDirect3DVertexShader9 and IDirect3DPixelShader9.
#pragma once

#include <memory>

#include "d3d9/com/object.h"
#include "shader_translate/bytecode/bytecode.h"
#include "shader_translate/bytecode/profile.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {
struct Shader;
}

namespace reglaze::d3d9 {

class ShaderObject : public Object {
public:
    ShaderObject(DeviceCore& core, const shader::Shader& code);
    ~ShaderObject() override;

    const shader::Bytecode& code() const { return code_; }
    shader::Version version() const { return version_; }
    // Returns what the shader reads and writes in any state.
    const shader::Interface& uses() const { return uses_; }
    bool needs_software_processing() const { return needs_software_; }

    // Once this is set, the shader is translated so that zero times anything is zero.
    bool has_read_non_finite = false;

protected:
    HRESULT get_function(void* tokens, UINT* size) const noexcept;

private:
    shader::Bytecode code_;
    shader::Version version_;
    shader::Interface uses_;
    bool needs_software_ = false;
};

template <class Interface>
class ComShader final : public Com<Interface, ShaderObject> {
public:
    using Com<Interface, ShaderObject>::Com;
    static ComShader* from(Interface* object) { return static_cast<ComShader*>(object); }

    COM_METHOD(HRESULT) GetFunction(void* tokens, UINT* size) noexcept override {
        return this->get_function(tokens, size);
    }

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == (std::is_same_v<Interface, IDirect3DVertexShader9> ? IID_IDirect3DVertexShader9
                                                                         : IID_IDirect3DPixelShader9);
    }
};

using VertexShader = ComShader<IDirect3DVertexShader9>;
using PixelShader = ComShader<IDirect3DPixelShader9>;

// Decodes and validates a shader of the given stage. If the device must refuse it, logs the reason and returns null.
// Throws std::bad_alloc.
std::unique_ptr<shader::Shader> accept_shader(const DeviceCore& core, const DWORD* tokens, bool vertex,
                                              unsigned vertex_constants);

}  // namespace reglaze::d3d9
