// Places our DLLs in a game's folder or a system folder, and backs up the files that they replace. Games in one folder
// share a DLL, which is removed with the last of them.
#pragma once

#include <filesystem>
#include <string>

#include "tools/reglaze/install/install_record.h"
#include "tools/reglaze/install/report.h"

namespace reglaze::cli {

void place_dll(InstallRecord& record, const std::filesystem::path& source, const std::string& owner,
               const Report& report);

void remove_dlls(InstallRecord& record, const std::string& owner, const Report& report);

}  // namespace reglaze::cli
