// Each source with each view into each sink, against plain loops.
#include "support/blocks.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(sources)

namespace {

namespace views = gray::views;

constexpr std::size_t size = 2048;

/// `make(first)` gives the words of the 11-bit code from that rank on.
void check_views(auto make) {
    words all = plain_words<std::uint64_t>(size);
    words ranks(size);
    std::iota(ranks.begin(), ranks.end(), 0U);
    std::vector<int> carries; // The bits that change in counting.
    std::vector<int> distances;
    for (const std::uint64_t rank : ranks) {
        carries.push_back(std::popcount(rank ^ (rank + 1)));
        distances.push_back(std::popcount(all[rank] ^ 77U));
    }
    carries.pop_back();
    const auto sums = views::subset_sums({1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024});
    const std::vector<int> numbers(all.begin(), all.end());
    at_each_position(257, [&](std::size_t first) {
        const auto agree = [first]<class T>(auto pipeline, const std::vector<T>& expected) {
            return sinks_agree(pipeline, std::span(expected).subspan(first));
        };
        return agree([&] { return make(first) | views::decode | views::hamming; }, carries) &&
               agree(
                   [&] {
                       return make(first) | views::decode | views::encode | views::hamming_to(77);
                   },
                   distances) &&
               agree([&] { return make(first) | views::minterms(11) | sums; }, numbers);
    });
}

template <class W>
void check_bad_steps(std::vector<W> all, auto spoil) {
    at_each_position(all.size() - 1, [&](std::size_t step) {
        const W good = std::exchange(all[step + 1], spoil(all[step]));
        const auto found =
            gray::first_violation(all | views::decode | views::encode, {.at_most_one = true});
        const bool agree =
            found && found->index == step && !gray::is_gray_code(all, 11) &&
            gray::first_violation(in_two_blocks(std::span(all), step + step % 3)) == found;
        all[step + 1] = good;
        return agree;
    });
}

} // namespace

BOOST_AUTO_TEST_CASE(a_code) {
    check_views([](std::size_t first) { return gray::sequence(11).slice(first, size); });
}

BOOST_AUTO_TEST_CASE(a_generator_of_minterms) {
    check_views([](std::size_t first) { return gray::generate<gray::minterm>(11, first); });
}

BOOST_AUTO_TEST_CASE(a_span) {
    const auto all = plain_words<std::uint16_t>(size);
    check_views([&](std::size_t first) { return std::span(all).subspan(first); });
}

BOOST_AUTO_TEST_CASE(a_bad_step_is_found_in_each_type) {
    check_bad_steps(plain_words<std::int16_t>(1100),
                    [](auto word) { return static_cast<std::int16_t>(~word); });
    check_bad_steps(collect(gray::minterms(11).slice(0, 1100)), [](auto term) { return ~term; });
}

BOOST_AUTO_TEST_CASE(nobody_can_tell_that_a_check_reads_ahead) {
    int resumes = 0;
    words all = plain_words<std::uint64_t>(200);
    all[100] = 0;
    all[101] = top_bit; // It is too wide for the minterms.
    const auto source = [&]() -> gray::generator<std::uint64_t> {
        co_yield gray::elements_of(all);
        ++resumes;
    };
    in_each_copy([&] {
        const auto found = gray::first_violation(source() | views::minterms(8));
        CHECK(found && found->index == 99 && resumes == 0);
        int calls = 0;
        const auto metric = [&](auto a, auto b) { return ++calls, gray::hamming(a, b); };
        CHECK(!gray::is_single_distance(all, {}, metric) && calls == 100);
    });
}

BOOST_AUTO_TEST_CASE(a_missing_weight_is_refused_before_a_whole_pass) {
    CHECK_ERROR(out_of_range,
                "gray::views::subset_sums: member 40 has no weight; there are 40 weights",
                gray::sum_of(gray::sequence(41) | views::subset_sums(std::views::iota(0, 40))));
}

BOOST_AUTO_TEST_SUITE_END()
