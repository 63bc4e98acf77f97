#include "d3d9/device/state_block.h"

#include "d3d9/draw/pipeline.h"

namespace reglaze::d3d9 {

StateBlock::StateBlock(DeviceCore& core, Pipeline& pipeline, std::unique_ptr<StateRecord> record)
    : Com(core), pipeline_(pipeline), record_(std::move(record)) {
    if (core.rules.state_blocks_block_reset) block_reset();
}

StateBlock::~StateBlock() = default;

COM_METHOD(HRESULT) StateBlock::Capture() noexcept {
    const auto guard = core().lock.acquire();
    if (pipeline_.tracker.recording) return D3DERR_INVALIDCALL;
    record_->capture(pipeline_.state());
    return D3D_OK;
}

COM_METHOD(HRESULT) StateBlock::Apply() noexcept {
    const auto guard = core().lock.acquire();
    if (pipeline_.tracker.recording) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        record_->apply(pipeline_.state());
        pipeline_.run_driver_commands();
        return D3D_OK;
    });
}

}  // namespace reglaze::d3d9
