#include "tools/reglaze/install/dll_overrides.h"

#include <fmt/core.h>

#include <optional>

#include "gl_backend/host/ascii.h"
#include "tools/reglaze/host/windows_paths.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* our_value = "native,builtin";

struct Override {
    std::string executable;  // This is empty for an override that applies to every application.
    std::string module;      // This is a name such as "d3d9".

    std::string subject() const { return executable + "/" + module; }
    std::string description() const { return module + " for " + (executable.empty() ? "every game" : executable); }
    std::string key() const { return parent_key() + "\\DllOverrides"; }

    std::string parent_key() const {
        return std::string("HKCU\\Software\\Wine") + (executable.empty() ? "" : "\\AppDefaults\\" + executable);
    }
};

std::optional<std::string> current_value(const Wine& wine, const Override& entry) {
    constexpr std::string_view type = "REG_SZ";
    const ChildResult result = wine.run({"reg", "query", entry.key(), "/v", entry.module});
    const size_t at = result.output.rfind(type);
    if (!result.succeeded || at == std::string::npos) return std::nullopt;
    return std::string(ascii::trim(std::string_view(result.output).substr(at + type.size())));
}

void write_value(const Wine& wine, const Override& entry, const std::string& value) {
    wine.require({"reg", "add", entry.key(), "/v", entry.module, "/d", value, "/f"});
}

// A listing shows each value below the key with its type.
void delete_if_empty(const Wine& wine, const std::string& key) {
    const ChildResult listing = wine.run({"reg", "query", key, "/s"});
    if (listing.succeeded && listing.output.find("REG_") == std::string::npos) {
        wine.require({"reg", "delete", key, "/f"});
    }
}

void remove_override(InstallRecord& record, const Wine& wine, const Override& entry, const Report& report) {
    const auto value = current_value(wine, entry);
    const auto previous = record.values(Fact::OverridePrevious, entry.subject());
    if (!value) {
        // A Wine that does not start finds no value either, and then the record must stay.
        wine.require({"reg", "query", "HKCU\\Software"});
    } else if (value != our_value) {
        report(fmt::format("Left Wine's override of {}, which was changed since", entry.description()));
    } else if (!previous.empty()) {
        write_value(wine, entry, previous.front());
        report(fmt::format("Put back Wine's override of {}", entry.description()));
    } else {
        wine.require({"reg", "delete", entry.key(), "/v", entry.module, "/f"});
        if (!entry.executable.empty()) delete_if_empty(wine, entry.parent_key());
        report(fmt::format("Removed Wine's override of {}", entry.description()));
    }
}

}  // namespace

void set_override(InstallRecord& record, const Wine& wine, const std::string& dll, const std::string& owner,
                  const Report& report) {
    const Override entry{lower_case_name(owner), fs::path(dll).stem()};
    if (record.values(Fact::OverrideOwner, entry.subject()).empty()) {
        if (const auto value = current_value(wine, entry)) record.add(Fact::OverridePrevious, entry.subject(), *value);
    }
    record.add(Fact::OverrideOwner, entry.subject(), owner);
    record.save();
    write_value(wine, entry, our_value);
    report(fmt::format("Set Wine's override of {} in {}", entry.description(), wine.prefix.string()));
}

void remove_overrides(InstallRecord& record, const Wine& wine, const std::string& owner, const Report& report) {
    for (const std::string& subject : record.subjects(Fact::OverrideOwner, owner)) {
        const bool last = record.values(Fact::OverrideOwner, subject).size() == 1;
        if (last) remove_override(record, wine, {lower_case_name(owner), fs::path(subject).filename()}, report);
        record.remove(Fact::OverrideOwner, subject, owner);
        if (last) record.remove_all(Fact::OverridePrevious, subject);
        record.save();
    }
}

}  // namespace reglaze::cli
