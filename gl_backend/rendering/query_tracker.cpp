#include "gl_backend/rendering/query_tracker.h"

#include <algorithm>

namespace reglaze::gl {

QueryTracker::~QueryTracker() {
    for (const Step& step : steps_)
        if (step.action == Step::Action::Delete) delete step.queries.front();
}

void QueryTracker::begin_stretch() noexcept {
    if (idle_counters_.empty()) {
        stretch_ = QueryName::create(glGenQueries);
    } else {
        stretch_ = std::move(idle_counters_.back());
        idle_counters_.pop_back();
    }
    glBeginQuery(GL_SAMPLES_PASSED, *stretch_);
}

void QueryTracker::pause() {
    if (!stretch_) return;
    glEndQuery(GL_SAMPLES_PASSED);
    steps_.push_back({Step::Action::Add, open_, std::move(stretch_)});
}

void QueryTracker::close(Query& query) {
    if (std::find(open_.begin(), open_.end(), &query) == open_.end()) return;
    pause();
    std::erase(open_, &query);
}

void QueryTracker::begin(Query& query) {
    pause();
    std::erase(open_, &query);
    open_.push_back(&query);
    steps_.push_back({Step::Action::Zero, {&query}});
}

void QueryTracker::end(Query& query, uint32_t serial) {
    close(query);
    Step step{.action = Step::Action::Answer, .queries = {&query}, .serial = serial};
    if (query.kind == QueryKind::Fence) step.fence = Fence::insert();
    if (query.kind == QueryKind::Timestamp) {
        step.counter = QueryName::create(glGenQueries);
        glQueryCounter(*step.counter, GL_TIMESTAMP);
    }
    steps_.push_back(std::move(step));
}

void QueryTracker::destroy(Query* query) {
    close(*query);
    steps_.push_back({Step::Action::Delete, {query}});
    poll();
}

bool QueryTracker::complete(Step& step) {
    if (!step.fence.passed()) return false;
    GLuint64 counted = 0;
    if (step.counter) {
        GLuint available = GL_TRUE;
        glGetQueryObjectuiv(*step.counter, GL_QUERY_RESULT_AVAILABLE, &available);
        if (!available) return false;
        glGetQueryObjectui64v(*step.counter, GL_QUERY_RESULT, &counted);
        if (step.action == Step::Action::Add) idle_counters_.push_back(std::move(step.counter));
    }
    for (Query* query : step.queries) {
        switch (step.action) {
        case Step::Action::Zero: query->sum = 0; break;
        case Step::Action::Add: query->sum += counted; break;
        case Step::Action::Delete: delete query; break;
        case Step::Action::Answer:
            query->result = query->kind == QueryKind::Fence ? 1 : std::exchange(query->sum, 0) + counted;
            query->answered = step.serial;
            break;
        }
    }
    return true;
}

void QueryTracker::poll() {
    while (!steps_.empty() && complete(steps_.front())) steps_.pop_front();
}

}  // namespace reglaze::gl
