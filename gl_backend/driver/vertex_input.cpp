#include "gl_backend/driver/vertex_input.h"

#include "gl_backend/commands/buffer.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/state_calls.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/host/enum_table.h"

namespace reglaze::gl {
namespace {

struct AttributeFormat {
    AttributeType attribute;
    GLint size;
    GLenum type;
    bool normalized;
};

using enum AttributeType;

// clang-format off
constexpr AttributeFormat attribute_formats[] = {
    {None,                 4,       GL_FLOAT,                       false},
    {Float1,               1,       GL_FLOAT,                       false},
    {Float2,               2,       GL_FLOAT,                       false},
    {Float3,               3,       GL_FLOAT,                       false},
    {Float4,               4,       GL_FLOAT,                       false},
    {Bgra8,                GL_BGRA, GL_UNSIGNED_BYTE,               true},
    {Ubyte4,               4,       GL_UNSIGNED_BYTE,               false},
    {Short2,               2,       GL_SHORT,                       false},
    {Short4,               4,       GL_SHORT,                       false},
    {Ubyte4Normalized,     4,       GL_UNSIGNED_BYTE,               true},
    {Short2Normalized,     2,       GL_SHORT,                       true},
    {Short4Normalized,     4,       GL_SHORT,                       true},
    {Ushort2Normalized,    2,       GL_UNSIGNED_SHORT,              true},
    {Ushort4Normalized,    4,       GL_UNSIGNED_SHORT,              true},
    {Unsigned10x3,         4,       GL_UNSIGNED_INT_2_10_10_10_REV, false},
    {Signed10x3Normalized, 4,       GL_INT_2_10_10_10_REV,          true},
    {Half2,                2,       GL_HALF_FLOAT,                  false},
    {Half4,                4,       GL_HALF_FLOAT,                  false},
};
// clang-format on
static_assert(is_indexed_by(attribute_formats, &AttributeFormat::attribute));

const AttributeFormat& format_of(const Attribute& attribute) {
    return attribute_formats[static_cast<size_t>(attribute.type)];
}

GLuint name_of(const Buffer* buffer) { return buffer ? buffer->name : 0; }

}  // namespace

VertexInput::VertexInput()
    : has_bindings_(driver_info()->has(Feature::VertexAttribBinding)),
      vertex_array_(VertexArrayName::create(glGenVertexArrays)) {}

uint32_t VertexInput::apply_layout(const VertexLayout& wanted, bool force) {
    uint32_t changed = 0;
    for (GLuint location = 0; location < wanted.size(); ++location) {
        const Attribute was = layout_[location], attribute = wanted[location];
        if (!assign_if_changed(layout_[location], attribute, force)) continue;
        if (attribute.type == None) {
            enabled_ &= ~(1U << location);
            glDisableVertexAttribArray(location);
            glVertexAttrib4f(location, 0, 0, 0, 0);
            continue;
        }
        enabled_ |= 1U << location;
        changed |= 1U << location;
        const bool fresh = force || was.type == None;
        if (fresh) glEnableVertexAttribArray(location);
        if (!has_bindings_) continue;
        if (fresh || was.stream != attribute.stream) glVertexAttribBinding(location, attribute.stream);
        const AttributeFormat& format = format_of(attribute);
        glVertexAttribFormat(location, format.size, format.type, format.normalized, attribute.offset);
    }
    return changed;
}

void VertexInput::apply_stream(unsigned slot, const VertexStream& wanted, bool force) {
    if (assign_if_changed(streams_[slot].divisor, wanted.divisor, force)) glVertexBindingDivisor(slot, wanted.divisor);
    if (assign_if_changed(streams_[slot], wanted, force))
        glBindVertexBuffer(slot, name_of(wanted.buffer), wanted.offset, wanted.stride);
}

void VertexInput::set_pointer(unsigned location) {
    const Attribute& attribute = layout_[location];
    const VertexStream& stream = streams_[attribute.stream];
    if (!stream.buffer) return;
    // To glVertexAttribPointer, a stride of zero means tightly packed. A divisor that no draw reaches repeats the first
    // element instead.
    constexpr uint32_t never = 1 << 30;
    if (assign_if_changed(divisors_[location], stream.stride ? stream.divisor : never, false))
        glVertexAttribDivisor(location, divisors_[location]);
    if (assign_if_changed<const Buffer*>(array_buffer_, stream.buffer, false))
        glBindBuffer(GL_ARRAY_BUFFER, stream.buffer->name);
    const AttributeFormat& format = format_of(attribute);
    const uintptr_t offset = uintptr_t{stream.offset} + attribute.offset;
    glVertexAttribPointer(location, format.size, format.type, format.normalized, stream.stride,
                          reinterpret_cast<const void*>(offset));
}

void VertexInput::apply(const DrawState& wanted, bool layout_changed, uint32_t changed_streams, bool force) {
    if (force) {
        glBindVertexArray(*vertex_array_);
        array_buffer_ = nullptr;
        divisors_.fill(~0U);
    }
    const uint32_t changed_attributes = layout_changed ? apply_layout(wanted.layout, force) : 0;
    if (has_bindings_) {
        for (const unsigned slot : SetBits(changed_streams)) apply_stream(slot, wanted.streams[slot], force);
        return;
    }
    for (const unsigned slot : SetBits(changed_streams))
        if (!assign_if_changed(streams_[slot], wanted.streams[slot], force)) changed_streams &= ~(1U << slot);
    for (const unsigned location : SetBits(enabled_))
        if ((changed_attributes >> location | changed_streams >> layout_[location].stream) & 1) set_pointer(location);
}

void VertexInput::apply_indices(const Buffer* buffer, bool force) {
    if (assign_if_changed(indices_, buffer, force)) glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, name_of(buffer));
}

void VertexInput::forget(const Buffer* buffer) {
    for (VertexStream& stream : streams_)
        if (stream.buffer == buffer) stream.buffer = nullptr;
    if (indices_ == buffer) indices_ = nullptr;
    if (array_buffer_ == buffer) array_buffer_ = nullptr;
}

}  // namespace reglaze::gl
