#include "tools/replay/player/player.h"

#include <d3d9.h>
#include <fmt/core.h>

#include <stdexcept>
#include <string_view>
#include <utility>

#include "tools/replay/player/invocation.h"
#include "tools/replay/trace/error.h"

namespace reglaze::replay {
namespace {

constexpr std::pair<HRESULT, std::string_view> result_names[] = {
    {D3D_OK, "D3D_OK"},
    {S_FALSE, "S_FALSE"},
    {D3DOK_NOAUTOGEN, "D3DOK_NOAUTOGEN"},
    {D3DERR_INVALIDCALL, "D3DERR_INVALIDCALL"},
    {D3DERR_NOTAVAILABLE, "D3DERR_NOTAVAILABLE"},
    {D3DERR_NOTFOUND, "D3DERR_NOTFOUND"},
    {D3DERR_DEVICELOST, "D3DERR_DEVICELOST"},
    {D3DERR_OUTOFVIDEOMEMORY, "D3DERR_OUTOFVIDEOMEMORY"},
    {D3DERR_WASSTILLDRAWING, "D3DERR_WASSTILLDRAWING"},
    {E_FAIL, "E_FAIL"},
    {E_NOINTERFACE, "E_NOINTERFACE"},
    {E_NOTIMPL, "E_NOTIMPL"},
    {E_OUTOFMEMORY, "E_OUTOFMEMORY"},
};

std::string name_of(HRESULT result) {
    for (const auto& [code, name] : result_names) {
        if (code == result) return std::string(name);
    }
    return fmt::format("{:#010x}", static_cast<uint32_t>(result));
}

bool failed_when_recorded(const trace::Call& call) {
    return call.result().kind() == trace::Kind::Integer && FAILED(call.result().node().bits);
}

bool ends_frame(const trace::Call& call) { return is_present(call.function->name) && !failed_when_recorded(call); }

}  // namespace

Player::Player(trace::Reader& reader, WindowSource window_for) : reader_(reader) {
    session_.window_for = std::move(window_for);
}

bool Player::play_frame(std::optional<Picture>* picture) {
    session_.picture = picture;
    while (const trace::Call* call = reader_.next()) {
        play(*call);
        if (ends_frame(*call)) return true;
    }
    if (!session_.began) {
        throw trace::Error(reader_.cut_off() ? "cut off before Direct3D was started"
                                             : "not a recording of Direct3D 8 or 9: it never starts either");
    }
    return false;
}

std::vector<std::string> Player::warnings() const {
    std::vector<std::string> lines = session_.notices.lines();
    if (reader_.cut_off()) {
        const trace::Call* call = reader_.unfinished_call();
        lines.push_back(fmt::format("the recording is cut off (truncated) {}, and was played up to there",
                                    call ? fmt::format("in call {} ({})", call->number, call->function->name)
                                         : fmt::format("after {} calls", reader_.calls_begun())));
    }
    return lines;
}

const Binding& Player::binding_of(const trace::Function& function) {
    if (function.index >= bindings_.size()) bindings_.resize(function.index + 1);
    auto& binding = bindings_[function.index];
    if (!binding) binding = find_binding(function.name);
    return *binding;
}

void Player::play(const trace::Call& call) {
    ++calls_played_;
    const Binding& binding = binding_of(*call.function);
    switch (binding.treatment) {
    case Binding::Treatment::Replay: return run(call, binding.replay);
    case Binding::Treatment::Ignore: return;
    case Binding::Treatment::Skip: return session_.notices.add(call, "was skipped: it is not supported");
    case Binding::Treatment::OtherApi:
        if (session_.began) return session_.notices.add(call, "was skipped: it is not part of Direct3D 8 or 9");
        throw trace::Error(fmt::format("a recording of {}, not of Direct3D 8 or 9: call {} is {}",
                                       api_of(call.function->name), call.number, call.function->name));
    }
}

void Player::run(const trace::Call& call, Handler handler) {
    Invocation in(session_, call);
    // A call that failed when recorded did nothing, and its outputs are missing. E_NOINTERFACE is routine and is not
    // reported.
    if (failed_when_recorded(call)) {
        if (in.recorded_result() == E_NOINTERFACE) return;
        return session_.notices.add(call, "was skipped: it failed when recorded, with ", name_of(in.recorded_result()));
    }
    try {
        if (const HRESULT result = handler(in); result != in.recorded_result()) {
            session_.notices.add(
                call, "returned ",
                fmt::format("{} where the recording has {}", name_of(result), name_of(in.recorded_result())));
        }
    } catch (const Skip& skip) {
        session_.notices.add(call, skip.notice);
    } catch (const std::runtime_error& error) {
        throw trace::Error(fmt::format("call {} ({}): {}", call.number, call.function->name, error.what()));
    }
}

uint64_t count_frames(trace::Reader& reader) {
    uint64_t frames = 0;
    try {
        while (const trace::Call* call = reader.next()) frames += ends_frame(*call);
    } catch (const trace::Error&) {
        return frames;  // Playing the file reports the error, after the frames before it.
    }
    return frames;
}

}  // namespace reglaze::replay
