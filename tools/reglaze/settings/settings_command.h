#pragma once

#include "tools/reglaze/command/command.h"

namespace reglaze::cli {

Command settings_command();

}  // namespace reglaze::cli
