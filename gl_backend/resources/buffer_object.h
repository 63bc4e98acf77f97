// A buffer as the render thread sees it.
#pragma once

#include "gl_backend/resources/gl_name.h"

namespace reglaze::gl {

class Buffer {
public:
    Buffer(GLsizeiptr size, GLenum usage) : size_(size), usage_(usage) {}

    void allocate() {
        name = BufferName::create(glCreateBuffers);
        glNamedBufferData(*name, size_, nullptr, usage_);
    }

    BufferName name;

private:
    GLsizeiptr size_;
    GLenum usage_;
};

}  // namespace reglaze::gl
