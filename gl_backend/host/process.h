// The process that we are part of. Text is UTF-8.
#pragma once

#include <string>

namespace reglaze::platform {

std::string program_path();
std::string environment(const char* name);  // empty if not set
// Where this user's applications keep what can be made again; empty if there is no such place.
std::string user_cache_folder();
unsigned process_id() noexcept;
// Returns false under Wine, and in the native libraries.
bool on_windows_itself() noexcept;

// True once the system has ended the other threads on the way out of the process. They must not be waited for.
bool process_is_exiting() noexcept;

}  // namespace reglaze::platform
