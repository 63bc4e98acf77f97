// Parses apitrace's file format, versions 0 to 6, as a stream. It knows nothing of any graphics API.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "tools/replay/trace/call.h"
#include "tools/replay/trace/source.h"

namespace reglaze::trace {

class Reader {
public:
    // Reads the header. This and next() throw Error.
    explicit Reader(std::unique_ptr<Source> source);

    // Returns the next call that returned, or null at the end of the file. The call is valid until next() is called
    // again.
    const Call* next();

    uint64_t version() const { return version_; }
    uint64_t calls_begun() const { return calls_begun_; }
    // These two are known once next() has returned null.
    bool cut_off() const { return cut_off_; }
    // Returns the last call that began and never returned, or null. The game may have crashed in it.
    const Call* unfinished_call() const { return unfinished_.empty() ? nullptr : &unfinished_.back(); }

private:
    struct EndOfFile {};

    void read_header();
    void enter();
    void leave();
    const Function& read_function();
    void read_details(Call& call);
    void skip_backtrace();

    void read_value(Call& call, size_t depth);
    void read_children(Call& call, Kind kind, size_t count, size_t depth);
    void read_bytes(Call& call, Kind kind);
    void read_wide_string(Call& call);
    void skip_value(Call& call, size_t depth);
    void skip_enum_signature(Call& call, size_t depth);
    void skip_bitmask_signature();
    size_t read_struct_signature();
    bool first_use(std::vector<bool>& known, size_t limit);
    void check_memory(const Call& call, size_t more) const;

    bool refill();
    uint8_t read_byte();
    uint64_t read_uint();
    uint64_t read_fixed(size_t size);
    size_t read_size(size_t limit, const char* what);
    std::span<const uint8_t> read_some(size_t most);
    std::string read_name();
    size_t skip_string();

    std::unique_ptr<Source> source_;
    const uint8_t *position_ = nullptr, *end_ = nullptr;
    uint64_t version_ = 0, calls_begun_ = 0;
    bool ended_ = false, cut_off_ = false;

    // A signature is spelled out at its first use, and named by a number after that.
    std::vector<std::unique_ptr<Function>> functions_;
    uint32_t function_count_ = 0;
    size_t name_bytes_ = 0;
    std::vector<bool> enums_, bitmasks_, stack_frames_;
    std::vector<int32_t> struct_sizes_;  // An entry is -1 until its signature has been seen.

    std::vector<Call> unfinished_;
    size_t other_calls_bytes_ = 0;  // Unfinished calls other than the one being read hold this much.
    Call returned_;                 // Its storage is reused for the next call.
};

}  // namespace reglaze::trace
