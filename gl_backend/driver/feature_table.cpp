#include "gl_backend/driver/feature_table.h"

#include "gl_backend/host/enum_table.h"

namespace reglaze::gl {
namespace {

using enum Feature;

// clang-format off
constexpr FeatureRow features[] = {
    // Every driver has had anisotropy as an extension, long before OpenGL 4.6 included it.
    {Anisotropy,                "anisotropy",                  in_no_version,
                                "GL_EXT_texture_filter_anisotropic GL_ARB_texture_filter_anisotropic"},
    {BufferStorage,             "buffer_storage",              44, "GL_ARB_buffer_storage"},
    {ClearTexture,              "clear_texture",               44, "GL_ARB_clear_texture"},
    {ClipControl,               "clip_control",                45, "GL_ARB_clip_control"},
    {CopyImage,                 "copy_image",                  43, "GL_ARB_copy_image"},
    {DebugOutput,               "debug_output",                43, "GL_KHR_debug"},
    {DepthBounds,               "depth_bounds",                in_no_version, "GL_EXT_depth_bounds_test"},
    {DrawBuffersBlend,          "draw_buffers_blend",          40, "GL_ARB_draw_buffers_blend"},
    {FramebufferNoAttachments,  "framebuffer_no_attachments",  43, "GL_ARB_framebuffer_no_attachments"},
    {GpuShader5,                "gpu_shader5",                 40, "GL_ARB_gpu_shader5"},
    {InvalidateData,            "invalidate_data",             43, "GL_ARB_invalidate_subdata"},
    {MirrorClampToEdge,         "mirror_clamp_to_edge",        44,
                                "GL_ARB_texture_mirror_clamp_to_edge GL_EXT_texture_mirror_clamp "
                                "GL_ATI_texture_mirror_once"},
    {MultiBind,                 "multi_bind",                  44, "GL_ARB_multi_bind"},
    {ParallelShaderCompile,     "parallel_shader_compile",     in_no_version,
                                "GL_KHR_parallel_shader_compile GL_ARB_parallel_shader_compile"},
    {ProgramBinary,             "program_binary",              41, "GL_ARB_get_program_binary"},
    {Rgb565,                    "rgb565",                      41, "GL_ARB_ES2_compatibility"},
    {Robustness,                "robustness",                  45, "GL_KHR_robustness GL_ARB_robustness"},
    {S3tc,                      "s3tc",                        in_no_version, "GL_EXT_texture_compression_s3tc"},
    // Until GLSL 4.40 the interpolation qualifiers of both stages must match, and so they cannot be written apart.
    {SeparablePrograms,         "separable_programs",          44, "GL_ARB_separate_shader_objects"},
    // Intel's driver for Windows lists this feature's extension without supporting it, so only the version counts.
    // Source: Magnum, intel-windows-glsl-exposes-unsupported-shading-language-420pack.
    {ShaderBindings,            "shader_bindings",             42, ""},
    {SrgbDecode,                "srgb_decode",                 in_no_version, "GL_EXT_texture_sRGB_decode"},
    // The extension needs layout(binding), and so it is of no use to an older version.
    {StorageBlocks,             "storage_blocks",              43, ""},
    {TextureBarrier,            "texture_barrier",             45, "GL_ARB_texture_barrier GL_NV_texture_barrier"},
    {TextureStorage,            "texture_storage",             42, "GL_ARB_texture_storage"},
    {TextureStorageMultisample, "texture_storage_multisample", 43, "GL_ARB_texture_storage_multisample"},
    {TextureView,               "texture_view",                43, "GL_ARB_texture_view"},
    {VertexAttribBinding,       "vertex_attrib_binding",       43, "GL_ARB_vertex_attrib_binding"},
    {ViewportArray,             "viewport_array",              41, "GL_ARB_viewport_array"},
    // A forward-compatible context, which is the only kind that macOS has, refuses lines wider than one pixel.
    {WideLines,                 "wide_lines",                  least_version, ""},
};
// clang-format on

bool is_llvmpipe(const DriverIdentity& driver) { return driver.renderer.starts_with("llvmpipe"); }

bool only_on_request(const DriverIdentity&) { return false; }

bool is_mesa_or_software(const DriverIdentity& driver) {
    return is_llvmpipe(driver) || driver.version.find("Mesa") != std::string_view::npos ||
           driver.renderer.find("Software Renderer") != std::string_view::npos;
}

bool is_nvidia_or_amd_for_windows(const DriverIdentity& driver) {
    return driver.on_windows && (driver.vendor.starts_with("NVIDIA") || driver.vendor.starts_with("ATI") ||
                                 driver.vendor.starts_with("Advanced Micro Devices"));
}

// The rows without a rule are decided in fault_measurements.cpp, which names their sources. Those for llvmpipe come
// from Reglaze's own tests and benchmarks.
constexpr WorkaroundRow workarounds[] = {
    // A driver may have parallel_shader_compile and still link inside the calls.
    {Workaround::CompileOnOwnThread, "compile_on_own_thread", only_on_request},
    // glGenerateMipmap converts a texture that is stored as sRGB, though it is told not to. Its levels are then drawn.
    {Workaround::DrawSrgbMipmaps, "draw_srgb_mipmaps", nullptr},
    // A blit always decodes such a texture. It is then made to encode too, and frames are drawn to a linear canvas.
    {Workaround::EncodeSrgbBlits, "encode_srgb_blits", nullptr},
    // llvmpipe 22.3 copies from an unbound target without waiting for the draws to it, if earlier draws sample it.
    {Workaround::FinishBeforeReading, "finish_before_reading", is_llvmpipe},
    // llvmpipe's rasteriser threads get no work until a flush. See early_flush.h.
    {Workaround::FlushEarly, "flush_early", is_llvmpipe},
    // Specialised programs never take over from general ones. It is for tests, and for finding faults.
    {Workaround::OnlyGeneralPrograms, "only_general_programs", only_on_request},
    // A borderless window is made one row taller than its monitor. See platform/win32/overhang.h.
    {Workaround::OverhangMonitor, "overhang_monitor", is_nvidia_or_amd_for_windows},
    // llvmpipe makes an upload wait for every draw that samples the texture. See rendering/texture_renaming.h.
    {Workaround::RenameBusyTextures, "rename_busy_textures", is_llvmpipe},
    // llvmpipe stores RGBA, and converts BGRA more slowly than the copy into the stream ring does.
    {Workaround::SwapRedAndBlue, "swap_red_and_blue", is_llvmpipe},
    // An upload to a volume reaches only its first slice.
    {Workaround::UploadSlicesApart, "upload_slices_apart", nullptr},
    // A software driver does most of its compiling at the first draw in each state, and takes longer over a general
    // program than over the specialised one. Mesa links GLSL inside the calls, even with parallel_shader_compile. So
    // general programs are not used.
    {Workaround::WaitForShaders, "wait_for_shaders", is_mesa_or_software},
    // OpenGL 3.3 does not promise that a driver can draw to formats of 16 bits. They are then stored in 32.
    {Workaround::WidenPackedFormats, "widen_packed_formats", nullptr},
};

static_assert(is_indexed_by(features, &FeatureRow::feature));
static_assert(is_indexed_by(workarounds, &WorkaroundRow::workaround));

}  // namespace

std::span<const FeatureRow> feature_table() { return features; }
std::span<const WorkaroundRow> workaround_table() { return workarounds; }

}  // namespace reglaze::gl
