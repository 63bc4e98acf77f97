#include "tools/replay/trace/reader.h"

#include <catch2/catch.hpp>

#include <string>

#include "tests/replay/trace_writer.h"

using namespace reglaze::test;
using namespace std::string_literals;
using Catch::Contains;
using reglaze::trace::Call;
using reglaze::trace::Kind;
using reglaze::trace::Reader;
using reglaze::trace::Value;

namespace {

std::string text_of(Value value) { return {value.bytes().begin(), value.bytes().end()}; }

struct Reading {
    size_t calls = 0;
    bool cut_off = false;
};

Reading read_all(const std::string& file) {
    Reader reader(source_of(file));
    Reading reading;
    while (reader.next()) ++reading.calls;
    reading.cut_off = reader.cut_off();
    return reading;
}

// The data compresses badly, so that a fraction of the file holds about the same fraction of the calls.
TraceWriter noisy_calls(size_t count) {
    TraceWriter writer;
    uint32_t noise = 1;
    for (size_t call = 0; call < count; ++call) {
        std::vector<uint32_t> dwords(250);
        for (uint32_t& dword : dwords) dword = noise = noise * 1664525 + 1013904223;
        writer.call("f", {blob_of(dwords)});
    }
    return writer;
}

std::string file_with(const Recorded& argument) { return compress(TraceWriter().call("f", {argument}).stream); }

const auto compressions = {Compression::Snappy, Compression::Gzip, Compression::Brotli, Compression::Zstd};

}  // namespace

TEST_CASE("every type of value is read, in every compression and across the seams of pieces", "[reader]") {
    const Recorded enumeration("\x09\x00\x01"s + counted("SEVEN") + "\x04\x07" + "\x04\x07");
    const Recorded same_enumeration("\x09\x00\x03\x02"s);
    const Recorded bitmask("\x0a\x00\x01"s + counted("BIT") + varint(4) + varint(6));
    const Recorded repr("\x0e"s + '\x07' + counted("vs_1_1"), {blob("code")});
    const Recorded wide("\x0f"s + varint(3) + varint('a') + varint(0xe9) + varint(0x20ac));
    const Recorded real64("\x06\0\0\0\0\0\0\x04\x40"s);
    TraceWriter writer;
    writer.call("f",
                {null(), Recorded("\x02"s), -5, 1.5f, real64, pointer(0x7fff'1234'5678), enumeration, same_enumeration,
                 bitmask, repr, wide, array({structure({1, array({2, 3})}), structure({4, null()})})},
                0x1'0000'0000);

    Reader reader(source_of(compress(writer.stream, GENERATE(values(compressions)), GENERATE(3, 1000))));
    const Call* call = reader.next();
    REQUIRE(call);
    CHECK(call->function->name == "f");
    CHECK(call->function->arguments.at(11) == "a11");
    CHECK(call->argument(0).kind() == Kind::Null);
    CHECK(call->argument(1).node().bits == 1);
    CHECK(static_cast<int64_t>(call->argument(2).node().bits) == -5);
    CHECK(call->argument(3).node().as_float() == 1.5f);
    CHECK(call->argument(4).node().as_float() == 2.5f);
    CHECK(call->argument(5).node().bits == 0x7fff'1234'5678);
    CHECK(call->argument(6).node().bits == 7);
    CHECK(static_cast<int64_t>(call->argument(7).node().bits) == -2);
    CHECK(call->argument(8).node().bits == 6);
    CHECK(text_of(call->argument(9)) == "code");
    CHECK(text_of(call->argument(10)) == "aé€");
    CHECK(call->argument(11)[0][1][1].node().bits == 3);
    CHECK(call->argument(11)[1][0].node().bits == 4);
    CHECK(call->argument(11)[2].kind() == Kind::Missing);
    CHECK(call->argument(12).kind() == Kind::Missing);
    CHECK(call->result().node().bits == 0x1'0000'0000);
    CHECK_FALSE(reader.next());
    CHECK_FALSE(reader.cut_off());
}

TEST_CASE("each version of the format gives its threads and enumerations", "[reader]") {
    const unsigned version = GENERATE(range(0u, 7u));
    const std::string signature = version < 3 ? counted("NINE") : "\x00\x01"s + counted("NINE") + "\x04\x09";
    TraceWriter writer(version);
    writer.leave(writer.enter("f", {Recorded('\x09' + signature, {9})}, 5), 0);

    Reader reader(source_of(compress(writer.stream)));
    const Call* call = reader.next();
    REQUIRE(call);
    CHECK(reader.version() == version);
    CHECK(call->thread == 5);
    CHECK(call->argument(0).node().bits == 9);
}

TEST_CASE("backtraces are passed over, and the fake flag is kept", "[reader]") {
    const std::string first_frame = "\x04\x01\x07\x01"s + counted("game.exe") + "\x04\x2a\x00"s;
    TraceWriter writer;
    writer.leave(writer.enter("f", {}, 0, first_frame + "\x05\x01"), 1);
    writer.leave(writer.enter("f", {}, 0, "\x04\x01\x07"), 2);

    Reader reader(source_of(compress(writer.stream)));
    CHECK(reader.next()->fake);
    const Call* second = reader.next();
    CHECK_FALSE(second->fake);
    CHECK(second->result().node().bits == 2);
}

