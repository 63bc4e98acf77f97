#pragma once

#include "tools/reglaze/command/command.h"

namespace reglaze::cli {

Command install_command();
Command uninstall_command();

}  // namespace reglaze::cli
