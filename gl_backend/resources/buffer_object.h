// A buffer as the render thread sees it.
#pragma once

#include "gl_backend/resources/gl_name.h"

namespace reglaze::gl {

class Buffer {
public:
    void allocate(GLsizeiptr size, GLenum usage) {
        name = BufferName::create(glCreateBuffers);
        glNamedBufferData(*name, size, nullptr, usage);
    }

    BufferName name;
};

}  // namespace reglaze::gl
