// Sets the registry values that make Wine prefer our DLLs to its own. They are changed through Wine, which may be
// running. Games with the same file name share an override, which is removed with the last of them.
#pragma once

#include <string>

#include "tools/reglaze/host/wine.h"
#include "tools/reglaze/install/install_record.h"
#include "tools/reglaze/install/report.h"

namespace reglaze::cli {

// `record` is the prefix's. `owner` is a game's path, or empty for every application.
void set_override(InstallRecord& record, const Wine& wine, const std::string& dll, const std::string& owner,
                  const Report& report);

void remove_overrides(InstallRecord& record, const Wine& wine, const std::string& owner, const Report& report);

}  // namespace reglaze::cli
