// The bytes of a recording, decompressed piece by piece.
#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <span>
#include <string>

namespace reglaze::trace {

class Source {
public:
    virtual ~Source() = default;

    // The next piece, valid until the next call. Empty at the end. Throws Error if the data is corrupt.
    virtual std::span<const uint8_t> next() = 0;
    // Whether the file ended before its compressed stream did. Known once next() has returned nothing.
    virtual bool cut_off() const = 0;
    // Whether the file began with the mark of a compression format. Brotli has none, so any file might be Brotli.
    virtual bool recognised() const { return true; }
};

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

// Tells Snappy, gzip, zstd and Brotli apart by the first bytes. Never seeks, so a pipe will do.
std::unique_ptr<Source> decompress(File file);
std::unique_ptr<Source> open(const std::string& path);

}  // namespace reglaze::trace
