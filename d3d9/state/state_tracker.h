// Routes the Set methods to the device's state or, between BeginStateBlock and EndStateBlock, to the block being
// recorded.
#pragma once

#include <memory>

#include "d3d9/state/state_record.h"

namespace reglaze::d3d9 {

class StateTracker {
public:
    explicit StateTracker(const DeviceCore& core) : state(core) {}

    template <class Field>
    HRESULT set(unsigned index, const typename Field::Value& value) noexcept {
        if (recording) [[unlikely]]
            return record<Field>(index, value);
        return catch_out_of_memory([&] {
            Field::set(state, index, value);
            return D3D_OK;
        });
    }
    template <class Field>
    HRESULT set(const typename Field::Value& value) noexcept {
        return set<Field>(0, value);
    }

    DeviceState state;
    std::unique_ptr<StateRecord> recording;

private:
    template <class Field>
    [[gnu::noinline]] HRESULT record(unsigned index, const typename Field::Value& value) noexcept {
        return catch_out_of_memory([&] {
            recording->put<Field>(index, value);
            return D3D_OK;
        });
    }
};

}  // namespace reglaze::d3d9
