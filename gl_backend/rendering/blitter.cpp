#include "gl_backend/rendering/blitter.h"

namespace reglaze::gl {
namespace {

// Attribute 0 is the source rectangle, and attribute 1 holds the centres of its outermost texels.
constexpr const char* cover_source = R"(#version 330 core
layout(location = 0) in vec4 source;
layout(location = 1) in vec4 centres;
out vec2 coordinates;
flat out vec4 limits;
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    coordinates = source.xy + corner * source.zw;
    limits = centres;
    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
})";

constexpr const char* lookup_declarations = R"(uniform sampler2D s1;
layout(location = 0) out vec4 color;
vec4 look_up(float value) { return texelFetch(s1, ivec2(value * float(textureSize(s1, 0).x - 1) + 0.5, 0), 0); })";
constexpr const char* lookup_statement = "color = vec4(look_up(texel.r).r, look_up(texel.g).g, look_up(texel.b).b, 1);";

Program copy_program(uint16_t samplers, const char* declarations, const char* statement) {
    const std::string source = std::string(R"(#version 330 core
in vec2 coordinates;
flat in vec4 limits;
uniform sampler2D s0;
)") + declarations + R"(
void main() {
    vec4 texel = textureLod(s0, clamp(coordinates, limits.xy, limits.zw), 0.0);
    )" + statement + "\n}";
    return {.stage = Stage::Pixel, .uses = {.samplers = samplers}, .source = source};
}

bool is_color(Image image) { return layout_of(image.texture->desc.format).aspect == Aspect::Color; }

TextureDesc describe_2d_like(Image image) {
    const Box box = box_of(image.extent());
    const TextureDesc& desc = image.texture->desc;
    return {.format = desc.format, .swizzle = desc.swizzle, .width = box.width, .height = box.height};
}

}  // namespace

Blitter::Blitter(StateCache& state, QueryTracker& queries, ImageCopier& copier)
    : state_(state),
      queries_(queries),
      copier_(copier),
      cover_{.stage = Stage::Vertex, .source = cover_source},
      copy_color_(copy_program(0b01, "layout(location = 0) out vec4 color;", "color = texel;")),
      look_up_color_(copy_program(0b11, lookup_declarations, lookup_statement)),
      copy_depth_(copy_program(0b01, "", "gl_FragDepth = texel.x;")) {}

void Blitter::copy(Image to, const Box& to_box, Image from, const Box& from_box) {
    wait_for_draws_if_needed();
    if (to != from || from.texture->desc.kind == TextureKind::Volume) return copier_.copy(to, to_box, from, from_box);
    // The regions may overlap, which GL leaves undefined.
    TextureDesc desc = describe_2d_like(from);
    desc.samples = from.texture->desc.samples;
    const ScratchTexture between(state_, desc);
    copier_.copy(between.image(), from_box, from, from_box);
    copier_.copy(to, to_box, between.image(), from_box);
}

ScratchTexture Blitter::plain_copy(Image image) {
    wait_for_draws_if_needed();
    ScratchTexture scratch(state_, describe_2d_like(image));
    const Rect whole = image.extent();
    if (image.texture->desc.samples > 1)
        copier_.blit_framebuffer(scratch.image(), whole, image, whole);
    else
        copier_.copy(scratch.image(), {}, image, box_of(whole));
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
    const bool resolves = same_bits && to_rect == from_rect && target.samples == 1;
    if (!resolves && (source.samples > 1 || to == from)) {
        const ScratchTexture plain = plain_copy(from);
        return blit(to, to_rect, plain.image(), from_rect, filter);
    }
    if (resolves || (same_format && !is_color(from) && (same_size || target.samples == 1))) {
        wait_for_draws_if_needed();
        return copier_.blit_framebuffer(to, to_rect, from, from_rect);
    }
    blit_by_drawing(to, to_rect, from, from_rect, filter, {});
}

void Blitter::blit_by_drawing(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter,
                              const Effect& effect) {
    if (from.texture->desc.kind != TextureKind::Texture2D || from.texture == to.texture) {
        const ScratchTexture plain = plain_copy(from);
        return blit_by_drawing(to, to_rect, plain.image(), from_rect, filter, effect);
    }
    const auto real = [](int32_t value) { return static_cast<float>(value); };
    const Filter texels = filter == BlitFilter::Linear && is_color(to) ? Filter::Linear : Filter::Nearest;
    DrawState state{
        .targets = targets_of(to),
        .viewport = {real(to_rect.x), real(to_rect.y), real(to_rect.width), real(to_rect.height), 0, 1, to_rect},
        .blend = {.enabled = effect.blend, .color = {BlendFactor::SourceAlpha, BlendFactor::InverseSourceAlpha}},
        .depth_stencil = {.depth_test = !is_color(to)},
        .vertex_program = &cover_,
        .pixel_program = effect.lookup  ? &look_up_color_
                         : is_color(to) ? &copy_color_
                                        : &copy_depth_,
    };
    state.textures[0] = {.texture = from.texture, .min_level = from.level};
    state.textures[1] = {effect.lookup};
    state.samplers[0] = {texels, texels, from.level ? Filter::Nearest : Filter::None, {Address::Clamp, Address::Clamp}};
    draw_quad(state, from_rect, from.extent());
}

// This leaves the game's state and its queries as they were.
void Blitter::draw_quad(const DrawState& state, const Rect& source, const Rect& source_extent) {
    queries_.pause();
    const DrawState of_game = state_.wanted();
    state_.set_all(state);
    if (state_.apply()) {
        const float across = 1.0F / source_extent.width, down = 1.0F / source_extent.height;
        const Rect& r = source;
        glVertexAttrib4f(0, r.x * across, r.y * down, r.width * across, r.height * down);
        glVertexAttrib4f(1, (r.x + 0.5F) * across, (r.y + 0.5F) * down, (r.x + r.width - 0.5F) * across,
                         (r.y + r.height - 0.5F) * down);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        for (const GLuint location : {0, 1}) glVertexAttrib4f(location, 0, 0, 0, 0);
    }
    state_.set_all(of_game);
}

void Blitter::fill_edges(Texture& texture) {
    const Box all = texture.desc.box(0);
    const uint32_t first_drawn = texture.desc.scale / 2;
    for (uint32_t missed = 0; missed < first_drawn; ++missed) {
        copier_.copy({&texture}, {.x = missed}, {&texture}, {.x = first_drawn, .width = 1, .height = all.height});
        copier_.copy({&texture}, {.y = missed}, {&texture}, {.y = first_drawn, .width = all.width, .height = 1});
    }
}

void Blitter::generate_mipmaps(Texture& texture, BlitFilter filter) {
    const TextureDesc& desc = texture.desc;
    if (texture.object->reset_base_level()) state_.rebind(&texture);
    const bool can_draw = desc.kind != TextureKind::Volume && layout_of(desc.format).renderable;
    if (!can_draw || (filter == BlitFilter::Linear && texture.object->generates_exact_mipmaps())) {
        queries_.pause();
        return texture.object->generate_mipmaps();
    }
    for (uint8_t face = 0; face < desc.faces(); ++face)
        for (uint8_t level = 1; level < desc.levels; ++level) {
            const Image to{&texture, level, face}, from{&texture, static_cast<uint8_t>(level - 1), face};
            blit_by_drawing(to, to.extent(), from, from.extent(), filter, {});
        }
}

}  // namespace reglaze::gl
