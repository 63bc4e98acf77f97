// Replays a method from nothing but its signature. Include it after <d3d8.h> or <d3d9.h>.
#pragma once

#include <cstdint>
#include <type_traits>
#include <utility>

#include "tools/replay/player/invocation.h"
#include "tools/replay/player/methods.h"

namespace reglaze::replay {

// Describes what cannot be derived from a method's signature.
struct Rule {
    Origin origin = Origin::Created;  // This applies to the object that the method returns.
    size_t count_argument = 0;        // This argument, if any, counts the elements of the array.
    uint32_t group = 1;               // Each count stands for this many elements.
    size_t quality_argument = 0;  // This argument is a multisample quality, which only the recorded driver understands.
};

constexpr Rule borrowed{.origin = Origin::Borrowed};
constexpr Rule part{.origin = Origin::Part};
constexpr Rule counted_by(size_t argument, uint32_t group = 1) { return {.count_argument = argument, .group = group}; }
constexpr Rule array_of(uint32_t count) { return {.group = count}; }
constexpr Rule quality_in(size_t argument) { return {.quality_argument = argument}; }

template <class Element>
inline constexpr uint8_t field_widths[] = {4};
template <>
inline constexpr uint8_t field_widths<uint8_t>[] = {1};
template <>
inline constexpr uint8_t field_widths<PALETTEENTRY>[] = {1};
template <>
inline constexpr uint8_t field_widths<D3DGAMMARAMP>[] = {2};
template <>
inline constexpr uint8_t field_widths<GUID>[] = {4, 2, 2, 1};

template <class Element>
inline constexpr Layout layout_of{sizeof(Element), field_widths<Element>};

template <class Type, class... Candidates>
concept OneOf = (std::is_same_v<Type, Candidates> || ...);

template <class Element>
const Element* array(const Invocation& in, size_t index, uint64_t count = 1) {
    return static_cast<const Element*>(in.elements(index, layout_of<Element>, count));
}

template <class Element>
const Element* optional_array(const Invocation& in, size_t index, uint64_t count = 1) {
    return in.is_null(index) ? nullptr : array<Element>(in, index, count);
}

template <class Pointee>
Pointee* decode_pointer(Invocation& in, size_t index, const Rule& rule) {
    using Element = std::conditional_t<std::is_void_v<Pointee>, uint8_t, std::remove_const_t<Pointee>>;
    if constexpr (std::is_same_v<Pointee, HANDLE>) {
        return nullptr;  // A recorded shared handle means nothing in this process.
    } else if constexpr (std::is_pointer_v<Pointee>) {
        return in.output<std::remove_pointer_t<Pointee>>(index);
    } else if constexpr (std::is_base_of_v<IUnknown, Element>) {
        return in.object<Pointee>(index);
    } else if constexpr (!std::is_const_v<Pointee>) {
        static Element unread;
        return &unread;
    } else {
        const uint64_t count = uint64_t{rule.count_argument ? in.u32(rule.count_argument) : 1} * rule.group;
        if constexpr (OneOf<Element, RECT, POINT, D3DRECT, D3DBOX>) return optional_array<Element>(in, index, count);
        return array<Element>(in, index, count);
    }
}

template <class Parameter>
Parameter decode(Invocation& in, size_t index, const Rule& rule = {}) {
    if constexpr (std::is_pointer_v<Parameter>) {
        return decode_pointer<std::remove_pointer_t<Parameter>>(in, index, rule);
    } else if constexpr (std::is_same_v<Parameter, float>) {
        return in.real(index);
    } else if constexpr (std::is_same_v<Parameter, D3DMULTISAMPLE_TYPE>) {
        return static_cast<Parameter>(in.usable_samples(in.u32(index)));
    } else {
        return static_cast<Parameter>(index == rule.quality_argument ? 0 : in.u32(index));
    }
}

template <class Result, class Interface, class... Parameters, size_t... index>
HRESULT call_decoded(Invocation& in, Result (Interface::*method)(Parameters...), const Rule& rule,
                     std::index_sequence<index...>) {
    auto& self = in.self<Interface>();
    if constexpr (std::is_same_v<Result, HRESULT>) {
        return in.adopt((self.*method)(decode<Parameters>(in, index + 1, rule)...), rule.origin);
    } else {
        (self.*method)(decode<Parameters>(in, index + 1, rule)...);
        return in.recorded_result();
    }
}

template <class Result, class Interface, class... Parameters>
HRESULT call_decoded(Invocation& in, Result (Interface::*method)(Parameters...), const Rule& rule) {
    return call_decoded(in, method, rule, std::index_sequence_for<Parameters...>());
}

template <auto method, Rule rule = Rule{}>
HRESULT forward(Invocation& in) {
    return call_decoded(in, method, rule);
}

// Defines a row of a method table, with an optional Rule.
#define REGLAZE_FORWARD(interface_name, method, ...) \
    Method { #method, forward < &interface_name::method __VA_OPT__(, ) __VA_ARGS__> }

}  // namespace reglaze::replay
