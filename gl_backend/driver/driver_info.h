// Everything that is known about the driver. It is filled in once for each process and never changes, so any thread
// may read it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "gl_backend/commands/format.h"
#include "gl_backend/driver/features.h"
#include "shader_translate/glsl/target.h"

namespace reglaze::gl {

// How a driver covers pixels, where OpenGL leaves it a choice.
struct Rasterization {
    bool fractional_viewports = true;
    // This is the least move, in pixels, that makes triangles own the centres on their left and top edges and no
    // others.
    float nudge_x = 0, nudge_y = 0;
    bool operator==(const Rasterization&) const = default;
};

struct DriverInfo {
    std::string vendor, renderer, version;
    EnumSet<Feature> features;
    EnumSet<Workaround> workarounds;
    shader::GlslTarget glsl;

    uint32_t max_texture_size = 0, max_volume_size = 0;
    uint32_t max_samples = 1;          // This holds for the usual colour and depth formats.
    uint32_t uniform_alignment = 256;  // This holds for both uniform and storage blocks.
    float max_anisotropy = 1, max_point_size = 1;

    Rasterization rasterization;
    // One unit of glPolygonOffset moves a depth of each format by this much.
    std::array<float, static_cast<size_t>(Format::Count)> depth_bias_units{};
    // A target of each format can have this many samples, and every lower power of two.
    std::array<uint8_t, static_cast<size_t>(Format::Count)> max_samples_by_format{};

    bool has(Feature feature) const { return features.contains(feature); }
    bool needs(Workaround workaround) const { return workarounds.contains(workaround); }

    // The layers above the backend ask these, to withdraw from the caps what cannot be had.
    bool supports_s3tc() const { return has(Feature::S3tc); }
    bool supports_depth_bounds() const { return has(Feature::DepthBounds); }
    bool supports_mirror_once() const { return has(Feature::MirrorClampToEdge); }
    bool supports_srgb() const { return has(Feature::TextureView) || has(Feature::SrgbDecode); }

    // Without image copies, each copy would go through framebuffers, which makes llvmpipe wait all the same.
    bool renames_busy_textures() const { return needs(Workaround::RenameBusyTextures) && has(Feature::CopyImage); }
    bool can_blit_srgb_to_window() const { return !needs(Workaround::EncodeSrgbBlits); }
    bool uses_general_programs() const {
        return !needs(Workaround::WaitForShaders) || needs(Workaround::OnlyGeneralPrograms);
    }
    bool prefers_rgba_uploads() const { return needs(Workaround::SwapRedAndBlue); }
};

struct DriverOptions {
    unsigned max_version = 0;  // With 41, nothing newer than OpenGL 4.1 is used. Zero sets no limit.
    std::string overrides;     // These are names of features and workarounds, each after a plus or a minus sign.
    bool debug = false;        // Every GL error is logged, and not only the first ones.
};

// Has an effect only before the first call of driver_info(). Throws std::bad_alloc.
void set_driver_options(const DriverOptions& options);

// The first call examines the driver. If Reglaze cannot use it, the result is empty and the player has been told why.
const std::optional<DriverInfo>& driver_info();

// Returns lines of text that name the driver, its features and the workarounds in use.
std::string describe(const DriverInfo& driver);

}  // namespace reglaze::gl
