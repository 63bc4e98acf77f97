#include "d3d9/settings/settings.h"

#include <exception>

#include "d3d9/settings/setting_values.h"
#include "d3d9/settings/settings_reader.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/process.h"

namespace reglaze::d3d9 {
namespace {

void log_report(const SettingsReport& report) {
    if (!report.file.empty()) log::info("Settings are read from {}", report.file);
    for (const std::string& mistake : report.mistakes) log::warning("{}", mistake);
    for (const Setting& setting : setting_table()) {
        const std::string value = value_text(report.settings, setting);
        if (value != value_text(Settings{}, setting)) log::info("{} = {}", setting.key, value);
    }
}

Settings settings_of_this_process() {
    try {
        const SettingsReport report = read_settings(platform::executable_path(), platform::environment);
        log_report(report);
        return report.settings;
    } catch (const std::exception& error) {
        log::warning("The settings cannot be read: {}", error.what());
        return {};
    }
}

}  // namespace

const Settings& settings() {
    static const Settings instance = settings_of_this_process();
    return instance;
}

}  // namespace reglaze::d3d9
