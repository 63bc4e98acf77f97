#include "gl_backend/rendering/disk_cache.h"

#include <algorithm>
#include <fstream>

#include "gl_backend/host/hash.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/path.h"
#include "gl_backend/host/process.h"

namespace reglaze::gl {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view extension = ".reglaze-program";

struct Header {
    uint64_t checksum;  // of the bytes, seeded with the key and the format
    uint32_t format, size;
};

uint64_t checksum(uint64_t key, const DiskCache::Binary& binary) {
    return hash_bytes(binary.bytes.data(), binary.bytes.size(), key + binary.format);
}

fs::path file_of(const std::string& folder, std::string_view stem) {
    return platform::to_path(fmt::format("{}/{}{}", folder, stem, extension));
}

}  // namespace

DiskCache::DiskCache(std::string folder, std::string_view driver, uint64_t limit_bytes)
    : folder_(std::move(folder)), driver_(hash_bytes(driver.data(), driver.size())), limit_(limit_bytes) {}

uint64_t DiskCache::key_of(std::string_view source) const { return hash_bytes(source.data(), source.size(), driver_); }

std::optional<DiskCache::Binary> DiskCache::find(std::string_view source) const noexcept try {
    const uint64_t key = key_of(source);
    std::ifstream file(file_of(folder_, fmt::format("{:016x}", key)), std::ios::binary | std::ios::ate);
    const std::streamoff file_size = file.tellg();
    Header header{};
    if (!file.seekg(0).read(reinterpret_cast<char*>(&header), sizeof header)) return std::nullopt;
    if (header.size > limit_ || static_cast<uint64_t>(file_size) != sizeof header + header.size) return std::nullopt;
    Binary binary{header.format, std::vector<char>(header.size)};
    if (!file.read(binary.bytes.data(), header.size) || checksum(key, binary) != header.checksum) return std::nullopt;
    return binary;
} catch (const std::exception&) {
    return std::nullopt;
}

bool DiskCache::contains(std::string_view source) const {
    std::error_code ignored;
    return fs::exists(file_of(folder_, fmt::format("{:016x}", key_of(source))), ignored);
}

void DiskCache::store(std::string_view source, const Binary& binary) noexcept {
    const uint64_t size = sizeof(Header) + binary.bytes.size();
    try {
        if (size > room_) evict();
        if (size > room_) return;
        room_ -= size;
        if (write(key_of(source), binary)) return;
    } catch (const std::exception&) {
        // Memory has run out, or the folder's name is not one that this system can spell.
    }
    log::unsupported("The shader cache in {} cannot be written; shaders will be compiled again next time", folder_);
}

bool DiskCache::write(uint64_t key, const Binary& binary) const {
    const fs::path draft =
        file_of(folder_, fmt::format("draft-{}-{}", platform::process_id(), static_cast<const void*>(this)));
    const Header header{checksum(key, binary), binary.format, static_cast<uint32_t>(binary.bytes.size())};
    std::ofstream file(draft, std::ios::binary);
    file.write(reinterpret_cast<const char*>(&header), sizeof header).write(binary.bytes.data(), header.size);
    file.close();
    std::error_code error;
    if (file) fs::rename(draft, file_of(folder_, fmt::format("{:016x}", key)), error);
    if (file && !error) return true;
    fs::remove(draft, error);
    return false;
}

// Deletes our oldest files until a quarter of the limit is free.
void DiskCache::evict() {
    struct File {
        fs::file_time_type written;
        uint64_t size;
        fs::path path;
    };
    std::error_code error, ignored;
    const fs::path folder = platform::to_path(folder_);
    fs::create_directories(folder, ignored);
    std::vector<File> files;
    uint64_t total = 0;
    for (fs::directory_iterator it(folder, error); !error && it != fs::directory_iterator(); it.increment(error)) {
        std::error_code unreadable;
        if (it->path().extension() != extension) continue;
        const uint64_t size = it->file_size(unreadable);
        if (unreadable) continue;
        files.push_back({it->last_write_time(ignored), size, it->path()});
        total += size;
    }
    std::sort(files.begin(), files.end(), [](const File& a, const File& b) { return a.written < b.written; });
    for (const File& file : files)
        if (total > limit_ / 4 * 3 && fs::remove(file.path, ignored)) total -= file.size;
    room_ = total < limit_ ? std::min(limit_ - total, limit_ / 4) : 0;
}

}  // namespace reglaze::gl
