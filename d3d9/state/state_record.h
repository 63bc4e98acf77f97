// Stores the contents of a state block, which are the values of only those states that it holds.
#pragma once

#include <algorithm>
#include <memory>
#include <tuple>
#include <vector>

#include "d3d9/state/fields.h"

namespace reglaze::d3d9 {

class StateRecord {
public:
    StateRecord() = default;
    // Captures the current values of a predefined set of states. Throws std::bad_alloc, as do put() and apply().
    StateRecord(const DeviceState& state, D3DSTATEBLOCKTYPE type, Api api);

    template <class Field>
    void put(unsigned index, const typename Field::Value& value) {
        auto& entries = std::get<Entries<Field>>(fields_);
        const auto place =
            std::partition_point(entries.begin(), entries.end(), [index](auto& e) { return e.index < index; });
        if (place != entries.end() && place->index == index)
            place->value = value;
        else
            entries.insert(place, {index, value});
    }

    void capture(const DeviceState& state);
    void apply(DeviceState& state) const;

private:
    template <class Field>
    struct Entry {
        unsigned index;
        typename Field::Value value;
    };
    template <class Field>
    using Entries = std::vector<Entry<Field>>;
    template <class... Fields>
    using EntriesOf = std::tuple<Entries<Fields>...>;

    // A predefined block holds every value of the three large arrays. It copies only as far as the game has ever set
    // one, since the rest still have their defaults.
    template <class Value>
    struct WholeArray {
        std::unique_ptr<Value[]> values;  // It is null if the block does not hold the array.
        size_t count = 0;

        void allocate(size_t capacity) { values = std::make_unique_for_overwrite<Value[]>(capacity); }
        void capture(const Value* from, size_t set_count) {
            if (values) std::copy_n(from, count = set_count, values.get());
        }
    };

    void capture_arrays(const DeviceState& state);
    void apply_arrays(DeviceState& state) const;
    template <class... Fields>
    void add(const DeviceState& state, unsigned index);
    template <class... Fields>
    void add_every(const DeviceState& state);

    EntriesOf<field::RenderState, field::StageState, field::SamplerState, field::Texture, field::Transform,
              field::Material, field::Light, field::LightEnabled, field::ClipPlane, field::Viewport, field::Scissor,
              field::PatchSegments, field::Declaration, field::Stream, field::Frequency, field::Indices,
              field::BaseVertexIndex, field::CurrentVertexShader, field::VertexShaderHandle, field::VertexFloat,
              field::VertexInteger, field::VertexBoolean, field::CurrentPixelShader, field::PixelShaderHandle,
              field::PixelFloat, field::PixelInteger, field::PixelBoolean>
        fields_;
    WholeArray<shader::Vec4> vertex_floats_, pixel_floats_;
    WholeArray<D3DMATRIX> transforms_;
    // A block of a predefined type keeps the stream offsets that it was created with.
    bool captures_offsets_ = true;
};

}  // namespace reglaze::d3d9
