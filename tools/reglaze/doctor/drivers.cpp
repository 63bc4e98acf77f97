#include "tools/reglaze/doctor/drivers.h"

#include <fmt/core.h>

#include <chrono>
#include <sstream>

#include "tools/reglaze/host/child_process.h"

namespace reglaze::cli {

InstalledDrivers::InstalledDrivers(const std::filesystem::path& ldconfig) {
    std::istringstream lines(run_child({ldconfig, "-p"}, {}, std::chrono::minutes(1)).output);
    // A line reads "libGL.so.1 (libc6,x86-64) => /lib/libGL.so.1", and that of a 32-bit library has just "(libc6)".
    for (std::string line; std::getline(lines, line);) {
        std::string name, kind;
        std::istringstream(line) >> name >> kind;
        if (kind.starts_with('(')) (kind.find("64") == std::string::npos ? libraries32_ : libraries64_).insert(name);
    }
}

bool InstalledDrivers::has_library(std::string_view name, unsigned bits) const {
    return (bits == 32 ? libraries32_ : libraries64_).contains(name);
}

bool InstalledDrivers::has_loader(DriverKind kind) const {
    return has_library(kind.interface == GlInterface::Glx ? "libGL.so.1" : "libEGL.so.1", kind.bits);
}

std::set<std::string> InstalledDrivers::vendors(DriverKind kind) const {
    const std::string_view prefix = kind.interface == GlInterface::Glx ? "libGLX_" : "libEGL_";
    std::set<std::string> names;
    for (const std::string& library : kind.bits == 32 ? libraries32_ : libraries64_) {
        if (library.starts_with(prefix)) names.insert(library.substr(prefix.size(), library.find('.') - prefix.size()));
    }
    // This is a link to one of the others.
    names.erase("indirect");
    return names;
}

std::optional<bool> InstalledDrivers::has(DriverKind kind) const {
    if (libraries32_.empty() && libraries64_.empty()) return std::nullopt;
    // With libglvnd, libGL and libEGL only pass calls on to a vendor's library. Without it, they are the driver.
    return has_loader(kind) && (!has_library("libGLdispatch.so.0", kind.bits) || !vendors(kind).empty());
}

std::string InstalledDrivers::advice_on_installing(DriverKind kind) const {
    const bool glx = kind.interface == GlInterface::Glx;
    const char* architecture = kind.bits == 32 ? ":i386" : "";
    std::string command = kind.bits == 32 ? "dpkg --add-architecture i386 && apt update && apt install" : "apt install";
    if (!has_loader(kind)) command += fmt::format(" {}{}", glx ? "libgl1" : "libegl1", architecture);
    if (!vendors(kind).empty()) {
        return fmt::format("The driver is there, but libglvnd, which loads it, is not.\nDebian and Ubuntu: {}",
                           command);
    }
    command += fmt::format(" {0}{1} libgl1-mesa-dri{1}", glx ? "libglx-mesa0" : "libegl-mesa0", architecture);
    const char* elsewhere =
        kind.bits == 32
            ? "\nFedora: mesa-libGL.i686 and mesa-dri-drivers.i686. Arch: lib32-mesa. For Nvidia, its 32-bit libraries."
            : "";
    return fmt::format("Install the {}-bit graphics driver.\nDebian and Ubuntu: {}{}", kind.bits, command, elsewhere);
}

std::optional<std::string> InstalledDrivers::advice_on_missing_32_bit_vendor(DriverKind kind) const {
    const auto present = vendors(kind);
    for (const std::string& vendor : vendors({kind.interface, 64})) {
        if (present.contains(vendor)) continue;
        return fmt::format("The {} driver is there for 64 bits only. Install its 32-bit libraries.", vendor);
    }
    return std::nullopt;
}

std::string InstalledDrivers::advice_on_failure(DriverKind kind) const {
    const std::optional<bool> installed = has(kind);
    if (!installed) return fmt::format("Check that other {}-bit OpenGL applications work here.", kind.bits);
    if (!*installed) return advice_on_installing(kind);
    return advice_on_missing_32_bit_vendor(kind).value_or(
        fmt::format("A {}-bit driver is already installed. If the reason above is something that it lacks, a newer\n"
                    "version may have it. Otherwise, report this output as a bug.",
                    kind.bits));
}

std::string InstalledDrivers::advice_on_software_rendering(DriverKind kind) const {
    return advice_on_missing_32_bit_vendor(kind).value_or(
        "Mesa is already installed, but found no card to use, as is usual in a virtual machine or under Xvfb.\n"
        "Otherwise, check that LIBGL_ALWAYS_SOFTWARE is not set and that the card appears in /dev/dri.");
}

}  // namespace reglaze::cli
