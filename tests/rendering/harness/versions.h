// Gives the tests the names that serve both Direct3D 8 and 9.
#pragma once

#include "tools/client/api_versions.h"

namespace reglaze::test {

using client::Api8;
using client::Api9;
using client::create;
using client::InterfacesOf;

}  // namespace reglaze::test
