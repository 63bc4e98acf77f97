#include "tests/replay/trace_writer.h"

#include <brotli/encode.h>
#include <snappy.h>
#include <zstd.h>
#define ZLIB_CONST
#include <zlib.h>

#include <cstdio>
#include <utility>

namespace reglaze::test {
namespace {

template <class Number>
std::string bytes_of(Number number) {
    return {reinterpret_cast<const char*>(&number), sizeof number};
}

std::string gzip(std::string_view piece) {
    z_stream stream{};
    deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    std::string out(deflateBound(&stream, piece.size()), 0);
    stream.next_in = reinterpret_cast<const Bytef*>(piece.data());
    stream.avail_in = piece.size();
    stream.next_out = reinterpret_cast<Bytef*>(out.data());
    stream.avail_out = out.size();
    deflate(&stream, Z_FINISH);
    out.resize(stream.total_out);
    deflateEnd(&stream);
    return out;
}

std::string brotli(std::string_view stream) {
    size_t size = BrotliEncoderMaxCompressedSize(stream.size());
    std::string out(size, 0);
    BrotliEncoderCompress(4, BROTLI_DEFAULT_WINDOW, BROTLI_MODE_GENERIC, stream.size(),
                          reinterpret_cast<const uint8_t*>(stream.data()), &size,
                          reinterpret_cast<uint8_t*>(out.data()));
    return out.substr(0, size);
}

std::string zstd(std::string_view piece) {
    std::string out(ZSTD_compressBound(piece.size()), 0);
    out.resize(ZSTD_compress(out.data(), out.size(), piece.data(), piece.size(), 1));
    return out;
}

std::string snappy_chunk(std::string_view piece) {
    std::string out;
    snappy::Compress(piece.data(), piece.size(), &out);
    return bytes_of(static_cast<uint32_t>(out.size())) + out;
}

}  // namespace

std::string varint(uint64_t value) {
    std::string out;
    for (; value >= 0x80; value >>= 7) out += static_cast<char>(value | 0x80);
    return out + static_cast<char>(value);
}

std::string counted(std::string_view bytes) { return varint(bytes.size()).append(bytes); }

Recorded::Recorded(float number) : Recorded('\x05' + bytes_of(number)) {}
Recorded::Recorded(std::string encoded, std::vector<Recorded> children)
    : encoded(std::move(encoded)), children(std::move(children)) {}

Recorded Recorded::integer(int64_t number) {
    return Recorded(number < 0 ? '\x03' + varint(-number) : '\x04' + varint(number));
}

Recorded null() { return Recorded(std::string(1, '\0')); }
Recorded pointer(uint64_t address) { return address == 0 ? null() : Recorded('\x0d' + varint(address)); }
Recorded blob(std::string_view bytes) { return Recorded('\x08' + counted(bytes)); }
Recorded one(Recorded value) { return array({std::move(value)}); }

Recorded array(std::vector<Recorded> elements) {
    std::string encoded = '\x0b' + varint(elements.size());
    return Recorded(std::move(encoded), std::move(elements));
}

Recorded structure(std::vector<Recorded> members) {
    std::string encoded = '\x0c' + varint(members.size());
    Recorded value(std::move(encoded), std::move(members));
    value.is_struct = true;
    return value;
}

TraceWriter::TraceWriter(unsigned version) : stream(varint(version)), version_(version) {
    if (version >= 6) stream += varint(version) + counted("process.name") + counted("game.exe") + counted("");
}

TraceWriter& TraceWriter::call(const std::string& function, const std::vector<Recorded>& arguments,
                               const Recorded& result) {
    leave(enter(function, arguments), result);
    return *this;
}

uint64_t TraceWriter::enter(const std::string& function, const std::vector<Recorded>& arguments, uint64_t thread,
                            std::string_view details) {
    stream += '\0';
    if (version_ >= 4) stream += varint(thread);
    const auto [known, is_new] = functions_.try_emplace(function, functions_.size());
    stream += varint(known->second);
    if (is_new) {
        stream += counted(function) + varint(arguments.size());
        for (size_t i = 0; i < arguments.size(); ++i) stream += counted('a' + std::to_string(i));
    }
    if (version_ < 4) stream += '\x03' + varint(thread);
    for (size_t i = 0; i < arguments.size(); ++i) {
        stream += '\x01' + varint(i);
        write(arguments[i]);
    }
    stream.append(details) += '\0';
    return calls_++;
}

void TraceWriter::leave(uint64_t number, const Recorded& result, const std::map<size_t, Recorded>& outputs) {
    stream += '\x01' + varint(number);
    for (const auto& [index, value] : outputs) {
        stream += '\x01' + varint(index);
        write(value);
    }
    stream += '\x02';
    write(result);
    stream += '\0';
}

void TraceWriter::write(const Recorded& value) {
    stream += value.encoded;
    if (value.is_struct && structs_.insert(value.children.size()).second) {
        stream += counted("Struct") + varint(value.children.size());
        for (size_t i = 0; i < value.children.size(); ++i) stream += counted("member");
    }
    for (const Recorded& child : value.children) write(child);
}

std::string compress(std::string_view stream, Compression compression, size_t piece) {
    if (compression == Compression::Brotli) return brotli(stream);
    const auto encode = compression == Compression::Snappy ? snappy_chunk
                        : compression == Compression::Gzip ? gzip
                                                           : zstd;
    std::string file = compression == Compression::Snappy ? "at" : "";
    for (size_t start = 0; start < stream.size(); start += piece) file += encode(stream.substr(start, piece));
    return file;
}

std::unique_ptr<trace::Source> source_of(const std::string& file) {
    trace::File memory(fmemopen(nullptr, file.size() + 1, "w+b"), std::fclose);
    std::fwrite(file.data(), 1, file.size(), memory.get());
    std::rewind(memory.get());
    return trace::decompress(std::move(memory));
}

}  // namespace reglaze::test
