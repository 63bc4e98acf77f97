#include "gl_backend/rendering/sampler_cache.h"

#include <algorithm>

#include "gl_backend/driver/context.h"

namespace reglaze::gl {
namespace {

constexpr size_t max_samplers = 1024;
static_assert(sizeof(SamplerState) == 16, "a key must have no padding");

GLint minification(const SamplerState& state) {
    constexpr GLint by_mip[3][2] = {{GL_NEAREST, GL_LINEAR},
                                    {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST},
                                    {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}};
    return by_mip[static_cast<size_t>(state.mip)][state.minify == Filter::Linear];
}

SamplerName create_sampler(const SamplerState& state) {
    constexpr std::array<GLint, 5> modes{GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER,
                                         GL_MIRROR_CLAMP_TO_EDGE};
    constexpr std::array<GLenum, 3> axes{GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    auto name = SamplerName::create(glCreateSamplers);
    glSamplerParameteri(*name, GL_TEXTURE_MIN_FILTER, minification(state));
    glSamplerParameteri(*name, GL_TEXTURE_MAG_FILTER, state.magnify == Filter::Linear ? GL_LINEAR : GL_NEAREST);
    for (size_t axis = 0; axis < axes.size(); ++axis)
        glSamplerParameteri(*name, axes[axis], modes[static_cast<size_t>(state.address[axis])]);
    glSamplerParameterf(*name, GL_TEXTURE_LOD_BIAS, state.lod_bias);
    std::array<float, 4> border{};
    std::transform(state.border.begin(), state.border.end(), border.begin(), [](uint8_t c) { return c / 255.0F; });
    glSamplerParameterfv(*name, GL_TEXTURE_BORDER_COLOR, border.data());
    if (const float anisotropy = std::min<float>(state.anisotropy, driver_info()->max_anisotropy); anisotropy > 1)
        glSamplerParameterf(*name, GL_TEXTURE_MAX_ANISOTROPY, anisotropy);
    if (state.compare) glSamplerParameteri(*name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    return name;
}

}  // namespace

GLuint SamplerCache::find(const SamplerState& state) {
    SamplerName& name = names_[state];
    if (!name) name = create_sampler(state);
    return *name;
}

bool SamplerCache::trim() {
    if (names_.size() < max_samplers) return false;
    names_.clear();
    return true;
}

}  // namespace reglaze::gl
