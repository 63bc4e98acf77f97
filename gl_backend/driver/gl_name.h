// Owners of GL objects. They must be destroyed on the render thread.
#pragma once

#include <glad/gl.h>

#include <memory>
#include <utility>

namespace reglaze::gl {

// `Delete` is the address of one of glad's function pointers.
template <auto* Delete>
class Name {
public:
    Name() = default;
    explicit Name(GLuint name) : name_(name) {}
    Name(Name&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Name& operator=(Name&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Name() {
        if (!name_) return;
        if constexpr (requires { (*Delete)(name_); })
            (*Delete)(name_);
        else
            (*Delete)(1, &name_);
    }

    // Calls a glGen* function for one object.
    template <class Generate>
    static Name create(Generate function) {
        GLuint name = 0;
        function(1, &name);
        return Name(name);
    }

    // Hands the object to another owner.
    GLuint release() { return std::exchange(name_, 0); }

    GLuint operator*() const { return name_; }
    explicit operator bool() const { return name_ != 0; }

private:
    GLuint name_ = 0;
};

using BufferName = Name<&glDeleteBuffers>;
using FramebufferName = Name<&glDeleteFramebuffers>;
using PipelineName = Name<&glDeleteProgramPipelines>;
using ProgramName = Name<&glDeleteProgram>;
using QueryName = Name<&glDeleteQueries>;
using SamplerName = Name<&glDeleteSamplers>;
using ShaderName = Name<&glDeleteShader>;
using TextureName = Name<&glDeleteTextures>;
using VertexArrayName = Name<&glDeleteVertexArrays>;

// An empty fence counts as passed, and so does one that fails, as on a lost context.
class Fence {
public:
    static Fence insert() {
        Fence fence;
        fence.sync_.reset(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
        return fence;
    }
    bool passed(GLuint64 timeout_ns = 0) const {
        return !sync_ || glClientWaitSync(sync_.get(), GL_SYNC_FLUSH_COMMANDS_BIT, timeout_ns) != GL_TIMEOUT_EXPIRED;
    }
    void wait() const {
        while (!passed(1'000'000'000)) continue;
    }

private:
    struct Delete {
        void operator()(GLsync sync) const { glDeleteSync(sync); }
    };
    std::unique_ptr<std::remove_pointer_t<GLsync>, Delete> sync_;
};

}  // namespace reglaze::gl
