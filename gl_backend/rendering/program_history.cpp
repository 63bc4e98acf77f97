#include "gl_backend/rendering/program_history.h"

#include <fmt/core.h>

#include <cstddef>

#include "gl_backend/host/hash.h"
#include "gl_backend/host/path.h"

namespace reglaze::gl {
namespace {

namespace fs = std::filesystem;

// This holds several thousand programs.
constexpr uint64_t max_file_bytes = 16 << 20;

struct Header {
    uint64_t text_hash;
    ShaderHashes shaders;
    uint32_t vertex_size, pixel_size;
    uint64_t checksum;  // It covers the members above, and is seeded with the generation.
};

uint64_t checksum(const Header& header, uint64_t generation) {
    return hash_bytes(&header, offsetof(Header, checksum), generation);
}

}  // namespace

uint64_t ProgramText::hash() const {
    return hash_bytes(pixel.data(), pixel.size(), hash_bytes(vertex.data(), vertex.size()));
}

ProgramHistory::ProgramHistory(const std::string& folder, std::string_view game, uint64_t generation)
    : path_(platform::to_path(fmt::format("{}/{:016x}.reglaze-history", folder, hash_bytes(game.data(), game.size())))),
      generation_(generation) {}

std::vector<ProgramHistory::Entry> ProgramHistory::read_entries() {
    std::vector<Entry> entries;
    std::error_code error;
    const uint64_t file_size = fs::file_size(path_, error);
    if (error) return entries;
    std::ifstream file(path_, std::ios::binary);
    for (Header header{}; file.read(reinterpret_cast<char*>(&header), sizeof header);) {
        const uint64_t offset = size_ + sizeof header, end = offset + header.vertex_size + header.pixel_size;
        if (header.checksum != checksum(header, generation_) || end > file_size) break;
        entries.push_back({header.text_hash, header.shaders, header.vertex_size, header.pixel_size, offset});
        file.ignore(static_cast<std::streamsize>(end - offset));
        size_ = end;
    }
    file.close();
    // Nothing after a stale or damaged entry could ever be read.
    if (size_ != file_size) fs::resize_file(path_, size_, error);
    return entries;
}

std::optional<ProgramText> ProgramHistory::read_text(const Entry& entry) {
    ProgramText text{std::string(entry.vertex_size, '\0'), std::string(entry.pixel_size, '\0')};
    std::ifstream file(path_, std::ios::binary);
    file.seekg(static_cast<std::streamoff>(entry.offset))
        .read(text.vertex.data(), entry.vertex_size)
        .read(text.pixel.data(), entry.pixel_size);
    if (!file || text.hash() != entry.text_hash) return std::nullopt;
    return text;
}

void ProgramHistory::add(const ProgramText& text, const ShaderHashes& shaders) {
    Header header{text.hash(), shaders, static_cast<uint32_t>(text.vertex.size()),
                  static_cast<uint32_t>(text.pixel.size()), 0};
    header.checksum = checksum(header, generation_);
    const std::string record =
        std::string(reinterpret_cast<const char*>(&header), sizeof header) + text.vertex + text.pixel;
    if (size_ + record.size() > max_file_bytes || !writer_) return;
    if (!writer_.is_open()) {
        std::error_code ignored;
        fs::create_directories(path_.parent_path(), ignored);
        writer_.open(path_, std::ios::binary | std::ios::app);
    }
    // One write for each entry lets devices and processes share the file.
    writer_.write(record.data(), static_cast<std::streamsize>(record.size())).flush();
    size_ += record.size();
}

}  // namespace reglaze::gl
