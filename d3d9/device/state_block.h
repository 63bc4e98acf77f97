// Implements IDirect3DStateBlock9.
#pragma once

#include <memory>

#include "d3d9/com/object.h"

namespace reglaze::d3d9 {

class Pipeline;
class StateRecord;

class StateBlock final : public Com<IDirect3DStateBlock9> {
public:
    StateBlock(DeviceCore& core, Pipeline& pipeline, std::unique_ptr<StateRecord> record);
    ~StateBlock() override;

    COM_METHOD(HRESULT) Capture() noexcept override;
    COM_METHOD(HRESULT) Apply() noexcept override;

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DStateBlock9; }

    Pipeline& pipeline_;
    std::unique_ptr<StateRecord> record_;
};

}  // namespace reglaze::d3d9
