// Fuzzes the trace reader with libFuzzer. Every input is read both as a file and as a decompressed stream, since
// mutations seldom survive decompression.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "tools/replay/trace/error.h"
#include "tools/replay/trace/reader.h"

namespace reglaze::trace {
namespace {

// Each short piece has its own allocation, which splits values across pieces and lets ASan see a read past the end.
class PlainSource final : public Source {
public:
    explicit PlainSource(std::span<const uint8_t> data) : unread_(data) {}

    std::span<const uint8_t> next() override {
        const size_t size = std::min<size_t>(unread_.size(), 61);
        piece_ = std::vector<uint8_t>(unread_.begin(), unread_.begin() + size);
        unread_ = unread_.subspan(size);
        return piece_;
    }
    bool cut_off() const override { return false; }

private:
    std::span<const uint8_t> unread_;
    std::vector<uint8_t> piece_;
};

uint64_t touch(Value value) {
    uint64_t sum = std::accumulate(value.bytes().begin(), value.bytes().end(), uint64_t{0});
    for (const Node& node : value.contents()) sum += node.bits;
    for (size_t child = 0; child < 8 && value[child].kind() != Kind::Missing; ++child) sum += touch(value[child]);
    return sum;
}

void read_all(std::unique_ptr<Source> source) try {
    Reader reader(std::move(source));
    [[maybe_unused]] volatile uint64_t sink = 0;
    while (const Call* call = reader.next()) {
        if (call->number >= call->returned_at) std::abort();
        for (size_t i = 0; i <= call->function->arguments.size(); ++i) sink = touch(call->argument(i));
        sink = touch(call->result());
    }
} catch (const Error&) {
    // An error is the right answer to most inputs.
}

}  // namespace
}  // namespace reglaze::trace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace reglaze::trace;
    read_all(std::make_unique<PlainSource>(std::span(data, size)));
    File file(fmemopen(const_cast<uint8_t*>(data), size, "rb"), std::fclose);
    if (file) read_all(decompress(std::move(file)));
    return 0;
}
