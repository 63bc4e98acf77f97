#include "gl_backend/rendering/blitter.h"

#include "gl_backend/rendering/internal_draw.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

// Attribute 0 is the source rectangle, and attribute 1 the centres of its outermost texels.
constexpr const char* cover_source = R"(#version 450
layout(location = 0) in vec4 source;
layout(location = 1) in vec4 centres;
layout(location = 0) out vec2 coordinates;
layout(location = 1) flat out vec4 limits;
out gl_PerVertex { vec4 gl_Position; };
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    coordinates = source.xy + corner * source.zw;
    limits = centres;
    gl_Position = vec4(corner * 2 - 1, 0, 1);
})";

std::string copy_source(const char* output, const char* statement) {
    return std::string(R"(#version 450
layout(location = 0) in vec2 coordinates;
layout(location = 1) flat in vec4 limits;
layout(binding = 0) uniform sampler2D image;
)") + output +
           R"(
void main() {
    vec4 texel = textureLod(image, clamp(coordinates, limits.xy, limits.zw), 0);
    )" + statement +
           "\n}";
}

constexpr const char* lookup_declarations = R"(layout(binding = 1) uniform sampler2D table;
layout(location = 0) out vec4 color;
vec4 look_up(float value) { return texelFetch(table, ivec2(value * (textureSize(table, 0).x - 1) + 0.5, 0), 0); })";
constexpr const char* lookup_statement = "color = vec4(look_up(texel.r).r, look_up(texel.g).g, look_up(texel.b).b, 1);";

bool is_color(Image image) { return layout_of(image.texture->desc.format).aspect == Aspect::Color; }

TextureDesc like_2d(Image image) {
    const Box box = box_of(image.texture->desc.extent(image.level));
    const TextureDesc& desc = image.texture->desc;
    return {.format = desc.format, .swizzle = desc.swizzle, .width = box.width, .height = box.height};
}

}  // namespace

Blitter::Blitter(StateCache& state, QueryTracker& queries)
    : state_(state),
      queries_(queries),
      cover_{.stage = Stage::Vertex, .source = cover_source},
      copy_color_{.stage = Stage::Pixel,
                  .source = copy_source("layout(location = 0) out vec4 color;", "color = texel;")},
      look_up_color_{.stage = Stage::Pixel, .source = copy_source(lookup_declarations, lookup_statement)},
      copy_depth_{.stage = Stage::Pixel, .source = copy_source("", "gl_FragDepth = texel.x;")} {}

void Blitter::copy(Image to, const Box& to_box, Image from, const Box& from_box) {
    await_draws();
    if (to != from || from.texture->desc.kind == TextureKind::Volume) return copy_image(to, to_box, from, from_box);
    // The regions may overlap, which GL leaves undefined.
    TextureDesc desc = like_2d(from);
    desc.samples = from.texture->desc.samples;
    const ScratchTexture between(state_, desc);
    copy_image(between.image(), from_box, from, from_box);
    copy_image(to, to_box, between.image(), from_box);
}

ScratchTexture Blitter::single_sampled(Image image) {
    await_draws();
    ScratchTexture scratch(state_, like_2d(image));
    const Rect whole = image.texture->desc.extent(image.level);
    if (image.texture->desc.samples > 1)
        blit_framebuffer(scratch.image(), whole, image, whole);
    else
        copy_image(scratch.image(), {}, image, box_of(whole));
    return scratch;
}

void Blitter::blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter) {
    const TextureDesc &source = from.texture->desc, &target = to.texture->desc;
    const bool same_format = source.format == target.format;
    const bool same_bits =
        same_format && (!is_color(from) || source.swizzle == target.swizzle || source.swizzle == identity_swizzle);
    const bool same_size = to_rect.width == from_rect.width && to_rect.height == from_rect.height;
    if (same_bits && same_size && source.samples == target.samples)
        return copy(to, box_of(to_rect), from, box_of(from_rect));
    if (same_bits && to_rect == from_rect && target.samples == 1) return blit_framebuffer(to, to_rect, from, from_rect);
    if (source.samples > 1 || to == from) {
        const ScratchTexture plain = single_sampled(from);
        return blit(to, to_rect, plain.image(), from_rect, filter);
    }
    if (same_format && !is_color(from) && (same_size || target.samples == 1))
        return blit_framebuffer(to, to_rect, from, from_rect);
    blit_by_drawing(to, to_rect, from, from_rect, filter, {});
}

