#include "gl_backend/driver/driver_info.h"

#include <atomic>
#include <exception>
#include <tuple>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/examination.h"
#include "gl_backend/driver/feature_table.h"
#include "gl_backend/host/before_exit.h"
#include "gl_backend/host/driver_call.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {
namespace {

// These are never destroyed, since a device may outlive our static objects.
std::atomic<const DriverOptions*> chosen_options = nullptr;
std::atomic<const std::optional<DriverInfo>*> examined = nullptr;

void examine_on_this_thread(std::optional<DriverInfo>& result) noexcept try {
    const platform::DriverCall driver_call;
    const DriverOptions options = chosen_options ? *chosen_options : DriverOptions{};
    const std::unique_ptr<Context> context = create_platform_context(nullptr, options.debug);
    if (!context || !context->attach()) return;
    try {
        result = examine_current_context(options);
    } catch (const std::exception& failure) {
        log::no_device("The OpenGL driver could not be examined: {}", failure.what());
    }
    context->detach();
    if (result) log::info("{}", describe(*result));
} catch (const std::exception& failure) {
    log::no_device("No OpenGL context could be created: {}", failure.what());
}

void examine_on_own_thread(void* result) noexcept {
    const platform::DelayExit delay_exit;
    examine_on_this_thread(*static_cast<std::optional<DriverInfo>*>(result));
}

// The game's thread is the second choice, since an overlay may watch the contexts that it makes current.
const std::optional<DriverInfo>* examine() {
    auto* result = new std::optional<DriverInfo>;
    try {
        if (platform::threads_can_start())
            const platform::Thread thread(examine_on_own_thread, result);
        else
            examine_on_this_thread(*result);
    } catch (const std::exception&) {
        examine_on_this_thread(*result);
    }
    return examined = result;
}

}  // namespace

void set_driver_options(const DriverOptions& options) {
    auto copy = std::make_unique<const DriverOptions>(options);
    const DriverOptions* none = nullptr;
    if (chosen_options.compare_exchange_strong(none, copy.get())) std::ignore = copy.release();
}

const std::optional<DriverInfo>& driver_info() {
    if (const std::optional<DriverInfo>* known = examined.load(std::memory_order_acquire)) return *known;
    // Some drivers for Windows use Direct3D themselves, and would wait here for their own examination.
    static const std::optional<DriverInfo> none;
    if (platform::DriverCall::is_under_way()) return none;
    static const std::optional<DriverInfo>* const result = examine();
    return *result;
}

std::string describe(const DriverInfo& driver) {
    std::string present, absent, workarounds;
    const auto add = [](std::string& list, std::string_view name) { list.append(" ").append(name); };
    for (const FeatureRow& row : feature_table()) add(driver.has(row.feature) ? present : absent, row.name);
    for (const WorkaroundRow& row : workaround_table())
        if (driver.needs(row.workaround)) add(workarounds, row.name);
    if (driver.rasterization != Rasterization{}) add(workarounds, "(vertices are moved to suit the rasteriser)");
    const auto or_none = [](const std::string& list) { return list.empty() ? " none" : list; };
    return fmt::format("OpenGL {} on {} ({}), with GLSL {}\nFeatures in use:{}\nFeatures not in use:{}\nWorkarounds:{}",
                       driver.version, driver.renderer, driver.vendor, driver.glsl.version, or_none(present),
                       or_none(absent), or_none(workarounds));
}

}  // namespace reglaze::gl
