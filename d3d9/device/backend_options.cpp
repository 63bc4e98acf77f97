#include "d3d9/device/backend_options.h"

#include "d3d9/settings/settings.h"
#include "gl_backend/host/process.h"

namespace reglaze::d3d9 {
namespace {

bool wants_gl_debugging() { return platform::environment("REGLAZE_GL_DEBUG") == "1"; }

unsigned number_of(GlVersion version) {
    constexpr unsigned numbers[] = {0, 33, 40, 41, 42, 43, 44, 45};
    static_assert(numbers[static_cast<size_t>(GlVersion::V4_5)] == 45);
    return numbers[static_cast<size_t>(version)];
}

std::string cache_folder() {
    if (!settings().shader_cache) return "";
    if (!settings().cache_dir.empty()) return settings().cache_dir;
    const std::string caches = platform::user_cache_folder();
    return caches.empty() ? "" : caches + "/reglaze";
}

}  // namespace

gl::DriverOptions driver_options() {
    // The driver's examination maps a buffer too, which a player who has turned mapping off must be spared.
    const char* const mapping = settings().persistent_mapping ? "" : " -buffer_storage";
    return {number_of(settings().gl_version), settings().gl_features + mapping, wants_gl_debugging()};
}

gl::RecorderOptions recorder_options() {
    return {.debug = wants_gl_debugging(),
            .merge_draws = settings().merge_draws,
            .persistent_mapping = settings().persistent_mapping,
            .cache_folder = cache_folder()};
}

}  // namespace reglaze::d3d9
