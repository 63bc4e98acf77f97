#include "gl_backend/driver/examination.h"

#include <glad/gl.h>

#include <algorithm>
#include <set>
#include <vector>

#include "gl_backend/driver/feature_table.h"
#include "gl_backend/driver/functions.h"
#include "gl_backend/driver/measurements.h"
#include "gl_backend/host/ascii.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/process.h"

namespace reglaze::gl {
namespace {

using Names = std::set<std::string, std::less<>>;

std::string text_of(const GLubyte* text) { return text ? reinterpret_cast<const char*>(text) : ""; }

uint32_t integer_of(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return static_cast<uint32_t>(std::max(value, 0));
}

std::vector<std::string_view> words_of(std::string_view text) {
    constexpr std::string_view separators = " \t,";
    std::vector<std::string_view> words;
    for (size_t start = 0; (start = text.find_first_not_of(separators, start)) != text.npos;) {
        words.push_back(text.substr(start, text.find_first_of(separators, start) - start));
        start += words.back().size();
    }
    return words;
}

// Both "4.5 (Core Profile)" and "4.50" give 45.
unsigned version_in(std::string_view text) {
    const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
    if (text.size() < 3 || !is_digit(text[0]) || text[1] != '.' || !is_digit(text[2])) return 0;
    return (text[0] - '0') * 10 + (text[2] - '0');
}

Names listed_extensions() {
    Names names;
    for (GLuint index = 0, count = integer_of(GL_NUM_EXTENSIONS); index < count; ++index)
        names.insert(text_of(glGetStringi(GL_EXTENSIONS, index)));
    return names;
}

// Wine's WoW64 mode reports version 4.3 for a driver that has 4.5, so the version alone never rules a feature out.
EnumSet<Feature> offered_features(unsigned version, unsigned max_version) {
    const Names extensions = listed_extensions();
    EnumSet<Feature> offered;
    for (const FeatureRow& row : feature_table()) {
        const bool listed =
            std::ranges::any_of(words_of(row.extensions), [&](auto name) { return extensions.contains(name); });
        // That mode also hides this extension. A persistent mapping then gives a truncated pointer, and not null.
        const bool included =
            row.version != in_no_version && version >= row.version && row.feature != Feature::BufferStorage;
        offered.set(row.feature, (listed || included) && row.version <= max_version);
    }
    return offered;
}

void withdraw_unusable_features(EnumSet<Feature>& features, unsigned glsl_version) {
    const auto require = [&](Feature feature, bool condition) {
        features.set(feature, features.contains(feature) && condition);
    };
    require(Feature::ShaderBindings, glsl_version >= 42);
    require(Feature::SeparablePrograms, glsl_version >= 44 && features.contains(Feature::ShaderBindings));
    require(Feature::StorageBlocks, glsl_version >= 43 && features.contains(Feature::ShaderBindings));
    if (features.contains(Feature::StorageBlocks))
        require(Feature::StorageBlocks, integer_of(GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS));
    if (features.contains(Feature::ProgramBinary))
        require(Feature::ProgramBinary, integer_of(GL_NUM_PROGRAM_BINARY_FORMATS));
    // Only immutable storage can have views.
    require(Feature::TextureView,
            features.contains(Feature::TextureStorage) && features.contains(Feature::TextureStorageMultisample));
}

// What the setting gl_features asks for.
struct Overrides {
    EnumSet<Feature> features_on, features_off;
    EnumSet<Workaround> workarounds_on, workarounds_off;

