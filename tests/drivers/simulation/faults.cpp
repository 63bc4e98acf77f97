// Drivers that get calls wrong, as the sources in docs/drivers.md describe.
#include <algorithm>
#include <array>
#include <set>

#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

// Reglaze calls none of these. Callers clean up their own arguments, so one function can stand for any.
const Hook<raise_error> direct_state_access[] = {{"broken_dsa", "glBindTextureUnit"},
                                                 {"broken_dsa", "glTextureSubImage3D"},
                                                 {"broken_dsa", "glCompressedTextureSubImage3D"},
                                                 {"broken_dsa", "glGetTextureImage"},
                                                 {"broken_dsa", "glGetTextureSubImage"},
                                                 {"broken_dsa", "glCopyTextureSubImage3D"},
                                                 {"broken_dsa", "glNamedFramebufferTextureLayer"},
                                                 {"broken_dsa", "glNamedBufferData"},
                                                 {"broken_dsa", "glClearNamedFramebufferfv"}};

void bind_neither_cubes_nor_zero(GLuint first, GLsizei count, const GLuint* names) {
    for (GLsizei index = 0; index < count; ++index) {
        GLint target = GL_TEXTURE_CUBE_MAP;
        if (names[index]) call_system("glGetTextureParameteriv", names[index], GL_TEXTURE_TARGET, &target);
        if (target != GL_TEXTURE_CUBE_MAP) Hook<bind_neither_cubes_nor_zero>::next(first + index, 1, &names[index]);
    }
}
const Hook<bind_neither_cubes_nor_zero> multi_bind("no_cube_binding", "glBindTextures");

void view_in_own_format(GLuint view, GLenum target, GLuint texture, GLenum, GLuint level, GLuint levels, GLuint layer,
                        GLuint layers) {
    GLint format = 0;
    call_system("glGetTextureLevelParameteriv", texture, 0, GL_TEXTURE_INTERNAL_FORMAT, &format);
    Hook<view_in_own_format>::next(view, target, texture, format, level, levels, layer, layers);
}
const Hook<view_in_own_format> views("ignored_view_formats", "glTextureView");

void draw_unless_indices_are_mapped(GLenum mode, GLsizei count, GLenum type, const void* first, GLsizei instances,
                                    GLint base) {
    GLint immutable = 0;
    call_system("glGetBufferParameteriv", GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_IMMUTABLE_STORAGE, &immutable);
    if (!immutable) Hook<draw_unless_indices_are_mapped>::next(mode, count, type, first, instances, base);
}
const Hook<draw_unless_indices_are_mapped> indices("no_mapped_indices", "glDrawElementsInstancedBaseVertex");

void clear_to_garbage(GLuint texture, GLint level, GLenum format, GLenum type, const void*) {
    std::array<GLubyte, 16> garbage{};
    garbage.fill(0x55);
    Hook<clear_to_garbage>::next(texture, level, format, type, garbage.data());
}
const Hook<clear_to_garbage> clears("garbage_clears", "glClearTexImage");

// These are the targets of the draws since the last glFinish.
thread_local std::set<GLint> unfinished_targets;

void note_unfinished_target() {
    GLint target = 0;
    call_system("glGetFramebufferAttachmentParameteriv", GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0,
                GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &target);
    unfinished_targets.insert(target);
}

void finish_draws() {
    unfinished_targets.clear();
    Hook<finish_draws>::next();
}

void copy_wrongly(GLuint from, GLenum from_kind, GLint from_level, GLint from_x, GLint from_y, GLint from_z, GLuint to,
                  GLenum to_kind, GLint to_level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height,
                  GLsizei depth) {
    if (unfinished_targets.contains(static_cast<GLint>(from))) return;
    std::array<GLint, 4> box{x, y, width, height};
    if (has_trait("scissored_copies") && call_system<GLboolean>("glIsEnabled", GL_SCISSOR_TEST))
        call_system("glGetIntegerv", GL_SCISSOR_BOX, box.data());
    const GLint left = std::max(x, box[0]), right = std::min(x + width, box[0] + box[2]);
    const GLint top = std::max(y, box[1]), bottom = std::min(y + height, box[1] + box[3]);
    if (left >= right || top >= bottom) return;
    Hook<copy_wrongly>::next(from, from_kind, from_level, from_x + left - x, from_y + top - y, from_z, to, to_kind,
                             to_level, left, top, z, right - left, bottom - top, depth);
}
const DrawHook<note_unfinished_target> late_draws("late_draws");
const Hook<finish_draws> finish("late_draws", "glFinish");
const Hook<copy_wrongly> copies[] = {{"late_draws", "glCopyImageSubData"}, {"scissored_copies", "glCopyImageSubData"}};

