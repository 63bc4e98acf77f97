#include "tools/replay/trace/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "tools/replay/trace/error.h"
#include "tools/replay/trace/limits.h"

namespace reglaze::trace {
namespace {

enum class Event : uint8_t { Enter, Leave };
enum class Detail : uint8_t { End, Argument, Result, Thread, Backtrace, Flags };
enum class FrameDetail : uint8_t { End, Module, Function, File, Line, Offset };
enum class Tag : uint8_t {
    Null,
    False,
    True,
    Negative,
    Positive,
    Float,
    Double,
    String,
    Blob,
    Enum,
    Bitmask,
    Array,
    Struct,
    Pointer,
    Repr,
    WideString
};

constexpr uint64_t first_with_enum_signatures = 3, first_with_threads = 4, first_with_properties = 6;
constexpr uint64_t fake_flag = 1;
constexpr size_t bytes_alignment = 16;
constexpr const char* not_a_recording = "not an apitrace recording";

template <class Code>
[[noreturn]] void refuse_code(const char* what, Code code) {
    throw Error(fmt::format("unknown {} {:#04x}", what, static_cast<unsigned>(code)));
}

void append_utf8(std::vector<uint8_t>& out, uint64_t character) {
    constexpr uint64_t replacement = 0xfffd, last_character = 0x10ffff;
    if (character > last_character) character = replacement;
    const int continuations = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    constexpr uint8_t lead[] = {0x00, 0xc0, 0xe0, 0xf0};
    out.push_back(lead[continuations] | character >> 6 * continuations);
    for (int i = continuations - 1; i >= 0; --i) out.push_back(0x80 | (character >> 6 * i & 0x3f));
}

size_t align(std::vector<uint8_t>& bytes) {
    bytes.resize((bytes.size() + bytes_alignment - 1) / bytes_alignment * bytes_alignment);
    return bytes.size();
}

}  // namespace

Reader::Reader(std::unique_ptr<Source> source) : source_(std::move(source)) {
    try {
        read_header();
    } catch (const EndOfFile&) {
        throw Error(source_->recognised() ? "not an apitrace recording, or cut off within its header"
                                          : not_a_recording);
    } catch (const Error& error) {
        if (!source_->recognised()) throw Error(not_a_recording);
        throw Error(fmt::format("{}, or corrupt: {}", not_a_recording, error.what()));
    }
}

void Reader::read_header() {
    version_ = read_uint();
    if (version_ > limits::newest_version) {
        throw Error(fmt::format("format version {} is newer than {}", version_, limits::newest_version));
    }
    if (version_ >= first_with_properties) {
        // Skip the semantic version.
        read_uint();
        while (skip_string() != 0) skip_string();
    }
}

const Call* Reader::next() {
    if (ended_) return nullptr;
    try {
        while (position_ != end_ || refill()) {
            switch (const auto event = static_cast<Event>(read_byte())) {
            case Event::Enter: enter(); break;
            case Event::Leave: leave(); return &returned_;
            default: refuse_code("event", event);
            }
        }
        cut_off_ = source_->cut_off() || !unfinished_.empty();
    } catch (const EndOfFile&) {
        cut_off_ = true;
    } catch (const Error& error) {
        ended_ = true;
        const Call* call = unfinished_call();
        throw Error(call ? fmt::format("corrupt in call {} ({}): {}", call->number, call->function->name, error.what())
                         : fmt::format("corrupt after {} calls: {}", calls_begun_, error.what()));
    }
    ended_ = true;
    return nullptr;
}

void Reader::enter() {
    if (unfinished_.size() == limits::unfinished_calls) {
        throw Error(fmt::format("more than {} calls have not returned", limits::unfinished_calls));
    }
    const uint64_t thread = version_ >= first_with_threads ? read_uint() : 0;
    const Function& function = read_function();
    Call& call = unfinished_.emplace_back(std::move(returned_));
    call.function = &function;
    call.number = calls_begun_++;
    call.thread = thread;
    call.fake = false;
    call.arguments_ = {};
    call.result_ = 0;
    call.nodes_.assign(1, missing_node);
    call.bytes_.clear();
    read_details(call);
    other_calls_bytes_ += call.held_bytes();
}

void Reader::leave() {
    const uint64_t number = read_uint();
    const auto call =
        std::find_if(unfinished_.begin(), unfinished_.end(), [&](const Call& begun) { return begun.number == number; });
    if (call == unfinished_.end()) throw Error(fmt::format("call {} returns without having begun", number));
    other_calls_bytes_ -= call->held_bytes();
    read_details(*call);
    call->returned_at = calls_begun_;
    returned_ = std::move(*call);
    unfinished_.erase(call);
}

const Function& Reader::read_function() {
    const size_t id = read_size(limits::signature_id, "a signature number");
    if (id >= functions_.size()) functions_.resize(id + 1);
    if (!functions_[id]) {
        auto function = std::make_unique<Function>();
        function->name = read_name();
        function->arguments.resize(read_size(limits::arguments, "an argument count"));
        for (std::string& argument : function->arguments) argument = read_name();
        function->index = function_count_++;
        functions_[id] = std::move(function);
    }
    return *functions_[id];
}

void Reader::read_details(Call& call) {
    for (;;) {
        const auto next_node = static_cast<uint32_t>(call.nodes_.size());
        switch (const auto detail = static_cast<Detail>(read_byte())) {
        case Detail::End: return;
        case Detail::Argument: {
            const size_t index = read_size(limits::arguments - 1, "an argument number");
            read_value(call, 0);
            call.arguments_[index] = next_node;
            break;
        }
        case Detail::Result:
            read_value(call, 0);
            call.result_ = next_node;
            break;
        case Detail::Thread: call.thread = read_uint(); break;
        case Detail::Backtrace: skip_backtrace(); break;
        case Detail::Flags: call.fake = (read_uint() & fake_flag) != 0; break;
        default: refuse_code("call detail", detail);
        }
        check_memory(call, 0);
    }
}

void Reader::skip_backtrace() {
    for (size_t frames = read_size(limits::array_elements, "a backtrace's length"); frames != 0; --frames) {
        for (bool more = first_use(stack_frames_, limits::stack_frame_id); more;) {
            switch (const auto detail = static_cast<FrameDetail>(read_byte())) {
            case FrameDetail::End: more = false; break;
            case FrameDetail::Module:
            case FrameDetail::Function:
            case FrameDetail::File: skip_string(); break;
            case FrameDetail::Line:
            case FrameDetail::Offset: read_uint(); break;
            default: refuse_code("backtrace detail", detail);
            }
        }
    }
}

void Reader::read_value(Call& call, size_t depth) {
    if (depth > limits::nesting) throw Error(fmt::format("values are nested more than {} deep", limits::nesting));
    const auto add = [&](Kind kind, uint64_t bits) { call.nodes_.push_back({kind, 0, bits}); };
    switch (const auto tag = static_cast<Tag>(read_byte())) {
    case Tag::Null: return add(Kind::Null, 0);
    case Tag::False: return add(Kind::Integer, 0);
    case Tag::True: return add(Kind::Integer, 1);
    case Tag::Negative: return add(Kind::Integer, 0 - read_uint());
    case Tag::Positive: return add(Kind::Integer, read_uint());
    case Tag::Float: return add(Kind::Float, read_fixed(sizeof(float)));
    case Tag::Double: return add(Kind::Double, read_fixed(sizeof(double)));
    case Tag::Pointer: return add(Kind::Pointer, read_uint());
    case Tag::String: return read_bytes(call, Kind::String);
    case Tag::Blob: return read_bytes(call, Kind::Blob);
    case Tag::WideString: return read_wide_string(call);
    case Tag::Array: return read_children(call, Kind::Array, read_size(limits::array_elements, "an array"), depth);
    case Tag::Struct: return read_children(call, Kind::Struct, read_struct_signature(), depth);
    case Tag::Enum: skip_enum_signature(call, depth); return read_value(call, depth + 1);
    case Tag::Repr: skip_value(call, depth + 1); return read_value(call, depth + 1);
    // The specification has a tagged value here, but the tracer writes a bare number.
    case Tag::Bitmask: skip_bitmask_signature(); return add(Kind::Integer, read_uint());
    default: refuse_code("value type", tag);
    }
}

// Storage grows with what is really in the file, never with what a count claims.
void Reader::read_children(Call& call, Kind kind, size_t count, size_t depth) {
    check_memory(call, count * sizeof(Node));
    const size_t container = call.nodes_.size();
    call.nodes_.push_back({kind, 0, count});
    for (; count != 0; --count) read_value(call, depth + 1);
    call.nodes_[container].size = call.nodes_.size() - container - 1;
}

void Reader::read_bytes(Call& call, Kind kind) {
    const size_t size = read_size(limits::blob_bytes, kind == Kind::Blob ? "a blob" : "a string");
    check_memory(call, size);
    call.nodes_.push_back({kind, static_cast<uint32_t>(size), align(call.bytes_)});
    for (size_t left = size; left != 0;) {
        const auto piece = read_some(left);
        call.bytes_.insert(call.bytes_.end(), piece.begin(), piece.end());
        left -= piece.size();
    }
}

void Reader::read_wide_string(Call& call) {
    const size_t length = read_size(limits::array_elements, "a string");
    check_memory(call, length * sizeof(char32_t));
    const size_t start = align(call.bytes_);
    for (size_t i = 0; i < length; ++i) append_utf8(call.bytes_, read_uint());
    call.nodes_.push_back({Kind::String, static_cast<uint32_t>(call.bytes_.size() - start), start});
}

void Reader::skip_value(Call& call, size_t depth) {
    const size_t nodes = call.nodes_.size(), bytes = call.bytes_.size();
    read_value(call, depth);
    call.nodes_.resize(nodes);
    call.bytes_.resize(bytes);
}

void Reader::skip_enum_signature(Call& call, size_t depth) {
    if (version_ < first_with_enum_signatures) {
        skip_string();
    } else if (first_use(enums_, limits::signature_id)) {
        for (size_t count = read_size(limits::array_elements, "an enumeration"); count != 0; --count) {
            skip_string();
            skip_value(call, depth + 1);
        }
    }
}

void Reader::skip_bitmask_signature() {
    if (!first_use(bitmasks_, limits::signature_id)) return;
    for (size_t count = read_size(limits::array_elements, "a bit mask"); count != 0; --count) {
        skip_string();
        read_uint();
    }
}

size_t Reader::read_struct_signature() {
    const size_t id = read_size(limits::signature_id, "a signature number");
    if (id >= struct_sizes_.size()) struct_sizes_.resize(id + 1, -1);
    if (struct_sizes_[id] < 0) {
        skip_string();
        struct_sizes_[id] = static_cast<int32_t>(read_size(limits::array_elements, "a structure"));
        for (int32_t member = 0; member < struct_sizes_[id]; ++member) skip_string();
    }
    return struct_sizes_[id];
}

bool Reader::first_use(std::vector<bool>& known, size_t limit) {
    const size_t id = read_size(limit, "a signature number");
    if (id >= known.size()) known.resize(id + 1);
    if (known[id]) return false;
    known[id] = true;
    return true;
}

void Reader::check_memory(const Call& call, size_t more) const {
    if (other_calls_bytes_ + call.held_bytes() + more > limits::unfinished_bytes) {
        throw Error(
            fmt::format("the values of unfinished calls exceed the limit of {} bytes", limits::unfinished_bytes));
    }
}

bool Reader::refill() {
    const auto piece = source_->next();
    position_ = piece.data();
    end_ = position_ + piece.size();
    return !piece.empty();
}

uint8_t Reader::read_byte() {
    if (position_ == end_ && !refill()) throw EndOfFile();
    return *position_++;
}

uint64_t Reader::read_uint() {
    uint64_t value = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        const uint8_t byte = read_byte();
        value |= static_cast<uint64_t>(byte & 0x7f) << shift;
        if (byte < 0x80) return value;
    }
    throw Error("a number has more than 64 bits");
}

