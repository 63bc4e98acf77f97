#include "gl_backend/driver/sampler_cache.h"

#include <algorithm>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/format_table.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_samplers = 1024;
static_assert(sizeof(SamplerKey) == 20, "A key must have no padding");

GLint minification_of(const SamplerState& state) {
    constexpr GLint by_mip[3][2] = {{GL_NEAREST, GL_LINEAR},
                                    {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST},
                                    {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}};
    static_assert(static_cast<int>(Filter::None) == 0 && static_cast<int>(Filter::Linear) == 2);
    return by_mip[static_cast<size_t>(state.mip)][state.minify == Filter::Linear];
}

GLint wrap_mode_of(const DriverInfo& driver, Address address) {
    switch (address) {
    case Address::Wrap: return GL_REPEAT;
    case Address::Mirror: return GL_MIRRORED_REPEAT;
    case Address::Clamp: return GL_CLAMP_TO_EDGE;
    case Address::Border: return GL_CLAMP_TO_BORDER;
    case Address::MirrorOnce: break;
    }
    if (driver.has(Feature::MirrorClampToEdge)) return GL_MIRROR_CLAMP_TO_EDGE;
    log::unsupported("The driver cannot mirror a texture just once, as the caps say; it is mirrored repeatedly");
    return GL_MIRRORED_REPEAT;
}

SamplerName create_sampler(const SamplerKey& key) {
    constexpr std::array<GLenum, 3> axes{GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    const DriverInfo& driver = *driver_info();
    const SamplerState& state = key.state;
    auto name = SamplerName::create(glGenSamplers);
    glSamplerParameteri(*name, GL_TEXTURE_MIN_FILTER, minification_of(state));
    glSamplerParameteri(*name, GL_TEXTURE_MAG_FILTER, state.magnify == Filter::Linear ? GL_LINEAR : GL_NEAREST);
    for (size_t axis = 0; axis < axes.size(); ++axis)
        glSamplerParameteri(*name, axes[axis], wrap_mode_of(driver, state.address[axis]));
    glSamplerParameterf(*name, GL_TEXTURE_LOD_BIAS, state.lod_bias);
    if (key.min_lod) glSamplerParameterf(*name, GL_TEXTURE_MIN_LOD, key.min_lod);
    std::array<float, 4> border{};
    std::transform(state.border.begin(), state.border.end(), border.begin(), [](uint8_t c) { return c / 255.0F; });
    glSamplerParameterfv(*name, GL_TEXTURE_BORDER_COLOR, border.data());
    if (const float anisotropy = std::min<float>(state.anisotropy, driver.max_anisotropy); anisotropy > 1)
        glSamplerParameterf(*name, GL_TEXTURE_MAX_ANISOTROPY, anisotropy);
    if (state.compare) glSamplerParameteri(*name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    if (samplers_decide_srgb(driver) && !key.decodes_srgb)
        glSamplerParameteri(*name, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    return name;
}

}  // namespace

SamplerCache::SamplerCache() : decides_srgb_(samplers_decide_srgb(*driver_info())) {}

GLuint SamplerCache::find(const SamplerKey& key) {
    SamplerName& name = names_[key];
    if (!name) name = create_sampler(key);
    return *name;
}

bool SamplerCache::trim() {
    if (names_.size() < max_samplers) return false;
    names_.clear();
    return true;
}

}  // namespace reglaze::gl
