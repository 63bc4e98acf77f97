// Represents one recorded call and its values.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "tools/replay/trace/limits.h"

namespace reglaze::trace {

// Booleans, enumerations and bit masks are integers. Where a value also has a human-readable form, such as a shader's
// disassembly, that form is dropped. Wide strings become UTF-8.
enum class Kind : uint8_t { Missing, Null, Integer, Pointer, Float, Double, String, Blob, Array, Struct };

// The values of a call lie in one array, each container followed by all that it holds. So reading a call allocates
// nothing once the array has grown, and the numbers of a nested structure can be walked in one flat loop.
struct Node {
    Kind kind = Kind::Missing;
    uint32_t size = 0;  // This counts a container's nodes at any depth, or the bytes of a string or blob.
    uint64_t bits = 0;  // This is a number, a container's count of children, or the offset of the bytes.

    bool is_container() const { return kind == Kind::Array || kind == Kind::Struct; }
    float as_float() const {
        if (kind == Kind::Float) return std::bit_cast<float>(static_cast<uint32_t>(bits));
        if (kind == Kind::Double) return static_cast<float>(std::bit_cast<double>(bits));
        return static_cast<float>(static_cast<int64_t>(bits));
    }
};

inline constexpr Node missing_node;

// Refers to a value, and is valid as long as its call.
class Value {
public:
    Value() = default;
    Value(const Node& node, const uint8_t* bytes) : node_(&node), bytes_(bytes) {}

    Kind kind() const { return node_->kind; }
    const Node& node() const { return *node_; }

    // Returns the bytes of a string or a blob, aligned to 16, or none for another kind.
    std::span<const uint8_t> bytes() const {
        if (kind() != Kind::String && kind() != Kind::Blob) return {};
        return {bytes_ + node_->bits, node_->size};
    }

    // Returns all that a container holds, in the order of the file, inner containers included.
    std::span<const Node> contents() const { return {node_ + 1, node_->is_container() ? node_->size : 0}; }

    // Returns an element or member, or a missing value. The tracer records a pointer to one thing as an array of one.
    Value operator[](size_t index) const {
        if (!node_->is_container() || index >= node_->bits) return {};
        const Node* child = node_ + 1;
        for (; index != 0; --index) child += 1 + (child->is_container() ? child->size : 0);
        return {*child, bytes_};
    }

private:
    const Node* node_ = &missing_node;
    const uint8_t* bytes_ = nullptr;
};

struct Function {
    // Functions are numbered from zero in the order of first use, so that callers can index tables.
    uint32_t index = 0;
    std::string name;                    // This is a name such as "IDirect3DDevice9::Clear".
    std::vector<std::string> arguments;  // The first argument of a method is `this`.
};

class Call {
public:
    const Function* function = nullptr;
    uint64_t number = 0;
    uint64_t thread = 0;
    // This many calls had begun when this one returned. It is more than number + 1 if other threads made calls
    // meanwhile.
    uint64_t returned_at = 0;
    bool fake = false;  // The tracer made the call up, like the memcpy that stands for writes to a locked region.

    // An argument that was recorded on entry and again on return has the later value.
    Value argument(size_t index) const { return index < limits::arguments ? at(arguments_[index]) : Value(); }
    Value result() const { return at(result_); }

private:
    friend class Reader;

    Value at(uint32_t node) const { return {nodes_[node], bytes_.data()}; }
    size_t held_bytes() const { return nodes_.size() * sizeof(Node) + bytes_.size(); }

    // These are positions in nodes_, which begins with a missing value.
    std::array<uint32_t, limits::arguments> arguments_{};
    uint32_t result_ = 0;
    std::vector<Node> nodes_;
    std::vector<uint8_t> bytes_;
};

}  // namespace reglaze::trace
