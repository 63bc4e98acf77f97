// Defines the bit fields of a shader's 32-bit tokens.
#pragma once

#include <cstdint>

namespace reglaze::shader::token {

struct Field {
    unsigned first, width;

    constexpr uint32_t get(uint32_t token) const { return token >> first & ((1u << width) - 1); }
    constexpr uint32_t put(uint32_t value) const { return (value & ((1u << width) - 1)) << first; }
};

inline constexpr Field version{0, 16}, stage{16, 16};
inline constexpr uint32_t vertex_stage = 0xFFFE, pixel_stage = 0xFFFF;

inline constexpr uint32_t end = 0x0000FFFF;
inline constexpr uint32_t comment_opcode = 0xFFFE;
inline constexpr Field comment_length{16, 15};

// These are the fields of an instruction token. From shader model 2 on, `length` counts the tokens that follow.
inline constexpr Field opcode{0, 16}, control{16, 8}, length{24, 4}, predicated{28, 1}, coissue{30, 1};

// These are the fields of a parameter token.
inline constexpr Field is_parameter{31, 1}, number{0, 11}, type_low{28, 3}, type_high{11, 2}, relative{13, 1};
inline constexpr Field write_mask{16, 4}, saturate{20, 1}, partial_precision{21, 1}, centroid{22, 1}, shift{24, 4};
inline constexpr Field swizzle{16, 8}, source_modifier{24, 4};

// These are the fields of the token before the register of a dcl.
inline constexpr Field usage{0, 5}, usage_index{16, 4}, texture_type{27, 4};

}  // namespace reglaze::shader::token
