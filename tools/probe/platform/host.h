// What the check needs of the system.
#pragma once

#include <filesystem>
#include <string>

#include "d3d8/com/api.h"

namespace reglaze::probe {

// An example is "32-bit Windows".
std::string describe_system();

// There is no Direct3D 8 for 64-bit Windows.
bool system_has_direct3d8();
// These use Reglaze's libraries, and never the system's. They throw std::runtime_error if a library is missing.
IDirect3D8* load_direct3d8();
IDirect3D9* load_direct3d9();

void set_variable(const char* name, const std::filesystem::path& value);

// Returns where to keep a copy of the report, or nothing where there is always a terminal to copy it from.
std::filesystem::path report_file();
// Keeps the console open, if it would close with the process.
void wait_for_reader();

}  // namespace reglaze::probe
