// Checks the tables of docs/shaders.md against those of the code.
#include <fmt/core.h>

#include <algorithm>
#include <catch2/catch.hpp>
#include <string>
#include <utility>
#include <vector>

#include "shader_translate/bytecode/limits.h"
#include "tools/reglaze/host/files.h"

using namespace reglaze;

namespace {

std::string versions_of(shader::VersionRange range, shader::Stage stage) {
    std::string first, last;
    for (const shader::Profile profile : shader::all_profiles()) {
        if (profile.stage != stage || !range.contains(profile.version)) continue;
        last = name_of(profile).substr(3);
        if (first.empty()) first = last;
    }
    return first == last ? first : last == "3_sw" ? first + " on" : first + " to " + last;
}

// The manual has a row for each set of versions, with the instructions in the order of their opcodes.
std::vector<std::string> instruction_rows() {
    std::vector<std::pair<std::string, std::string>> groups;
    for (const shader::OpcodeInfo& row : shader::opcode_table()) {
        const std::string versions = fmt::format("| {} | {} |", versions_of(row.vertex, shader::Stage::Vertex),
                                                 versions_of(row.pixel, shader::Stage::Pixel));
        auto group = std::find_if(groups.begin(), groups.end(), [&](const auto& g) { return g.first == versions; });
        if (group == groups.end()) group = groups.insert(group, {versions, ""});
        group->second += fmt::format(" `{}{}`", row.name, compares(row.op) ? "_*" : "");
    }
    std::vector<std::string> rows;
    rows.reserve(groups.size());
    for (const auto& [versions, names] : groups) rows.push_back(fmt::format("{}{} |\n", versions, names));
    return rows;
}

}  // namespace

TEST_CASE("The manual's tables are those of the code", "[shader tool]") {
    const std::string manual = cli::read_file(REGLAZE_SOURCE "/docs/shaders.md");
    std::string missing;
    std::vector<std::string> rows = instruction_rows();
    for (const shader::Profile profile : shader::all_profiles()) {
        const shader::Limits& limits = limits_of(profile);
        const std::string slots = limits.slots == 0 ? "any"
                                  : limits.texture_slots == 0
                                      ? std::to_string(limits.slots)
                                      : fmt::format("{} + {}", limits.slots, limits.texture_slots);
        rows.push_back(fmt::format("| {} | {} | {} | {} | {} | {} | {} | {} | {} |\n", name_of(profile), limits.temps,
                                   limits.constants, limits.inputs, limits.textures, limits.samplers,
                                   limits.flow_constants, slots, limits.nesting));
    }
    for (const std::string& row : rows) {
        if (manual.find(row) == std::string::npos) missing += row;
    }
    INFO("docs/shaders.md lacks:\n" << missing);
    CHECK(missing.empty());
}
