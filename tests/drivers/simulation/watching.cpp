// The hooks through which a test watches the driver, or acts as an overlay.
#include <chrono>
#include <thread>

#include "tests/drivers/simulation/hooks.h"
#include "tests/drivers/simulation/shared_state.h"

namespace reglaze::simulation {
namespace {

EGLBoolean swap_with_overlay(EGLDisplay display, EGLSurface surface) {
    if (shared_state()->inside_swap) shared_state()->inside_swap();
    return Hook<swap_with_overlay>::next(display, surface);
}
const Hook<swap_with_overlay> swaps("", "eglSwapBuffers");

// This is the texture of unit 0 in the last draw.
thread_local GLint busy_texture = 0;

void note_busy_texture() {
    const GLint active = system_integer(GL_ACTIVE_TEXTURE);
    call_system("glActiveTexture", GL_TEXTURE0);
    busy_texture = system_integer(GL_TEXTURE_BINDING_2D);
    call_system("glActiveTexture", active);
}

void upload_slowly(GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                   GLenum type, const void* data) {
    shared_state()->uploads_that_converted += format == GL_BGRA;
    if (system_integer(GL_TEXTURE_BINDING_2D) == busy_texture) {
        ++shared_state()->uploads_that_waited;
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    Hook<upload_slowly>::next(target, level, x, y, width, height, format, type, data);
}
const DrawHook<note_busy_texture> draws("slow_uploads");
const Hook<upload_slowly> uploads("slow_uploads", "glTexSubImage2D");

void count_flush() {
    ++shared_state()->flushes;
    Hook<count_flush>::next();
}
const Hook<count_flush> flushes("slow_uploads", "glFlush");

}  // namespace
}  // namespace reglaze::simulation
