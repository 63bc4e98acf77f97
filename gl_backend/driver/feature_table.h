// When a driver has each feature, and when it needs each workaround.
#pragma once

#include <span>
#include <string_view>

#include "gl_backend/driver/features.h"

namespace reglaze::gl {

// Versions are written without their point, so that 45 is OpenGL 4.5.
inline constexpr unsigned least_version = 33;
inline constexpr unsigned in_no_version = 0;

struct FeatureRow {
    Feature feature;
    std::string_view name;        // The setting gl_features and the log use this.
    unsigned version;             // OpenGL includes the feature from this version on.
    std::string_view extensions;  // Any one of these provides it too.
};

// What the choice of a workaround can go by.
struct DriverIdentity {
    std::string_view vendor, renderer, version;
    bool on_windows;  // It is Windows itself, and not Wine.
};

struct WorkaroundRow {
    Workaround workaround;
    std::string_view name;
    bool (*applies)(const DriverIdentity& driver);  // It is null if a measurement decides.
};

std::span<const FeatureRow> feature_table();
std::span<const WorkaroundRow> workaround_table();

}  // namespace reglaze::gl
