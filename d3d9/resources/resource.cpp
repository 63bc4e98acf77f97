#include "d3d9/resources/resource.h"

namespace reglaze::d3d9 {

Resource::Resource(DeviceCore& core, D3DRESOURCETYPE type, D3DPOOL pool, DWORD usage, Object* container)
    : Object(core, container),
      type_(type),
      pool_(pool),
      usage_(usage),
      has_priority_(!container && pool == (core.rules.pages_video_memory ? D3DPOOL_DEFAULT : D3DPOOL_MANAGED)) {
    if (pool == D3DPOOL_DEFAULT) block_reset();
}

DWORD Resource::set_priority(DWORD priority) { return has_priority_ ? std::exchange(priority_, priority) : 0; }

}  // namespace reglaze::d3d9
