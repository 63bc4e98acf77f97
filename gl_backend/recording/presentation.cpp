#include "gl_backend/recording/presentation.h"

#include "gl_backend/host/driver_call.h"
#include "gl_backend/recording/recorder.h"
#include "gl_backend/recording/transfers.h"
#include "gl_backend/rendering/render_thread.h"

namespace reglaze::gl {

void present(Recorder& recorder, const Frame& frame) noexcept {
    // A frame that an overlay presents from inside a swap would start the overlay again, for ever.
    if (platform::DriverCall::is_under_way()) return;
    fill_edges(recorder, {frame.picture});
    recorder.submit([frame, &thread = recorder.render_thread()](Renderer&) { thread.present(frame); });
}

}  // namespace reglaze::gl
