#include "gl_backend/driver/texture_units.h"

#include <bit>
#include <utility>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/bits.h"

namespace reglaze::gl {

TextureUnits::TextureUnits() : multi_bind_(driver_info()->has(Feature::MultiBind)) {}

void TextureUnits::bind(unsigned unit, GLenum target, GLuint name) {
    if (std::exchange(names_[unit], name) == name) return;
    targets_[unit] = name ? target : GL_NONE;
    changed_ |= 1U << unit;
}

void TextureUnits::activate(unsigned unit) {
    if (std::exchange(active_, unit) != unit) glActiveTexture(GL_TEXTURE0 + unit);
}

void TextureUnits::apply_changes() {
    const uint32_t changed = std::exchange(changed_, 0);
    for (const unsigned unit : SetBits(changed)) {
        // A unit has a binding for each kind of texture. An older one of another kind must not stay in its place.
        const GLenum previous = std::exchange(bound_targets_[unit], targets_[unit]);
        if (previous && previous != targets_[unit] && (!multi_bind_ || names_[unit])) {
            activate(unit);
            glBindTexture(previous, 0);
        }
        if (multi_bind_ || !names_[unit]) continue;
        activate(unit);
        glBindTexture(targets_[unit], names_[unit]);
    }
    if (!multi_bind_) return;
    for (uint32_t left = changed; left;) {
        const unsigned first = std::countr_zero(left), count = std::countr_one(left >> first);
        glBindTextures(first, static_cast<GLsizei>(count), &names_[first]);
        left &= ~0U << (first + count);
    }
}

void TextureUnits::bind_for_editing(GLenum target, GLuint name) {
    activate(editing_unit);
    if (std::exchange(edited_, name) != name) glBindTexture(target, name);
}

void TextureUnits::forget(GLuint name) {
    if (edited_ == name) edited_ = 0;
    for (unsigned unit = 0; unit < names_.size(); ++unit) {
        if (names_[unit] != name) continue;
        names_[unit] = targets_[unit] = 0;
        if (!(changed_ >> unit & 1)) bound_targets_[unit] = GL_NONE;
    }
}

void TextureUnits::invalidate() {
    edited_ = active_ = unknown;
    changed_ = (1U << editing_unit) - 1;
}

}  // namespace reglaze::gl
