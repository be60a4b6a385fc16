// The codes for sensors, as multiples of the hand-written word loop.
#include "word_loops.hpp"

#include <gray/gray.hpp>

#include <stdexcept>
#include <string>

namespace bench {
namespace {

void add_family(const std::string& name, double at_most, auto make) {
    const std::string word_loop = "words/each/hand-written";
    compare(measure("sensors/" + name + "/for_each", 1 << width, repeating([make] {
                        each_word consume;
                        gray::for_each(make(opaque(width)), consume);
                        return consume.result;
                    })),
            word_loop, at_most);
    constexpr int queries = 256;
    compare(measure("sensors/" + name + "/rank at 62", queries, repeating([make] {
                        const auto code = make(opaque(62));
                        uint64_t total = 0;
                        for (uint64_t i = 1; i <= queries; ++i) {
                            total += code.rank(i * 0x9e3779b97f4a7c15U >> 2U);
                        }
                        return total;
                    })),
            word_loop);
}

} // namespace

void add_sensors() {
    add_family("long_run", 15, [](int n) { return gray::long_run(n); });
    add_family("balanced", 100, [](int n) { return gray::balanced(n); });
    add_family("monotone", 300, [](int n) { return gray::monotone(n); });

    within(measure("sensors/single_track/made", 1,
                   repeating([] { return gray::single_track(opaque(12), opaque(3600)).size(); })),
           0.1);
    within(measure("sensors/single_track/refused", 1, repeating([] {
                       try {
                           return gray::single_track(opaque(20), opaque(1'048'560)).size();
                       } catch (const std::invalid_argument&) {
                           return uint64_t{0};
                       }
                   })),
           2);
}

} // namespace bench
