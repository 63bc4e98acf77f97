#include "tools/replay/trace/source.h"

#include <brotli/decode.h>
#include <fmt/core.h>
#include <snappy-sinksource.h>
#include <snappy.h>
#include <zstd.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <new>
#include <string_view>
#include <utility>
#include <vector>

#include "tools/replay/trace/error.h"
#include "tools/replay/trace/limits.h"

namespace reglaze::trace {
namespace {

using Bytes = std::span<const uint8_t>;
constexpr size_t piece_bytes = 128 << 10;

// Reads ahead in a file, so that its beginning can be looked at without seeking back.
class Input {
public:
    explicit Input(File file) : file_(std::move(file)), buffer_(piece_bytes) {}

    // Returns the bytes that have been read and not consumed, which are none at the end of the file.
    Bytes available() {
        if (unread_.empty()) {
            unread_ = {buffer_.data(), std::fread(buffer_.data(), 1, buffer_.size(), file_.get())};
            if (std::ferror(file_.get())) throw Error(std::strerror(errno));
        }
        return unread_;
    }

    void consume(size_t size) { unread_ = unread_.subspan(size); }

    // Replaces `out` with the next `size` bytes, or with as many as there are.
    void read(std::string& out, size_t size) {
        out.clear();
        while (out.size() < size && !available().empty()) {
            const size_t taken = std::min(size - out.size(), unread_.size());
            out.append(reinterpret_cast<const char*>(unread_.data()), taken);
            consume(taken);
        }
    }

    bool starts_with(std::string_view mark) {
        return available().size() >= mark.size() && std::memcmp(unread_.data(), mark.data(), mark.size()) == 0;
    }

private:
    File file_;
    std::vector<uint8_t> buffer_;
    Bytes unread_;
};

class SnappySource final : public Source {
public:
    static constexpr std::string_view mark = "at";

    explicit SnappySource(Input input) : input_(std::move(input)) { input_.consume(mark.size()); }

    Bytes next() override {
        size_t produced = 0;
        while (produced == 0 && !cut_off_ && !input_.available().empty()) produced = read_chunk();
        return {reinterpret_cast<const uint8_t*>(output_.data()), produced};
    }

    bool cut_off() const override { return cut_off_; }

private:
    size_t read_chunk() {
        uint32_t stored = 0;
        input_.read(chunk_, sizeof stored);
        if (chunk_.size() == sizeof stored) std::memcpy(&stored, chunk_.data(), sizeof stored);
        if (stored > limits::chunk_bytes) refuse_size(stored);
        input_.read(chunk_, stored);
        // After a power cut, a file system may leave zeros in the place of the last writes.
        cut_off_ = stored == 0 || chunk_.size() < stored;

        size_t size = 0;
        const bool sized = snappy::GetUncompressedLength(chunk_.data(), chunk_.size(), &size);
        if (size > limits::chunk_bytes) refuse_size(size);
        if (output_.size() < size) output_.resize(size);
        if (cut_off_) return sized ? salvage() : 0;
        if (!sized || !snappy::RawUncompress(chunk_.data(), chunk_.size(), output_.data())) {
            throw Error("the Snappy data is damaged");
        }
        return size;
    }

    // A chunk can hold hundreds of frames, and those just before a crash matter most.
    size_t salvage() {
        snappy::ByteArraySource from(chunk_.data(), chunk_.size());
        snappy::UncheckedByteArraySink to(output_.data());
        // Snappy's own count of bytes can be more than it wrote, if the data is also damaged.
        snappy::UncompressAsMuchAsPossible(&from, &to);
        return to.CurrentDestination() - output_.data();
    }

    [[noreturn]] static void refuse_size(size_t size) {
        throw Error(fmt::format("a Snappy chunk of {} bytes exceeds the limit of {}", size, limits::chunk_bytes));
    }

    Input input_;
    std::string chunk_, output_;
    bool cut_off_ = false;
};

// Implements the loop around a streaming decoder.
class StreamSource : public Source {
public:
    explicit StreamSource(Input input) : input_(std::move(input)), output_(piece_bytes) {}
    StreamSource(const StreamSource&) = delete;

