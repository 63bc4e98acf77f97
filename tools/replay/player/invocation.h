// One call being replayed: checked access to its recorded arguments.
#pragma once

#include <objbase.h>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "tools/replay/player/session.h"
#include "tools/replay/trace/call.h"

namespace reglaze::replay {

// Thrown to leave a call out and carry on. What is wrong with the file itself is a trace::Error, and ends the replay.
struct Skip {
    std::string_view notice;  // a literal
};

// The widths in bytes of a structure's numbers, in order and without padding. The last one stands for all the rest.
struct Layout {
    size_t size;
    std::span<const uint8_t> widths;
};

// Specialised for each interface by REGLAZE_INTERFACE_ID.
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
    uint32_t word(size_t index) const { return static_cast<uint32_t>(number(index)); }
    float real(size_t index) const { return scalar(index, call.argument(index)).as_float(); }
    uint64_t pointee(size_t index) const { return number(index, call.argument(index)[0]); }
    HRESULT recorded_result() const { return static_cast<HRESULT>(call.result().node().bits); }

    // A blob, or an array laid out as in memory. Valid until the next call.
    std::span<const uint8_t> memory(size_t index, const Layout& layout) const;
    // The same, with a check that it holds `count` elements.
    const void* elements(size_t index, const Layout& layout, uint64_t count) const;
    // A shader or a Direct3D 8 declaration, which the library reads up to the token `end`.
    std::vector<uint32_t> tokens(size_t index, uint32_t end) const;

    // Null if the recording passed null.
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

    // Where the library is to put the object that the recording has in the argument; adopt() then files it.
    template <class Interface>
    Interface** output(size_t index) {
        return reinterpret_cast<Interface**>(output_slot(index));
    }
    HRESULT adopt(HRESULT result, Origin origin);

    // The nearest kind of multisampling that works here.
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
