// Gives checked access to the recorded arguments of the call being replayed.
#pragma once

#include <objbase.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "tools/replay/player/session.h"
#include "tools/replay/trace/call.h"

namespace reglaze::replay {

// Throw this to skip a call and carry on. An error in the file itself is a trace::Error, which ends the replay.
struct Skip {
    std::string_view notice;  // This must be a string literal.
};

// Lists the widths in bytes of a structure's numbers, in order and without padding. The last width applies to all the
// rest.
struct Layout {
    size_t size;
    std::span<const uint8_t> widths;
};

// REGLAZE_INTERFACE_ID specialises this for each interface.
template <class Interface>
const IID& interface_id();
#define REGLAZE_INTERFACE_ID(name)           \
    template <>                              \
    inline const IID& interface_id<name>() { \
        return IID_##name;                   \
    }

REGLAZE_INTERFACE_ID(IUnknown)

// Arguments are counted as in the recording, where `this` is number 0.
class Invocation {
public:
    Invocation(Session& session, const trace::Call& call) : session(session), call(call) {}

    Session& session;
    const trace::Call& call;

    bool is_null(size_t index) const { return call.argument(index).kind() == trace::Kind::Null; }
    uint64_t number(size_t index) const { return number(index, call.argument(index)); }
    uint64_t number(size_t index, trace::Value part) const { return scalar(index, part).bits; }
    uint32_t u32(size_t index) const { return static_cast<uint32_t>(number(index)); }
    float real(size_t index) const { return scalar(index, call.argument(index)).as_float(); }
    uint64_t pointee(size_t index) const { return number(index, call.argument(index)[0]); }
    HRESULT recorded_result() const { return static_cast<HRESULT>(call.result().node().bits); }

    // Returns a blob, or an array laid out as in memory. It is valid until the next call.
    std::span<const uint8_t> memory(size_t index, const Layout& layout) const;
    // Works like memory(), and checks that there are `count` elements.
    const void* elements(size_t index, const Layout& layout, uint64_t count) const;
    // Returns a shader or a Direct3D 8 declaration, which the library reads up to the token `end`.
    std::vector<uint32_t> tokens(size_t index, uint32_t end) const;

    // Returns null if the recording passed null.
    template <class Interface>
    Interface* object(size_t index) const {
        return static_cast<Interface*>(find_interface(index, interface_id<Interface>()));
    }
    template <class Interface>
    Interface& self() const {
        if (number(0) == 0) refuse(0, "is null");
        return *object<Interface>(0);
    }
    Object& entry(size_t index) const;

    // Returns the output pointer for an argument that receives an object. adopt() then adds that object to the table.
    template <class Interface>
    Interface** output(size_t index) {
        return reinterpret_cast<Interface**>(output_slot(index));
    }
    HRESULT adopt(HRESULT result, Origin origin);

    // Returns the nearest kind of multisampling that works here.
    uint32_t usable_samples(uint32_t recorded) const;

    [[noreturn]] void refuse(size_t index, std::string_view problem) const;

private:
    const trace::Node& scalar(size_t index, trace::Value value) const;
    void* find_interface(size_t index, const IID& iid) const;
    IUnknown** output_slot(size_t index);

    IUnknown* output_ = nullptr;
    uint64_t output_address_ = 0;
};

}  // namespace reglaze::replay
