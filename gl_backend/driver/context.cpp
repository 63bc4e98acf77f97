#include "gl_backend/driver/context.h"

#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <exception>

#include "gl_backend/driver/platform_context.h"
#include "gl_backend/host/before_exit.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {
namespace {

std::string text_of(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text ? reinterpret_cast<const char*>(text) : "";
}

uint32_t limit_of(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return static_cast<uint32_t>(std::max(value, 1));
}

DriverInfo describe_driver() {
    DriverInfo info{text_of(GL_VENDOR), text_of(GL_RENDERER), text_of(GL_VERSION)};
    info.max_texture_size = std::min({limit_of(GL_MAX_TEXTURE_SIZE), limit_of(GL_MAX_CUBE_MAP_TEXTURE_SIZE),
                                      limit_of(GL_MAX_FRAMEBUFFER_WIDTH), limit_of(GL_MAX_FRAMEBUFFER_HEIGHT)});
    info.max_volume_size = limit_of(GL_MAX_3D_TEXTURE_SIZE);
    info.max_samples = std::min(limit_of(GL_MAX_COLOR_TEXTURE_SAMPLES), limit_of(GL_MAX_DEPTH_TEXTURE_SAMPLES));
    info.uniform_alignment =
        std::max(limit_of(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT), limit_of(GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT));
    if (GLAD_GL_ARB_texture_filter_anisotropic || GLAD_GL_EXT_texture_filter_anisotropic) {
        glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY, &info.max_anisotropy);
    }
    std::array<float, 2> point_sizes{1, 1};
    glGetFloatv(GL_POINT_SIZE_RANGE, point_sizes.data());
    info.max_point_size = point_sizes[1];
    info.reads_too_early = info.renderer.starts_with("llvmpipe");
    info.s3tc = GLAD_GL_EXT_texture_compression_s3tc;
    info.depth_bounds = GLAD_GL_EXT_depth_bounds_test;
    return info;
}

void probe_driver(void* result) noexcept {
    const platform::InDriver in_driver;
    try {
        const auto context = create_platform_context(nullptr, false);
        if (!context || !context->attach()) return;
        if (load_functions() && GLAD_GL_VERSION_4_5) {
            *static_cast<std::optional<DriverInfo>*>(result) = describe_driver();
        } else {
            log_outdated_driver();
        }
        context->detach();
    } catch (const std::exception& failure) {
        log::error("Cannot examine the OpenGL driver: {}", failure.what());
    }
}

// The program's thread may have a context of its own, or floating-point exceptions that a driver does not expect.
std::optional<DriverInfo> probe_on_own_thread() noexcept {
    std::optional<DriverInfo> info;
    try {
        const platform::Thread thread(probe_driver, &info);
    } catch (const std::exception&) {
        log::error("Cannot start a thread to examine the OpenGL driver");
    }
    if (info) log::info("OpenGL {} on {} ({})", info->version, info->renderer, info->vendor);
    return info;
}

}  // namespace

void log_outdated_driver() {
    const bool loaded = glGetString || load_functions();
    log::error("OpenGL {}.{} is needed, but the driver offers {} on {}", required_major_version, required_minor_version,
               loaded ? text_of(GL_VERSION) : "none", loaded ? text_of(GL_RENDERER) : "this machine");
}

const std::optional<DriverInfo>& driver_info() {
    static const std::optional<DriverInfo> info = probe_on_own_thread();
    return info;
}

std::unique_ptr<Context> Context::create(WindowHandle window, bool debug) {
    return driver_info() ? create_platform_context(window, debug) : nullptr;
}

}  // namespace reglaze::gl
