// The bulk functions against memset and memcpy on the same bytes, and against plain loops.
#include "plain_loops.hpp"
#include "ratios.hpp"

#include <gray/bulk.hpp>
#include <gray/words/encode.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace bench {
namespace {

/// Aligned as the allocator pleases, and half a page out of step with each other: where they are
/// nearly in step, glibc's memcpy takes twenty times as long on a Zen 3. The input is the whole
/// code, over and over, so a check reads all of it. They are made on first use, to keep a filtered
/// run quick.
template <class T>
struct buffers {
    std::size_t count;
    std::vector<T> both{};
    std::span<T> in{};
    std::span<T> out{};

    void prepare() {
        if (both.empty()) {
            both.resize(2 * count + 2048 / sizeof(T), 1);
            in = std::span(both).first(count);
            out = std::span(both).last(count);
            for (std::size_t i = 0; i != count; ++i) {
                in[i] = gray::encode(static_cast<T>(i));
            }
        }
    }
};

struct targets {
    double fill = no_target;
    double encode = no_target;
    double decode = no_target;
    double first_violation = no_target;
};

template <class T>
void add_buffers(const std::string& size_name, std::size_t bytes, targets at_most = {}) {
    constexpr int bits = std::numeric_limits<T>::digits;
    const auto data = std::make_shared<buffers<T>>(buffers<T>{bytes / sizeof(T)});
    const auto add = [&](const std::string& name, auto work) {
        return measure("bulk/" + size_name + '/' + std::to_string(bits) + '/' + name,
                       static_cast<double>(data->count), [data, work](benchmark::State& state) {
                           data->prepare();
                           for ([[maybe_unused]] auto iteration : state) {
                               work(data->in, data->out);
                               benchmark::ClobberMemory();
                           }
                       });
    };
    const auto set =
        add("memset", [bytes](auto&, auto& out) { std::memset(out.data(), 1, bytes); });
    const auto copy =
        add("memcpy", [bytes](auto& in, auto& out) { std::memcpy(out.data(), in.data(), bytes); });

    const auto fill = [](auto&, std::span<T> out) {
        // Narrow words run out of ranks, so the buffer gets the whole code again and again.
        const std::size_t piece = bits < 32 ? std::size_t{1} << (bits % 32) : out.size();
        for (; out.size() > piece; out = out.subspan(piece)) {
            gray::bulk::fill(out.first(piece));
        }
        gray::bulk::fill(out);
    };
    const auto check = [](auto& in, auto&) {
        require_same_result(!gray::bulk::first_violation(in), "bulk::first_violation");
    };
    compare(add("fill", fill), set, at_most.fill);
    compare(add("encode", [](auto& in, auto& out) { gray::bulk::encode(in, out); }), copy,
            at_most.encode);
    compare(add("decode", [](auto& in, auto& out) { gray::bulk::decode(in, out); }), copy,
            at_most.decode);
    compare(add("first_violation", check), copy, at_most.first_violation);

    if constexpr (bits == 32) {
        const auto add_plain = [&](const std::string& flags, const plain_loops& loops) {
            const auto running = [](plain_loops::loop loop) {
                return [loop](auto& in, auto& out) { loop(in.data(), out.data(), in.size()); };
            };
            compare(add("fill " + flags, running(loops.fill)), set);
            compare(add("encode " + flags, running(loops.encode)), copy);
            compare(add("decode " + flags, running(loops.decode)), copy);
            compare(add("first_violation " + flags, running(loops.first_violation)), copy);
        };
        add_plain("-O2", at_o2);
        add_plain("-O3 native", at_o3_native);
    }
}

void add_size(const std::string& name, std::size_t bytes, targets at_most) {
    add_buffers<std::uint32_t>(name, bytes, at_most);
    add_buffers<std::uint8_t>(name, bytes);
    add_buffers<std::uint16_t>(name, bytes);
    add_buffers<std::uint64_t>(name, bytes);
}

} // namespace

void add_bulk() {
    add_size("8KiB", std::size_t{8} << 10U, {1.3, 1.3, no_target, 1.6});
    add_size("256MiB", std::size_t{256} << 20U, {1.5, 1.3, 1.3, 1.3});
}

} // namespace bench
