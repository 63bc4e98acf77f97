#include "tools/reglaze/install/install_record.h"

#include <fmt/core.h>

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace reglaze::cli {
namespace {

constexpr std::string_view heading = "reglaze-install-record";
constexpr int version = 1;
// These follow the order of Fact.
constexpr std::string_view fact_names[] = {"dll-owner",      "dll-hash",     "override-owner", "override-previous",
                                           "program-prefix", "program-path", "program-log"};
static_assert(fact_names[static_cast<int>(Fact::GameLog)] == "program-log");

}  // namespace

InstallRecord::InstallRecord(std::filesystem::path folder)
    : folder_(std::move(folder)), file_(folder_ / "reglaze-install.txt"), lock_(folder_) {
    remove_unfinished(file_);
    if (name_is_taken(file_)) load();
    saved_ = facts_;
}

bool InstallRecord::has(Fact fact, const std::string& subject, const std::string& value) const {
    return facts_.contains({fact, subject, value});
}

std::vector<std::string> InstallRecord::values(Fact fact, const std::string& subject) const {
    std::vector<std::string> found;
    for (const auto& [kind, its_subject, value] : facts_) {
        if (kind == fact && its_subject == subject) found.push_back(value);
    }
    return found;
}

std::vector<std::string> InstallRecord::subjects(Fact fact, const std::string& value) const {
    std::vector<std::string> found;
    for (const auto& [kind, subject, its_value] : facts_) {
        if (kind == fact && its_value == value) found.push_back(subject);
    }
    return found;
}

void InstallRecord::add(Fact fact, const std::string& subject, const std::string& value) {
    facts_.emplace(fact, subject, value);
}

void InstallRecord::remove(Fact fact, const std::string& subject, const std::string& value) {
    facts_.erase({fact, subject, value});
}

void InstallRecord::remove_all(Fact fact, const std::string& subject) {
    for (const std::string& value : values(fact, subject)) remove(fact, subject, value);
}

void InstallRecord::load() {
    const auto damaged = [&] {
        return std::runtime_error(
            fmt::format("{} is damaged. Delete it and Reglaze's DLLs beside it, and take the .reglaze-backup off "
                        "the names of any files that have it",
                        file_.string()));
    };
    std::istringstream text(read_file(file_));
    std::string word, subject, value;
    int its_version = 0;
    if (!(text >> word >> its_version) || word != heading) throw damaged();
    if (its_version > version) {
        throw std::runtime_error(fmt::format("{} is from a later Reglaze; use that one", file_.string()));
    }
    while (text >> word) {
        const auto* name = std::find(std::begin(fact_names), std::end(fact_names), word);
        if (name == std::end(fact_names) || !(text >> std::quoted(subject) >> std::quoted(value))) throw damaged();
        facts_.emplace(static_cast<Fact>(name - fact_names), subject, value);
    }
}

void InstallRecord::save() {
    if (std::exchange(saved_, facts_) == facts_) return;
    if (facts_.empty()) return remove_file(file_);
    std::ostringstream text;
    text << heading << ' ' << version << '\n';
    for (const auto& [fact, subject, value] : facts_) {
        text << fact_names[static_cast<int>(fact)] << ' ' << std::quoted(subject) << ' ' << std::quoted(value) << '\n';
    }
    replace_file(file_, text.str());
}

}  // namespace reglaze::cli