GLint attachment_property(GLenum framebuffer, GLenum property) {
    GLint value = 0;
    call_system("glGetFramebufferAttachmentParameteriv", framebuffer, GL_COLOR_ATTACHMENT0,
                GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &value);
    if (value)
        call_system("glGetFramebufferAttachmentParameteriv", framebuffer, GL_COLOR_ATTACHMENT0, property, &value);
    return value;
}

// The decoded picture goes by way of a linear renderbuffer, from which Mesa copies it unchanged.
void blit_decoding(GLint left, GLint top, GLint right, GLint bottom, GLint x0, GLint y0, GLint x1, GLint y1,
                   GLbitfield mask, GLenum filter) {
    const auto blit = Hook<blit_decoding>::next;
    if (attachment_property(GL_READ_FRAMEBUFFER, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) != GL_SRGB ||
        call_system<GLboolean>("glIsEnabled", GL_FRAMEBUFFER_SRGB))
        return blit(left, top, right, bottom, x0, y0, x1, y1, mask, filter);
    const GLint source = system_integer(GL_READ_FRAMEBUFFER_BINDING),
                target = system_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    const bool scissored = call_system<GLboolean>("glIsEnabled", GL_SCISSOR_TEST);
    GLuint storage = 0, between = 0;
    call_system("glGenRenderbuffers", 1, &storage);
    call_system("glBindRenderbuffer", GL_RENDERBUFFER, storage);
    call_system("glRenderbufferStorage", GL_RENDERBUFFER, GL_RGBA8, right, bottom);
    call_system("glGenFramebuffers", 1, &between);
    call_system("glBindFramebuffer", GL_DRAW_FRAMEBUFFER, between);
    call_system("glFramebufferRenderbuffer", GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, storage);
    call_system("glDisable", GL_SCISSOR_TEST);
    call_system("glEnable", GL_FRAMEBUFFER_SRGB);
    blit(left, top, right, bottom, left, top, right, bottom, mask, GL_NEAREST);
    call_system("glDisable", GL_FRAMEBUFFER_SRGB);
    if (scissored) call_system("glEnable", GL_SCISSOR_TEST);
    call_system("glBindFramebuffer", GL_READ_FRAMEBUFFER, between);
    call_system("glBindFramebuffer", GL_DRAW_FRAMEBUFFER, target);
    blit(left, top, right, bottom, x0, y0, x1, y1, mask, filter);
    call_system("glBindFramebuffer", GL_READ_FRAMEBUFFER, source);
    call_system("glDeleteFramebuffers", 1, &between);
    call_system("glDeleteRenderbuffers", 1, &storage);
}
const Hook<blit_decoding> blits("decoding_blits", "glBlitFramebuffer");

template <class Object>
void set_all_but_srgb_decode(Object object, GLenum name, GLint value) {
    if (name != GL_TEXTURE_SRGB_DECODE_EXT) Hook<set_all_but_srgb_decode<Object>>::next(object, name, value);
}
const Hook<set_all_but_srgb_decode<GLint>> mipmaps("decoding_mipmaps", "glTexParameteri");
const Hook<set_all_but_srgb_decode<GLuint>> samplers("decoding_samplers", "glSamplerParameteri");

void upload_first_slice(GLenum target, GLint level, GLint x, GLint y, GLint z, GLsizei width, GLsizei height,
                        GLsizei depth, GLenum format, GLenum type, const void* data) {
    if (!system_integer(GL_PIXEL_UNPACK_BUFFER_BINDING)) depth = 1;
    Hook<upload_first_slice>::next(target, level, x, y, z, width, height, depth, format, type, data);
}
const Hook<upload_first_slice> slices("first_slice_only", "glTexSubImage3D");

GLenum refuse_packed_targets(GLenum framebuffer) {
    const GLint red_bits = attachment_property(framebuffer, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE);
    return red_bits && red_bits < 8 ? GL_FRAMEBUFFER_UNSUPPORTED : Hook<refuse_packed_targets>::next(framebuffer);
}
const Hook<refuse_packed_targets> packed_targets("no_packed_targets", "glCheckFramebufferStatus");

// No real driver is known to do this. It gives a test an error whenever it wants one.
void refuse_slope_bias(GLfloat slope, GLfloat units) {
    if (slope != 0) return raise_error();
    Hook<refuse_slope_bias>::next(slope, units);
}
const Hook<refuse_slope_bias> slope_bias("refuses_slope_bias", "glPolygonOffset");

}  // namespace
}  // namespace reglaze::simulation