    Bytes next() override {
        while (damage_.empty()) {
            const Bytes input = input_.available();
            if (input.empty() && complete_) return {};
            const Step step = decode(input, output_);
            input_.consume(step.consumed);
            complete_ = step.complete;
            if (step.damage) damage_ = step.damage;
            // What came out ahead of the damage is still good, so the error waits for the next call.
            if (step.produced != 0) return {output_.data(), step.produced};
            if (input.empty() && damage_.empty()) return {};
        }
        throw Error(damage_);
    }

    bool cut_off() const override { return !complete_; }

protected:
    struct Step {
        size_t consumed, produced;
        bool complete;       // The file may end here.
        const char* damage;  // This is null unless the data is damaged.
    };
    virtual Step decode(Bytes input, std::span<uint8_t> output) = 0;

private:
    Input input_;
    std::vector<uint8_t> output_;
    bool complete_ = false;
    std::string damage_;
};

class GzipSource final : public StreamSource {
public:
    static constexpr std::string_view mark = "\x1f\x8b";

    explicit GzipSource(Input input) : StreamSource(std::move(input)) {
        constexpr int gzip_header = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_header) != Z_OK) throw std::bad_alloc();
    }
    ~GzipSource() override { inflateEnd(&stream_); }

private:
    Step decode(Bytes input, std::span<uint8_t> output) override {
        stream_.next_in = input.data();
        stream_.avail_in = input.size();
        stream_.next_out = output.data();
        stream_.avail_out = output.size();
        const int status = inflate(&stream_, Z_NO_FLUSH);
        const bool good = status == Z_OK || status == Z_STREAM_END || status == Z_BUF_ERROR;
        if (status == Z_STREAM_END) inflateReset(&stream_);
        return {input.size() - stream_.avail_in, output.size() - stream_.avail_out, status == Z_STREAM_END,
                good ? nullptr : "the gzip data is damaged"};
    }

    z_stream stream_{};
};

class ZstdSource final : public StreamSource {
public:
    static constexpr std::string_view mark = "\x28\xb5\x2f\xfd";

    explicit ZstdSource(Input input) : StreamSource(std::move(input)) {
        if (!stream_) throw std::bad_alloc();
    }

private:
    Step decode(Bytes input, std::span<uint8_t> output) override {
        ZSTD_inBuffer from{input.data(), input.size(), 0};
        ZSTD_outBuffer to{output.data(), output.size(), 0};
        const size_t status = ZSTD_decompressStream(stream_.get(), &to, &from);
        return {from.pos, to.pos, status == 0, ZSTD_isError(status) ? "the zstd data is damaged" : nullptr};
    }

    std::unique_ptr<ZSTD_DStream, decltype(&ZSTD_freeDStream)> stream_{ZSTD_createDStream(), ZSTD_freeDStream};
};

class BrotliSource final : public StreamSource {
public:
    explicit BrotliSource(Input input) : StreamSource(std::move(input)) {
        if (!state_) throw std::bad_alloc();
    }

    bool recognised() const override { return false; }

private:
    Step decode(Bytes input, std::span<uint8_t> output) override {
        const uint8_t* from = input.data();
        uint8_t* to = output.data();
        size_t unread = input.size(), room = output.size();
        const auto status = BrotliDecoderDecompressStream(state_.get(), &unread, &from, &room, &to, nullptr);
        const bool complete = status == BROTLI_DECODER_RESULT_SUCCESS;
        const bool damaged = status == BROTLI_DECODER_RESULT_ERROR || (complete && unread != 0);
        return {input.size() - unread, output.size() - room, complete,
                damaged ? "the Brotli data is damaged" : nullptr};
    }

    std::unique_ptr<BrotliDecoderState, decltype(&BrotliDecoderDestroyInstance)> state_{
        BrotliDecoderCreateInstance(nullptr, nullptr, nullptr), BrotliDecoderDestroyInstance};
};

}  // namespace

std::unique_ptr<Source> decompress(File file) {
    Input input(std::move(file));
    if (input.starts_with(SnappySource::mark)) return std::make_unique<SnappySource>(std::move(input));
    if (input.starts_with(GzipSource::mark)) return std::make_unique<GzipSource>(std::move(input));
    if (input.starts_with(ZstdSource::mark)) return std::make_unique<ZstdSource>(std::move(input));
    return std::make_unique<BrotliSource>(std::move(input));
}

std::unique_ptr<Source> open(const std::string& path) {
    File file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) throw Error(std::strerror(errno));
    return decompress(std::move(file));
}

}  // namespace reglaze::trace