uint64_t Reader::read_fixed(size_t size) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; ++i) value |= static_cast<uint64_t>(read_byte()) << 8 * i;
    return value;
}

size_t Reader::read_size(size_t limit, const char* what) {
    const uint64_t size = read_uint();
    if (size > limit) throw Error(fmt::format("{} of {} exceeds the limit of {}", what, size, limit));
    return size;
}

std::span<const uint8_t> Reader::read_some(size_t most) {
    if (position_ == end_ && !refill()) throw EndOfFile();
    const size_t size = std::min<size_t>(most, end_ - position_);
    return {std::exchange(position_, position_ + size), size};
}

// Names end up in messages, so control characters are replaced.
std::string Reader::read_name() {
    const size_t size = read_size(limits::name_length, "a name");
    name_bytes_ += size + sizeof(std::string);
    if (name_bytes_ > limits::name_bytes) throw Error(fmt::format("names exceed {} bytes in all", limits::name_bytes));
    std::string name(size, '?');
    for (char& character : name) {
        const uint8_t byte = read_byte();
        if (byte >= ' ' && byte <= '~') character = static_cast<char>(byte);
    }
    return name;
}

size_t Reader::skip_string() {
    const size_t size = read_size(limits::blob_bytes, "a string");
    for (size_t left = size; left != 0;) left -= read_some(left).size();
    return size;
}

}  // namespace reglaze::trace
