#include "tools/reglaze/install/executable.h"

#include <fmt/core.h>

#include <cstdint>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <utility>

#include "gl_backend/host/ascii.h"

namespace reglaze::cli {
namespace {

// These offsets and values are from Microsoft's "PE Format".
constexpr uint64_t pe_header_pointer = 0x3c;
constexpr uint64_t machine_field = 4, section_count_field = 6, optional_size_field = 20, flags_field = 22;
constexpr uint64_t optional_header = 24, section_size = 40;
constexpr uint16_t machine_x86 = 0x14c, machine_x64 = 0x8664, flag_dll = 0x2000;

struct ImportTable {
    uint32_t directory;
    uint64_t entry_size, name_field;
};
// The first is for ordinary imports and the second for delay-loaded ones.
constexpr ImportTable import_tables[] = {{1, 20, 12}, {13, 32, 4}};

constexpr std::pair<std::string_view, std::string_view> other_files[] = {
    {"\177ELF", "a Linux program"},
    {"#!", "a script"},
    {"PK\3\4", "a zip archive"},
    {"\xD0\xCF\x11\xE0", "an installer or a document"},
    {std::string_view("L\0\0\0", 4), "a shortcut; name the .exe that it starts"},
};

[[noreturn]] void reject(std::string_view reason) {
    throw std::runtime_error(fmt::format("is not a Windows executable: it is {}", reason));
}

class Image {
public:
    explicit Image(std::string_view bytes) : bytes_(bytes), header_(field<uint32_t>(pe_header_pointer)) {
        if (header_ >= bytes.size() || !bytes.substr(header_).starts_with(std::string_view("PE\0\0", 4))) {
            reject("a DOS or 16-bit program, or cut short");
        }
        const auto machine = field<uint16_t>(header_ + machine_field);
        if (machine != machine_x86 && machine != machine_x64) {
            throw std::runtime_error(fmt::format("is not for an x86 processor (machine type {:#06x})", machine));
        }
        bits_ = machine == machine_x64 ? 64 : 32;
    }

    Executable describe() const {
        Executable executable{.bits = bits_, .is_dll = (field<uint16_t>(header_ + flags_field) & flag_dll) != 0};
        for (const ImportTable& table : import_tables) read_imports(table, executable.imports);
        return executable;
    }

private:
    template <class Value>
    Value field(uint64_t offset) const {
        if (offset + sizeof(Value) > bytes_.size()) reject("cut short");
        Value value;
        std::memcpy(&value, bytes_.data() + offset, sizeof value);
        return value;
    }

    std::optional<uint64_t> file_offset(uint64_t address) const {
        const uint64_t sections = header_ + optional_header + field<uint16_t>(header_ + optional_size_field);
        for (uint64_t index = 0; index < field<uint16_t>(header_ + section_count_field); ++index) {
            struct Placement {
                uint32_t address, size, offset;
            };
            const auto section = field<Placement>(sections + index * section_size + 12);
            const uint64_t offset = address - section.address + section.offset;
            if (address >= section.address && address - section.address < section.size && offset < bytes_.size()) {
                return offset;
            }
        }
        return std::nullopt;
    }

    // Packed and copy-protected games run with tables that point nowhere, so that is not an error.
    void read_imports(const ImportTable& table, std::vector<std::string>& names) const {
        constexpr size_t longest_name = 260, most_names = 4096;
        const uint64_t directories = header_ + optional_header + (bits_ == 64 ? 112 : 96);
        if (table.directory >= field<uint32_t>(directories - 4)) return;
        const auto start = file_offset(field<uint32_t>(directories + uint64_t{table.directory} * 8));
        if (!start) return;
        for (uint64_t entry = *start; entry + table.entry_size <= bytes_.size(); entry += table.entry_size) {
            const auto name = name_offset(field<uint32_t>(entry + table.name_field));
            if (!name || names.size() == most_names) return;
            const std::string_view text = bytes_.substr(*name, longest_name);
            names.push_back(ascii::lower_case(std::string(text.substr(0, text.find('\0')))));
        }
    }

    std::optional<uint64_t> name_offset(uint32_t address) const {
        if (address == 0) return std::nullopt;
        if (const auto offset = file_offset(address); offset || bits_ == 64) return offset;
        // Visual C++ 6 wrote absolute addresses into the table of delay-loaded DLLs.
        constexpr uint64_t image_base_field = 28;
        return file_offset(address - field<uint32_t>(header_ + optional_header + image_base_field));
    }

    std::string_view bytes_;
    uint64_t header_;
    unsigned bits_ = 0;
};

}  // namespace

Executable parse_executable(std::string_view bytes) {
    if (bytes.starts_with("MZ")) return Image(bytes).describe();
    if (bytes.empty()) reject("empty");
    for (const auto& [signature, kind] : other_files) {
        if (bytes.starts_with(signature)) reject(kind);
    }
    reject("some other kind of file");
}

}  // namespace reglaze::cli
