// Which OpenGL drivers are installed, and what to advise about them.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace reglaze::cli {

// Wine reaches OpenGL through GLX, and the Linux libraries without a window through EGL.
enum class GlInterface { Glx, Egl };

struct DriverKind {
    GlInterface interface;
    unsigned bits;
};

class InstalledDrivers {
public:
    // Reads the dynamic loader's list of libraries.
    explicit InstalledDrivers(const std::filesystem::path& ldconfig);

    // Nothing if this system keeps no list of libraries.
    std::optional<bool> has(DriverKind kind) const;

    std::string advice_on_failure(DriverKind kind) const;
    std::string advice_on_software_rendering(DriverKind kind) const;

private:
    bool has_library(std::string_view name, unsigned bits) const;
    bool has_loader(DriverKind kind) const;
    // "mesa", "nvidia" and so on.
    std::set<std::string> vendors(DriverKind kind) const;
    std::string advice_on_installing(DriverKind kind) const;
    std::optional<std::string> advice_on_missing_32_bit_vendor(DriverKind kind) const;

    std::set<std::string, std::less<>> libraries32_, libraries64_;
};

}  // namespace reglaze::cli
