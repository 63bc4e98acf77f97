// Implements IDirect3DSwapChain8, and converts the present parameters that describe one.
#pragma once

#include "d3d8/resources/surfaces.h"

namespace reglaze::d3d8 {

class SwapChain final : public Wrapper<IDirect3DSwapChain8, IDirect3DSwapChain9> {
public:
    using Wrapper::Wrapper;

    COM_METHOD(HRESULT) Present(const RECT* src_rect, const RECT* dst_rect, HWND window,
                                const RGNDATA* dirty_region) noexcept override {
        return inner().Present(src_rect, dst_rect, window, dirty_region, 0);
    }
    COM_METHOD(HRESULT) GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type,
                                      IDirect3DSurface8** surface) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DSwapChain8; }
};

D3DPRESENT_PARAMETERS to_d3d9(const D3DPRESENT_PARAMETERS8& parameters);

// Runs `call` with the Direct3D 9 form of `parameters`, and passes on the defaults that it fills in.
template <class Call>
HRESULT with_present_parameters(D3DPRESENT_PARAMETERS8* parameters, Call&& call) noexcept {
    if (!parameters) return D3DERR_INVALIDCALL;
    D3DPRESENT_PARAMETERS converted = to_d3d9(*parameters);
    const HRESULT result = call(&converted);
    // Some games pass read-only memory, so a field is written only if its value changes.
    const auto update = [](UINT& field, UINT value) {
        if (field != value) field = value;
    };
    update(parameters->BackBufferWidth, converted.BackBufferWidth);
    update(parameters->BackBufferHeight, converted.BackBufferHeight);
    update(parameters->BackBufferCount, converted.BackBufferCount);
    return result;
}

}  // namespace reglaze::d3d8
