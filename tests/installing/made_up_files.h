// Windows executables with just the parts that the installer reads, and folders to put them in.
#pragma once

#include <cstdint>
#include <cstring>
#include <filesystem>
#include <string>
#include <vector>

#include "tools/reglaze/host/files.h"

namespace reglaze::test {

struct MadeUpExecutable {
    unsigned bits = 32;
    bool is_dll = false;
    std::vector<std::string> imports, delay_imports;
    bool absolute_delay_addresses = false;
    std::string data;

    operator std::string() const {
        constexpr uint32_t header = 0x80, section = 0x400, address = 0x1000, image_base = 0x400000, delayed = 0x100;
        const uint32_t directories = header + 24 + (bits == 64 ? 112 : 96), section_table = directories + 16 * 8;
        std::string bytes = "MZ" + std::string(section + 0x200 - 2, '\0');
        const auto put = [&](size_t offset, uint32_t value) { std::memcpy(&bytes[offset], &value, sizeof value); };
        const auto append = [&](const std::string& text) {
            const auto its_address = static_cast<uint32_t>(bytes.size() - section + address);
            bytes += text + '\0';
            return its_address;
        };
        put(0x3c, header);
        put(header, 'P' | 'E' << 8);
        put(header + 4, (bits == 64 ? 0x8664 : 0x14c) | 1 << 16);
        put(header + 20, (section_table - header - 24) | (is_dll ? 0x2002 : 2) << 16);
        put(header + 24 + 28, image_base);
        put(directories - 4, 16);
        put(directories + 1 * 8, address);
        put(directories + 13 * 8, address + delayed);
        for (size_t i = 0; i < imports.size(); ++i) put(section + i * 20 + 12, append(imports[i]));
        for (size_t i = 0; i < delay_imports.size(); ++i) {
            put(section + delayed + i * 32 + 4, append(delay_imports[i]) + (absolute_delay_addresses ? image_base : 0));
        }
        append(data);
        put(section_table + 12, address);
        put(section_table + 16, bytes.size() - section);
        put(section_table + 20, section);
        return bytes;
    }
};

class Scratch {
public:
    std::filesystem::path at(const std::string& name) const { return folder_.path() / name; }

    std::filesystem::path write(const std::string& name, const std::string& contents) const {
        std::filesystem::create_directories(at(name).parent_path());
        cli::replace_file(at(name), contents);
        return at(name);
    }

    std::string read(const std::string& name) const { return cli::read_file(at(name)); }
    bool exists(const std::string& name) const { return cli::name_is_taken(at(name)); }

private:
    cli::TemporaryFolder folder_;
};

}  // namespace reglaze::test
