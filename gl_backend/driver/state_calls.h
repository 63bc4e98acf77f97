// The GL calls for each group of state. Each update() calls GL for the fields that differ, or with `force` for all.
#pragma once

#include "gl_backend/commands/draw_state.h"

namespace reglaze::gl {

// Stores `wanted`, and says whether GL must be told.
template <class T>
bool assign_if_changed(T& current, const T& wanted, bool force) {
    if (!force && current == wanted) return false;
    current = wanted;
    return true;
}

// Sets the state that no draw changes.
void set_lasting_state();

void update(Viewport& current, const Viewport& wanted, bool force);
void update(BlendState& current, const BlendState& wanted, bool force);
void update(DepthStencilState& current, const DepthStencilState& wanted, bool force);
void update(RasterState& current, const RasterState& wanted, bool force);  // The bias is in GL's units.
void update_srgb_writes(bool& current, bool wanted, bool force);

}  // namespace reglaze::gl