void Blitter::blit_framebuffer(Image to, const Rect& to_rect, Image from, const Rect& from_rect) {
    const GLuint source = state_.framebuffers.find(from);
    if (!source || !state_.prepare_clear(targets_of(to), to_rect)) return;
    queries_.pause();
    await_draws();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBlitFramebuffer(from_rect.x, from_rect.y, from_rect.x + from_rect.width, from_rect.y + from_rect.height,
                      to_rect.x, to_rect.y, to_rect.x + to_rect.width, to_rect.y + to_rect.height,
                      is_color(from) ? GL_COLOR_BUFFER_BIT : GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
}

DrawState Blitter::covering(Image to, const Rect& rect, Program& pixel_program) {
    const auto real = [](int32_t value) { return static_cast<float>(value); };
    return {
        .targets = targets_of(to),
        .viewport = {real(rect.x), real(rect.y), real(rect.width), real(rect.height), 0, 1, rect},
        .depth_stencil = {.depth_test = !is_color(to)},
        .vertex_program = &cover_,
        .pixel_program = &pixel_program,
    };
}

void Blitter::blit_by_drawing(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter,
                              const Effect& effect) {
    DrawState state = covering(to, to_rect, effect.lookup ? look_up_color_ : is_color(to) ? copy_color_ : copy_depth_);
    state.blend = {.enabled = effect.blend, .color = {BlendFactor::SourceAlpha, BlendFactor::InverseSourceAlpha}};
    state.textures[1] = {effect.lookup};
    const Filter texels = filter == BlitFilter::Linear && is_color(to) ? Filter::Linear : Filter::Nearest;
    state.samplers[0] = {.minify = texels, .magnify = texels, .address = {Address::Clamp, Address::Clamp}};
    draw_internal_quad(state_, queries_, state, [&] {
        const Rect extent = from.texture->desc.extent(from.level);
        const float across = 1.0F / extent.width, down = 1.0F / extent.height;
        const Rect& r = from_rect;
        glVertexAttrib4f(0, r.x * across, r.y * down, r.width * across, r.height * down);
        glVertexAttrib4f(1, (r.x + 0.5F) * across, (r.y + 0.5F) * down, (r.x + r.width - 0.5F) * across,
                         (r.y + r.height - 0.5F) * down);
        glBindTextureUnit(0, from.texture->object->image_view(from.level, from.face));
    });
    glBindTextureUnit(0, 0);
}

void Blitter::fill_edges(Texture& texture) {
    const Box all = box_of(texture.desc.extent(0));
    const uint32_t first_drawn = texture.desc.scale / 2;
    for (uint32_t missed = 0; missed < first_drawn; ++missed) {
        copy_image({&texture}, {.x = missed}, {&texture}, {.x = first_drawn, .width = 1, .height = all.height});
        copy_image({&texture}, {.y = missed}, {&texture}, {.y = first_drawn, .width = all.width, .height = 1});
    }
}

void Blitter::generate_mipmaps(Texture& texture, BlitFilter filter) {
    const TextureDesc& desc = texture.desc;
    if (filter == BlitFilter::Linear || desc.kind == TextureKind::Volume || !layout_of(desc.format).renderable) {
        queries_.pause();
        return glGenerateTextureMipmap(texture.object->name());
    }
    for (uint8_t face = 0; face < texture.desc.faces(); ++face)
        for (uint8_t level = 1; level < desc.levels; ++level) {
            const auto above = static_cast<uint8_t>(level - 1);
            blit_by_drawing({&texture, level, face}, texture.desc.extent(level), {&texture, above, face},
                            texture.desc.extent(above), filter, {});
        }
}

}  // namespace reglaze::gl
