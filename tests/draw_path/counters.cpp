#include "tests/draw_path/counters.h"

#include <glad/gl.h>

#include <array>
#include <bit>
#include <cstdlib>
#include <map>
#include <new>
#include <type_traits>
#include <utility>

#include "gl_backend/driver/context.h"

namespace {

thread_local uint64_t allocations = 0;

}  // namespace

void* operator new(size_t size, const std::nothrow_t&) noexcept {
    ++allocations;
    return std::malloc(size);
}
void* operator new(size_t size) {
    if (void* memory = operator new(size, std::nothrow)) return memory;
    throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t) noexcept { std::free(memory); }

namespace reglaze::test {
namespace {

// What only llvmpipe needs is turned off, which leaves the path of a hardware driver.
const int hardware_path =
    setenv("REGLAZE_GL_FEATURES", "-finish_before_reading -flush_early -rename_busy_textures -swap_red_and_blue", 1);

GlCalls calls;

template <auto& function, uint64_t GlCalls::*counter, class Pointer = std::remove_reference_t<decltype(function)>>
struct Counted;

template <auto& function, uint64_t GlCalls::*counter, class... Arguments>
struct Counted<function, counter, void (*)(Arguments...)> {
    static void call(Arguments... arguments) {
        ++(calls.*counter);
        original(arguments...);
    }
    static inline decltype(&call) original;
};

template <uint64_t GlCalls::*counter, auto&... functions>
void count_in() {
    ((Counted<functions, counter>::original = std::exchange(functions, Counted<functions, counter>::call)), ...);
}

PFNGLTEXSUBIMAGE2DPROC real_upload;

void upload(GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
            const void* pixels) {
    calls.bgra_uploads += format == GL_BGRA;
    real_upload(target, level, x, y, width, height, format, type, pixels);
}

PFNGLBUFFERSUBDATAPROC real_write;

// A ring that is not mapped is uploaded too, but only into parts that no draw has read.
void write_buffer(GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
    GLint usage = 0;
    static const auto ask =
        reinterpret_cast<PFNGLGETBUFFERPARAMETERIVPROC>(gl::find_gl_function("glGetBufferParameteriv"));
    ask(target, GL_BUFFER_USAGE, &usage);
    calls.buffer_writes += usage != GL_STREAM_DRAW;
    real_write(target, offset, size, data);
}

PFNGLFENCESYNCPROC real_fence;
PFNGLCLIENTWAITSYNCPROC real_wait;
std::map<GLsync, uint64_t> passed_after;  // Each fence is passed once this many frames have ended.
uint64_t frames_ended = 0;
unsigned lateness = 0;
bool is_presenting = false;

GLsync insert_fence(GLenum condition, GLbitfield flags) {
    GLsync fence = real_fence(condition, flags);
    passed_after[fence] = frames_ended + lateness + (std::exchange(is_presenting, false) ? 0 : 1);
    return fence;
}

GLenum wait_for_fence(GLsync fence, GLbitfield flags, GLuint64 timeout) {
    if (frames_ended < passed_after[fence]) {
        if (timeout == 0) return GL_TIMEOUT_EXPIRED;
        ++calls.waits_for_gpu;
    }
    return real_wait(fence, flags, GL_TIMEOUT_IGNORED);
}

}  // namespace

GlCalls GlCalls::operator-(const GlCalls& earlier) const {
    using Numbers = std::array<uint64_t, sizeof(GlCalls) / sizeof(uint64_t)>;
    auto difference = std::bit_cast<Numbers>(*this);
    for (size_t index = 0; index < difference.size(); ++index)
        difference[index] -= std::bit_cast<Numbers>(earlier)[index];
    return std::bit_cast<GlCalls>(difference);
}

uint64_t allocations_of_this_thread() { return allocations; }

void count_gl_calls() {
    if (real_upload) return;
    real_upload = std::exchange(glTexSubImage2D, upload);
    real_write = std::exchange(glBufferSubData, write_buffer);
    count_in<&GlCalls::draws, glDrawArraysInstanced, glDrawElementsInstancedBaseVertex>();
    count_in<&GlCalls::bindings, glBindBuffer, glBindBufferRange, glBindBuffersRange, glBindVertexBuffer,
             glActiveTexture, glBindTexture, glBindTextures, glBindSampler, glBindProgramPipeline, glUseProgram>();
    count_in<&GlCalls::finishes, glFinish>();
    count_in<&GlCalls::flushes, glFlush>();
    count_in<&GlCalls::barriers, glTextureBarrier>();
    count_in<&GlCalls::buffer_writes, glCopyBufferSubData>();
    count_in<&GlCalls::image_copies, glCopyImageSubData>();
}

GlCalls gl_calls() { return calls; }

LateGpu::LateGpu(unsigned frames_late) {
    lateness = frames_late;
    real_fence = std::exchange(glFenceSync, insert_fence);
    real_wait = std::exchange(glClientWaitSync, wait_for_fence);
}

LateGpu::~LateGpu() {
    glFenceSync = real_fence;
    glClientWaitSync = real_wait;
    passed_after.clear();
}

void LateGpu::end_frame() {
    ++frames_ended;
    is_presenting = true;
}

}  // namespace reglaze::test
