// The process that we are part of. Text is UTF-8.
#pragma once

#include <string>

namespace reglaze::platform {

std::string executable_path();
std::string environment(const char* name);  // The result is empty if the variable is not set.
// Returns where this user's applications keep their caches. The result is empty if there is no such place.
std::string user_cache_folder();
unsigned process_id() noexcept;
// Returns false under Wine, and in the native libraries.
bool on_windows_itself() noexcept;

// Returns true once the system has ended the other threads on the way out of the process. They must not be waited for.
bool process_is_exiting() noexcept;

}  // namespace reglaze::platform
