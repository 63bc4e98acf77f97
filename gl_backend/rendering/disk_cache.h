// Compiled programs kept between runs: one file each, named after its source and the driver. Files are written under
// another name and then renamed, so processes can share a folder. Anything amiss is a miss.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "gl_backend/driver/program_binary.h"

namespace reglaze::gl {

class DiskCache {
public:
    static constexpr uint64_t default_limit = 256 << 20;

    using Binary = ProgramBinary;

    DiskCache(std::string folder, std::string_view driver, uint64_t limit_bytes = default_limit);

    std::optional<Binary> find(std::string_view source) const noexcept;
    // This looks only at the name of the file.
    bool contains(std::string_view source) const;
    void store(std::string_view source, const Binary& binary) noexcept;

private:
    uint64_t key_of(std::string_view source) const;
    bool write(uint64_t key, const Binary& binary) const;
    void evict();

    std::string folder_;
    uint64_t driver_, limit_;
    uint64_t room_ = 0;  // how much may be written before the folder is measured again
};

}  // namespace reglaze::gl