    explicit Overrides(const std::string& typed) {
        const std::string text = ascii::lower_case(typed);
        for (std::string_view name : words_of(text)) {
            const bool off = name.starts_with('-');
            if (off || name.starts_with('+')) name.remove_prefix(1);
            if (const auto row = std::ranges::find(feature_table(), name, &FeatureRow::name);
                row != feature_table().end())
                (off ? features_off : features_on).set(row->feature, true);
            else if (const auto other = std::ranges::find(workaround_table(), name, &WorkaroundRow::name);
                     other != workaround_table().end())
                (off ? workarounds_off : workarounds_on).set(other->workaround, true);
            else
                log::warning("gl_features: there is no feature or workaround named \"{}\"", name);
        }
    }
};

// A plus sign lifts the cap on the version and overrules a measurement, but it cannot add what the driver lacks.
void choose_features(DriverInfo& driver, const Overrides& overrides, unsigned max_version, unsigned glsl_version) {
    const unsigned version = version_in(driver.version);
    const EnumSet<Feature> offered = offered_features(version, UINT32_MAX),
                           capped = offered_features(version, max_version);
    for (const FeatureRow& row : feature_table()) {
        const bool wanted = (overrides.features_on.contains(row.feature) ? offered : capped).contains(row.feature);
        driver.features.set(row.feature,
                            wanted && !overrides.features_off.contains(row.feature) && load_functions(row.feature));
    }
    withdraw_unusable_features(driver.features, glsl_version);
}

void choose_workarounds(DriverInfo& driver) {
    const DriverIdentity identity{driver.vendor, driver.renderer, driver.version, platform::on_windows_itself()};
    for (const WorkaroundRow& row : workaround_table())
        driver.workarounds.set(row.workaround, row.applies && row.applies(identity));
}

void apply_overrides(DriverInfo& driver, const Overrides& overrides, const EnumSet<Feature>& before_measuring) {
    for (const FeatureRow& row : feature_table()) {
        if (!overrides.features_on.contains(row.feature)) continue;
        driver.features.set(row.feature, before_measuring.contains(row.feature));
        if (!driver.has(row.feature)) log::warning("gl_features: {} cannot be used with this driver", row.name);
    }
    for (const WorkaroundRow& row : workaround_table()) {
        if (overrides.workarounds_on.contains(row.workaround)) driver.workarounds.set(row.workaround, true);
        if (overrides.workarounds_off.contains(row.workaround)) driver.workarounds.set(row.workaround, false);
    }
}

void read_limits(DriverInfo& driver) {
    driver.max_texture_size = std::min({integer_of(GL_MAX_TEXTURE_SIZE), integer_of(GL_MAX_CUBE_MAP_TEXTURE_SIZE),
                                        integer_of(GL_MAX_RENDERBUFFER_SIZE)});
    driver.max_volume_size = integer_of(GL_MAX_3D_TEXTURE_SIZE);
    driver.max_samples =
        std::max(1U, std::min(integer_of(GL_MAX_COLOR_TEXTURE_SAMPLES), integer_of(GL_MAX_DEPTH_TEXTURE_SAMPLES)));
    driver.uniform_alignment = std::max(16U, integer_of(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT));
    if (driver.has(Feature::StorageBlocks))
        driver.uniform_alignment =
            std::max(driver.uniform_alignment, integer_of(GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT));
    if (driver.has(Feature::Anisotropy)) glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY, &driver.max_anisotropy);
    std::array<float, 2> point_sizes{1, 1};
    glGetFloatv(GL_POINT_SIZE_RANGE, point_sizes.data());
    driver.max_point_size = point_sizes[1];
}

shader::GlslTarget glsl_target_of(const DriverInfo& driver, unsigned glsl_version) {
    // The position, the point size and six clip distances may take three vectors of what a vertex shader can write.
    constexpr uint32_t built_in_vectors = 3;
    const uint32_t vectors = std::max(integer_of(GL_MAX_VERTEX_OUTPUT_COMPONENTS), 64U) / 4 - built_in_vectors;
    return {
        .version = static_cast<uint16_t>(std::min(glsl_version, 45U) * 10),
        .separable = driver.has(Feature::SeparablePrograms),
        .bindings = driver.has(Feature::ShaderBindings),
        .gpu_shader5 = driver.has(Feature::GpuShader5),
        .storage_blocks = driver.has(Feature::StorageBlocks),
        .zero_to_one_depth = driver.has(Feature::ClipControl),
        .varyings = static_cast<uint8_t>(std::min<uint32_t>(vectors, shader::GlslTarget{}.varyings)),
    };
}

}  // namespace

std::optional<DriverInfo> examine_current_context(const DriverOptions& options) {
    const char* missing = load_core_functions();
    DriverInfo driver;
    if (glGetString)
        driver = {text_of(glGetString(GL_VENDOR)), text_of(glGetString(GL_RENDERER)), text_of(glGetString(GL_VERSION))};
    if (version_in(driver.version) < least_version) {
        log::no_device("OpenGL 3.3 is needed, but the {}-bit driver offers only {} on {}", sizeof(void*) * 8,
                       driver.version, driver.renderer);
        return std::nullopt;
    }
    if (missing) {
        log::no_device("The driver for {} offers OpenGL {} but lacks {}", driver.renderer, driver.version, missing);
        return std::nullopt;
    }

    const unsigned max_version = options.max_version ? std::max(options.max_version, least_version) : UINT32_MAX;
    const unsigned glsl_version =
        std::clamp(version_in(text_of(glGetString(GL_SHADING_LANGUAGE_VERSION))), least_version, max_version);
    const Overrides overrides(options.overrides);
    choose_features(driver, overrides, max_version, glsl_version);
    choose_workarounds(driver);
    read_limits(driver);

    const EnumSet<Feature> before_measuring = driver.features;
    measure(driver);
    apply_overrides(driver, overrides, before_measuring);
    driver.glsl = glsl_target_of(driver, glsl_version);
    unload_functions_except(driver.features);
    check_first_calls(options.debug && !driver.has(Feature::DebugOutput));
    return driver;
}

}  // namespace reglaze::gl
