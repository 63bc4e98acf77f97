#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

const Settings& settings() {
    static const Settings instance;
    return instance;
}

}  // namespace reglaze::d3d9
