#include "tools/replay/player/invocation.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <string>
#include <utility>

#include "tools/replay/trace/error.h"

namespace reglaze::replay {
namespace {

using trace::Kind;

// A shader decoder can skip at most this many tokens at once, which is the length of the longest comment.
constexpr size_t longest_jump = 0x8000;

uint64_t bits_in_memory(const trace::Node& node) {
    return node.kind == Kind::Double ? std::bit_cast<uint32_t>(node.as_float()) : node.bits;
}

// Most structures hold nothing but 32-bit numbers, and shader constants make up the bulk of many recordings.
size_t pack_dwords(std::span<const trace::Node> nodes, uint8_t* out) {
    size_t size = 0;
    for (const trace::Node& node : nodes) {
        if (node.is_container()) continue;
        const auto dword = static_cast<uint32_t>(bits_in_memory(node));
        std::memcpy(out + size, &dword, sizeof dword);
        size += sizeof dword;
    }
    return size;
}

size_t pack(std::span<const trace::Node> nodes, const Layout& layout, uint8_t* out) {
    size_t size = 0, field = 0;
    for (const trace::Node& node : nodes) {
        if (node.is_container()) continue;
        const uint64_t bits = bits_in_memory(node);
        const size_t width = layout.widths[std::min(field, layout.widths.size() - 1)];
        std::memcpy(out + size, &bits, width);
        size += width;
        field = size % layout.size == 0 ? 0 : field + 1;
    }
    return size;
}

}  // namespace

std::span<const uint8_t> Invocation::memory(size_t index, const Layout& layout) const {
    const trace::Value value = call.argument(index);
    if (value.kind() == Kind::Blob) return value.bytes();
    const auto nodes = value.contents();
    std::vector<uint8_t>& out = session.decoded_arguments.at(index);
    out.resize(std::max(out.size(), (nodes.size() + 1) * sizeof(uint32_t)));
    const bool all_dwords = layout.widths.size() == 1 && layout.widths[0] == sizeof(uint32_t);
    return {out.data(), all_dwords ? pack_dwords(nodes, out.data()) : pack(nodes, layout, out.data())};
}

const void* Invocation::elements(size_t index, const Layout& layout, uint64_t count) const {
    const auto bytes = memory(index, layout);
    if (bytes.size() / layout.size < count) {
        refuse(index, fmt::format("holds {} bytes where the call needs {}", bytes.size(), count * layout.size));
    }
    return bytes.data();
}

std::vector<uint32_t> Invocation::tokens(size_t index, uint32_t end) const {
    constexpr uint8_t width[] = {sizeof(uint32_t)};
    const auto bytes = memory(index, {sizeof(uint32_t), width});
    const size_t count = bytes.size() / sizeof(uint32_t);
    // The decoder skips an end token inside a comment or an instruction, so the copy is padded with more end tokens.
    std::vector<uint32_t> tokens(count + longest_jump, end);
    std::copy_n(bytes.data(), count * sizeof(uint32_t), reinterpret_cast<uint8_t*>(tokens.data()));
    if (std::count(tokens.begin(), tokens.begin() + count, end) == 0) refuse(index, "stops short of its end token");
    return tokens;
}

Object& Invocation::entry(size_t index) const {
    Object* object = session.objects.use(number(index));
    if (!object) throw Skip{"was skipped: it uses an object that does not exist"};
    return *object;
}

void* Invocation::find_interface(size_t index, const IID& iid) const {
    if (number(index) == 0) return nullptr;
    void* found = entry(index).as(iid);
    if (!found) throw Skip{"was skipped: it uses an object of the wrong type"};
    return found;
}

IUnknown** Invocation::output_slot(size_t index) {
    if (is_null(index)) return nullptr;
    output_address_ = call.argument(index)[0].node().bits;
    return &output_;
}

HRESULT Invocation::adopt(HRESULT result, Origin origin) {
    ComPtr<IUnknown> reference(SUCCEEDED(result) ? std::exchange(output_, nullptr) : nullptr);
    if (output_address_ != 0) {
        session.objects.add(output_address_, std::move(reference), origin, number(0), call.returned_at);
    }
    return result;
}

uint32_t Invocation::usable_samples(uint32_t recorded) const {
    auto samples = std::min<uint32_t>(recorded, session.sample_counts.size() - 1);
    while (samples != 0 && !session.sample_counts[samples]) --samples;
    if (samples != recorded) session.notices.add(call, "got less multisampling than it asked for");
    return samples;
}

void Invocation::refuse(size_t index, std::string_view problem) const {
    const auto& names = call.function->arguments;
    const std::string name = index < names.size() ? names[index] : fmt::format("argument {}", index);
    throw trace::Error(fmt::format("{} {}", name, problem));
}

const trace::Node& Invocation::scalar(size_t index, trace::Value value) const {
    switch (value.kind()) {
    case Kind::Null:
    case Kind::Integer:
    case Kind::Pointer:
    case Kind::Float:
    case Kind::Double: return value.node();
    case Kind::Missing: refuse(index, "is missing or incomplete");
    default: refuse(index, "is not a number");
    }
}

}  // namespace reglaze::replay
