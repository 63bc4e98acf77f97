#include "d3d9/draw/query.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "d3d9/adapter/identity.h"
#include "d3d9/com/object.h"
#include "d3d9/draw/render_targets.h"
#include "gl_backend/recording/queries.h"

namespace reglaze::d3d9 {
namespace {

struct QueryType {
    D3DQUERYTYPE type;
    DWORD size;
    gl::QueryKind kind;
    const void* fixed_answer = nullptr;  // If set, this is the answer once the GPU has reached the query.
};

constexpr BOOL yes = TRUE, no = FALSE;
constexpr UINT64 ticks_a_second = 1'000'000'000;  // OpenGL's clock always counts nanoseconds.
// OpenGL does not report the size of the vertex cache. D3DX is told that it is small, since that order also suits a
// large one.
constexpr D3DDEVINFO_VCACHE vertex_cache{
    .Pattern = MAKEFOURCC('C', 'A', 'C', 'H'), .OptMethod = 1, .CacheSize = 16, .MagicNumber = 7};

constexpr std::array<QueryType, 6> query_types{{
    {D3DQUERYTYPE_VCACHE, sizeof vertex_cache, gl::QueryKind::Fence, &vertex_cache},
    {D3DQUERYTYPE_EVENT, sizeof yes, gl::QueryKind::Fence, &yes},
    {D3DQUERYTYPE_OCCLUSION, sizeof(DWORD), gl::QueryKind::Samples},
    {D3DQUERYTYPE_TIMESTAMP, sizeof(UINT64), gl::QueryKind::Timestamp},
    {D3DQUERYTYPE_TIMESTAMPDISJOINT, sizeof no, gl::QueryKind::Fence, &no},
    {D3DQUERYTYPE_TIMESTAMPFREQ, sizeof ticks_a_second, gl::QueryKind::Fence, &ticks_a_second},
}};

class Query final : public Com<IDirect3DQuery9> {
public:
    Query(DeviceCore& core, const RenderTargets& targets, const QueryType& type)
        : Com(core), targets_(targets), type_(type), query_(gl::create_query(core.recorder, type.kind)) {}

    COM_METHOD(D3DQUERYTYPE) GetType() noexcept override { return type_.type; }
    COM_METHOD(DWORD) GetDataSize() noexcept override { return type_.size; }

    COM_METHOD(HRESULT) Issue(DWORD flags) noexcept override {
        const auto guard = core().lock.acquire();
        if (flags & D3DISSUE_END) {
            gl::end_query(core().recorder, *query_);
            phase_ = Phase::Ended;
            if (type_.kind == gl::QueryKind::Samples) oversampling_ = targets_.oversampling();
        } else if ((flags & D3DISSUE_BEGIN) && type_.kind == gl::QueryKind::Samples) {
            gl::begin_query(core().recorder, *query_);
            phase_ = Phase::Begun;
        }
        return D3D_OK;
    }

    COM_METHOD(HRESULT) GetData(void* data, DWORD size, DWORD flags) noexcept override {
        if (size && !data) return D3DERR_INVALIDCALL;
        const HRESULT result = answer(data, size, flags);
        // Games poll in a tight loop, and the render thread needs processor time to produce the answer.
        if (result == S_FALSE && (flags & D3DGETDATA_FLUSH)) platform::yield();
        return result;
    }

private:
    enum class Phase { New, Begun, Ended };

    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DQuery9; }

    HRESULT answer(void* data, DWORD size, DWORD flags) noexcept {
        constexpr int never_issued_byte = 0xDD;  // Windows fills the result with this byte.
        const auto guard = core().lock.acquire();
        if (core().lost && core().rules.loses_device && (flags & D3DGETDATA_FLUSH)) return D3DERR_DEVICELOST;
        if (phase_ == Phase::Begun) return S_FALSE;
        // Drivers give all 64 bits of a count to a game that has room for them.
        const size_t bytes = std::min<size_t>(size, type_.fixed_answer ? type_.size : sizeof(uint64_t));
        if (phase_ == Phase::New) {
            if (bytes) std::memset(data, never_issued_byte, bytes);
            return S_OK;
        }
        const std::optional<uint64_t> result = gl::query_result(core().recorder, *query_);
        if (!result) return S_FALSE;
        const uint64_t count = (*result + oversampling_ - 1) / oversampling_;
        if (bytes) std::memcpy(data, type_.fixed_answer ? type_.fixed_answer : &count, bytes);
        return S_OK;
    }

    const RenderTargets& targets_;
    const QueryType& type_;
    gl::Owned<gl::Query> query_;
    Phase phase_ = Phase::New;
    uint32_t oversampling_ = 1;
};

}  // namespace

HRESULT create_query(DeviceCore& core, const RenderTargets& targets, D3DQUERYTYPE type,
                     IDirect3DQuery9** out) noexcept {
    if (type == D3DQUERYTYPE_VCACHE && card_identity().VendorId != nvidia_vendor_id) return D3DERR_NOTAVAILABLE;
    for (const QueryType& known : query_types)
        if (known.type == type)
            return out ? catch_out_of_memory(
                             [&] { return return_reference(make_ref<Query>(core, targets, known).get(), out); })
                       : D3D_OK;
    return D3DERR_NOTAVAILABLE;
}

}  // namespace reglaze::d3d9
