#include "gl_backend/recording/presentation.h"

#include "gl_backend/recording/recorder.h"
#include "gl_backend/recording/transfers.h"
#include "gl_backend/rendering/render_thread.h"

namespace reglaze::gl {

void present(Recorder& recorder, const Frame& frame) noexcept {
    fill_edges(recorder, {frame.picture});
    recorder.submit([frame, &thread = recorder.render_thread()](Renderer&) { thread.present(frame); });
}

}  // namespace reglaze::gl
