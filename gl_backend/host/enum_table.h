// For tables that are indexed by an enumeration.
#pragma once

#include <cstddef>

namespace reglaze {

// Returns whether each row stands at the index of its key and, where the enumeration has a Count, none is missing.
template <class Row, size_t count, class Enum>
constexpr bool is_indexed_by(const Row (&rows)[count], Enum Row::*key) {
    for (size_t index = 0; index < count; ++index)
        if (rows[index].*key != static_cast<Enum>(index)) return false;
    if constexpr (requires { Enum::Count; }) return count == static_cast<size_t>(Enum::Count);
    return true;
}

}  // namespace reglaze
