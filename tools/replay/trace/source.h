// Decompresses a recording piece by piece.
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

    // Returns the next piece, which is valid until the next call and empty at the end. Throws Error if the data is
    // corrupt.
    virtual std::span<const uint8_t> next() = 0;
    // Returns whether the file ended before its compressed stream did. This is known once next() has returned nothing.
    virtual bool cut_off() const = 0;
    // Returns whether the file began with the signature of a compression format. Brotli has none, so any file might be
    // Brotli.
    virtual bool recognised() const { return true; }
};

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

// Tells Snappy, gzip, zstd and Brotli apart by the first bytes. It never seeks, so it also works on a pipe.
std::unique_ptr<Source> decompress(File file);
std::unique_ptr<Source> open(const std::string& path);

}  // namespace reglaze::trace
