#include "d3d9/draw/query.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "d3d9/com/object.h"
#include "gl_backend/resources/query.h"

namespace reglaze::d3d9 {
namespace {

struct QueryType {
    D3DQUERYTYPE type;
    DWORD size;
    gl::QueryKind kind;
    std::optional<uint64_t> fixed_answer;  // given once the GPU has reached the query
};

constexpr std::array<QueryType, 5> query_types{{
    {D3DQUERYTYPE_EVENT, sizeof(BOOL), gl::QueryKind::Fence, TRUE},
    {D3DQUERYTYPE_OCCLUSION, sizeof(DWORD), gl::QueryKind::Samples, std::nullopt},
    {D3DQUERYTYPE_TIMESTAMP, sizeof(UINT64), gl::QueryKind::Timestamp, std::nullopt},
    // OpenGL's clock always counts nanoseconds.
    {D3DQUERYTYPE_TIMESTAMPDISJOINT, sizeof(BOOL), gl::QueryKind::Fence, FALSE},
    {D3DQUERYTYPE_TIMESTAMPFREQ, sizeof(UINT64), gl::QueryKind::Fence, 1'000'000'000},
}};

class Query final : public Com<IDirect3DQuery9> {
public:
    Query(DeviceCore& core, const QueryType& type)
        : Com(core), type_(type), query_(gl::create_query(core.recorder, type.kind)) {}

    COM_METHOD(D3DQUERYTYPE) GetType() noexcept override { return type_.type; }
    COM_METHOD(DWORD) GetDataSize() noexcept override { return type_.size; }

    COM_METHOD(HRESULT) Issue(DWORD flags) noexcept override {
        const auto guard = core().lock.acquire();
        if (flags & D3DISSUE_END) {
            gl::end_query(core().recorder, *query_);
            phase_ = Phase::Ended;
            if (type_.kind == gl::QueryKind::Samples) oversampling_ = core().oversampling;
        } else if ((flags & D3DISSUE_BEGIN) && type_.kind == gl::QueryKind::Samples) {
            gl::begin_query(core().recorder, *query_);
            phase_ = Phase::Begun;
        }
        return D3D_OK;
    }

    COM_METHOD(HRESULT) GetData(void* data, DWORD size, DWORD flags) noexcept override {
        if (size && !data) return D3DERR_INVALIDCALL;
        const HRESULT result = answer(data, size, flags);
        // Programs spin on this, and the render thread needs a processor to answer.
        if (result == S_FALSE && (flags & D3DGETDATA_FLUSH)) platform::yield();
        return result;
    }

private:
    enum class Phase { New, Begun, Ended };

    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DQuery9; }

    HRESULT answer(void* data, DWORD size, DWORD flags) noexcept {
        constexpr uint64_t never_issued = 0xDDDDDDDDDDDDDDDD;  // what Windows gives
        const auto guard = core().lock.acquire();
        if (core().lost && core().api != Api::D3D9Ex && (flags & D3DGETDATA_FLUSH)) return D3DERR_DEVICELOST;
        if (phase_ == Phase::Begun) return S_FALSE;
        uint64_t value = never_issued;
        if (phase_ == Phase::Ended) {
            const std::optional<uint64_t> result = gl::query_result(core().recorder, *query_);
            if (!result) return S_FALSE;
            value = type_.fixed_answer.value_or((*result + oversampling_ - 1) / oversampling_);
        }
        // Drivers give all 64 bits of a count to a program that has room for them.
        if (size) std::memcpy(data, &value, std::min<size_t>(size, type_.fixed_answer ? type_.size : sizeof value));
        return S_OK;
    }

    const QueryType& type_;
    gl::Owned<gl::Query> query_;
    Phase phase_ = Phase::New;
    uint32_t oversampling_ = 1;
};

}  // namespace

HRESULT create_query(DeviceCore& core, D3DQUERYTYPE type, IDirect3DQuery9** out) noexcept {
    for (const QueryType& known : query_types)
        if (known.type == type) return out ? allocating([&] { return publish(new Query(core, known), out); }) : D3D_OK;
    return D3DERR_NOTAVAILABLE;
}

}  // namespace reglaze::d3d9
