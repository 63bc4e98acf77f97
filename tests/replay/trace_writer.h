// Writes recordings as apitrace's format document describes them, so that tests can make valid and corrupt ones.
#pragma once

#include <concepts>
#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "tools/replay/trace/source.h"

namespace reglaze::test {

std::string varint(uint64_t value);
std::string counted(std::string_view bytes);

// Holds a value of the file. A value with a signature is encoded only when it is written.
struct Recorded {
    template <class Number>
    requires std::integral<Number> || std::is_enum_v<Number> Recorded(Number number)
        : Recorded(integer(static_cast<int64_t>(number))) {}
    Recorded(float number);
    explicit Recorded(std::string encoded, std::vector<Recorded> children = {});

    static Recorded integer(int64_t number);

    std::string encoded;
    std::vector<Recorded> children;
    bool is_struct = false;
};

Recorded null();
Recorded pointer(uint64_t address);
Recorded array(std::vector<Recorded> elements);
Recorded structure(std::vector<Recorded> members);
Recorded blob(std::string_view bytes);
// Returns a pointer to one value, such as an output.
Recorded one(Recorded value);

template <class Element>
Recorded blob_of(const std::vector<Element>& elements) {
    return blob({reinterpret_cast<const char*>(elements.data()), elements.size() * sizeof(Element)});
}

class TraceWriter {
public:
    explicit TraceWriter(unsigned version = 6);

    // Arguments are named a0, a1 and so on.
    TraceWriter& call(const std::string& function, const std::vector<Recorded>& arguments, const Recorded& result = 0);
    // Returns the number of the call. `details` are further encoded call details.
    uint64_t enter(const std::string& function, const std::vector<Recorded>& arguments, uint64_t thread = 0,
                   std::string_view details = {});
    void leave(uint64_t number, const Recorded& result, const std::map<size_t, Recorded>& outputs = {});

    std::string stream;  // This is not compressed yet.

private:
    void write(const Recorded& value);

    unsigned version_;
    uint64_t calls_ = 0;
    std::map<std::string, size_t> functions_;
    std::set<size_t> structs_;  // Structures are identified by their count of members.
};

enum class Compression { Snappy, Gzip, Brotli, Zstd };

// Snappy chunks, gzip members and zstd frames each take `piece` bytes of the stream.
std::string compress(std::string_view stream, Compression compression = Compression::Snappy, size_t piece = 1 << 20);
std::unique_ptr<trace::Source> source_of(const std::string& file);

}  // namespace reglaze::test