TEST_CASE("calls of several threads come in the order in which they return, with their outputs", "[reader]") {
    TraceWriter writer;
    const uint64_t slow = writer.enter("slow", {blob("first"), 1}, 1);
    writer.leave(writer.enter("quick", {blob("second")}, 2), 0);
    writer.leave(slow, 0, {{1, 77}});

    Reader reader(source_of(compress(writer.stream)));
    CHECK(text_of(reader.next()->argument(0)) == "second");
    const Call* call = reader.next();
    CHECK(call->number == 0);
    CHECK(call->returned_at == 2);
    CHECK(text_of(call->argument(0)) == "first");
    CHECK(call->argument(1).node().bits == 77);
}

TEST_CASE("a file that is cut off gives the calls before the cut, even within a chunk", "[reader]") {
    const std::string file = compress(noisy_calls(1000).stream, GENERATE(values(compressions)));
    const Reading reading = read_all(file.substr(0, file.size() / 2));
    CHECK(reading.cut_off);
    // zstd produces nothing from a block of 128 KiB until it has all of it.
    CHECK(reading.calls >= 500 - 130);
    CHECK(reading.calls <= 500);
}

TEST_CASE("a cut at any byte is never mistaken for corruption", "[reader]") {
    TraceWriter writer;
    const size_t header = writer.stream.size();
    writer.call("f", {structure({1.0f, blob("abcdefgh")}), -300}, 0);
    for (size_t size = header + 1; size < writer.stream.size(); ++size) {
        CAPTURE(size);
        const Reading reading = read_all(compress(writer.stream.substr(0, size)));
        CHECK(reading.cut_off);
        CHECK(reading.calls == 0);
    }
}

TEST_CASE("the call in which a game crashed is known", "[reader]") {
    TraceWriter writer;
    writer.call("fine", {}).enter("fatal", {1});
    Reader reader(source_of(compress(writer.stream)));
    CHECK(reader.next());
    CHECK_FALSE(reader.next());
    CHECK(reader.cut_off());
    CHECK(reader.unfinished_call()->function->name == "fatal");
}

TEST_CASE("a Snappy chunk that is both cut off and damaged gives no more than it holds", "[reader]") {
    const std::string header = TraceWriter().stream;
    const std::string literal = static_cast<char>((header.size() - 1) << 2) + header;
    const std::string too_long_literal = "\xec" + std::string(60, '\0');
    const std::string file = "at\xff\0\0\0"s + varint(header.size() + 1) + literal + too_long_literal;
    auto source = source_of(file);
    CHECK(source->next().size() <= header.size() + 1);
    CHECK(source->cut_off());
}

TEST_CASE("other files are not taken for recordings", "[reader]") {
    const std::string file = GENERATE(""s, "a"s, "at"s, "attack at dawn\n"s, "Dear diary,\n"s, "\x89PNG\r\n\x1a\n"s,
                                      std::string(4096, '\0'), compress("hello", Compression::Gzip));
    CHECK_THROWS_WITH(read_all(file), Contains("not an apitrace recording"));
}

TEST_CASE("a newer version is refused by number", "[reader]") {
    CHECK_THROWS_WITH(read_all(compress(TraceWriter(7).stream)), Contains("version 7"));
}

TEST_CASE("damage is reported with the place where it lies", "[reader]") {
    CHECK_THROWS_WITH(read_all(file_with(Recorded("\x55"s))), "corrupt in call 0 (f): unknown value type 0x55");
    CHECK_THROWS_WITH(read_all(compress(TraceWriter().call("f", {}).stream + '\x09')),
                      "corrupt after 1 calls: unknown event 0x09");
    CHECK_THROWS_WITH(read_all(compress(TraceWriter().stream + "\x01\x05")), Contains("call 5 returns without"));

    const Compression compression = GENERATE(Compression::Snappy, Compression::Gzip, Compression::Zstd);
    const std::string damaged = compress(noisy_calls(3).stream, compression) + "\x04\0\0\0\x7f\xff\xff\xff"s;
    CHECK_THROWS_WITH(read_all(damaged), Contains("corrupt after 3 calls") && Contains("data is damaged"));
}

TEST_CASE("absurd sizes are refused before anything is allocated", "[reader]") {
    const std::string huge = varint(uint64_t{1} << GENERATE(31, 40, 63));
    for (const char tag : {'\x07', '\x08', '\x09', '\x0a', '\x0b', '\x0c', '\x0f'}) {
        CHECK_THROWS_WITH(read_all(file_with(Recorded(tag + huge))), Contains("exceeds the limit"));
    }
    CHECK_THROWS_WITH(read_all(compress(TraceWriter().stream + "\0\0"s + huge)), Contains("exceeds the limit"));
    CHECK_THROWS_WITH(read_all("at\xff\xff\xff\x7f"), Contains("exceeds the limit"));
    CHECK_THROWS_WITH(read_all("at\x05\0\0\0\xff\xff\xff\xff\x0f"s), Contains("exceeds the limit"));
}

TEST_CASE("endless nesting, numbers and unfinished calls are refused", "[reader]") {
    std::string nested;
    for (int depth = 0; depth < 100'000; ++depth) nested += "\x0b\x01";
    CHECK_THROWS_WITH(read_all(file_with(Recorded(nested))), Contains("nested"));
    CHECK_THROWS_WITH(read_all(file_with(Recorded('\x04' + std::string(20, '\xff')))), Contains("64 bits"));

    TraceWriter writer;
    for (int call = 0; call < 2000; ++call) writer.enter("f", {});
    CHECK_THROWS_WITH(read_all(compress(writer.stream)), Contains("have not returned"));
}

TEST_CASE("names cannot carry control characters into messages", "[reader]") {
    Reader reader(source_of(compress(TraceWriter().call("a\033[2Jb", {}).stream)));
    CHECK(reader.next()->function->name == "a?[2Jb");
}
