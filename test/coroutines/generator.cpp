#include "support/check.hpp"

#include <gray/coroutines/generator.hpp>

#include <array>
#include <cstddef>
#include <list>
#include <memory>
#include <memory_resource>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(generator_tests)

using gray::elements_of;
using gray::generator;

static_assert(std::ranges::input_range<generator<int>> && ranges::input_range<generator<int>> &&
              !std::ranges::forward_range<generator<int>>);
static_assert(std::movable<generator<int>> && !std::copy_constructible<generator<int>>);

namespace {

generator<int> count_to(int last) {
    for (int i = 1; i <= last; ++i) {
        co_yield i;
    }
}

generator<int> fail_after(int count) {
    co_yield elements_of(count_to(count));
    throw std::runtime_error("broken");
}

/// Writes its name to a log when it is destroyed.
auto witness(std::string& log, char name) {
    return std::shared_ptr<void>(nullptr, [&log, name](void*) { log += name; });
}

// NOLINTNEXTLINE(cppcoreguidelines-avoid-reference-coroutine-parameters)
generator<int> nest(std::string& log, char name, char last) {
    const auto guard = witness(log, name);
    if (name == last) {
        co_yield 0;
    } else {
        co_yield elements_of(nest(log, static_cast<char>(name + 1), last));
    }
}

generator<int> descend(int depth) {
    if (depth != 0) {
        co_yield elements_of(descend(depth - 1));
    }
    co_yield depth;
}

/// Stateful and over-aligned, which tests the room kept for it behind the frame.
template <class T>
struct alignas(64) counting_allocator {
    using value_type = T;
    long* bytes;

    explicit counting_allocator(long* counter) : bytes(counter) {}
    template <class U>
    explicit counting_allocator(const counting_allocator<U>& other) : bytes(other.bytes) {}

    T* allocate(std::size_t count) {
        *bytes += static_cast<long>(count * sizeof(T));
        return std::allocator<T>().allocate(count);
    }
    void deallocate(T* memory, std::size_t count) {
        *bytes -= static_cast<long>(count * sizeof(T));
        std::allocator<T>().deallocate(memory, count);
    }
};

template <class Allocator>
generator<int> placed(std::allocator_arg_t /*tag*/, Allocator /*source*/, int value) {
    co_yield value;
}

} // namespace

BOOST_AUTO_TEST_CASE(nothing_runs_before_it_is_asked_for) {
    int reached = 0;
    const auto body = [&]() -> generator<int> {
        co_yield ++reached;
        co_yield ++reached;
    };
    auto numbers = body();
    BOOST_TEST(reached == 0);
    auto it = numbers.begin();
    BOOST_TEST(reached == 1);
    it++;
    BOOST_TEST(*it == 2);
    CHECK(++it == numbers.end());
    BOOST_TEST(text(count_to(0)).empty());
}

BOOST_AUTO_TEST_CASE(elements_of_takes_any_range) {
    const auto body = []() -> generator<int> {
        const std::array block{1, 2};
        const std::list linked{3, 4};
        const std::vector<short> narrow(1, 5);
        auto named = count_to(2);
        co_yield elements_of(block);
        co_yield elements_of(std::vector<int>());
        co_yield elements_of(linked);
        co_yield elements_of(narrow);
        co_yield elements_of(std::vector<int>(2, 6));
        co_yield elements_of(count_to(0));
        co_yield elements_of(std::views::iota(7, 9));
        co_yield elements_of(named);
        co_yield elements_of(count_to(9) | std::views::take(1));
    };
    BOOST_TEST(text(body()) == "1 2 3 4 5 6 6 7 8 1 2 1");
}

BOOST_AUTO_TEST_CASE(elements_need_not_be_copyable) {
    const auto body = []() -> generator<std::unique_ptr<int>> {
        co_yield std::make_unique<int>(7);
    };
    auto pointers = body();
    BOOST_TEST(**pointers.begin() == 7);
}

BOOST_AUTO_TEST_CASE(no_depth_overflows_the_stack) {
    constexpr int depth = 200'000;
    BOOST_TEST(collect(descend(depth)) == collect(std::views::iota(0, depth + 1)));
    auto abandoned = descend(depth);
    BOOST_TEST(*abandoned.begin() == 0);
}

BOOST_AUTO_TEST_CASE(an_abandoned_generator_unwinds_from_the_inside) {
    std::string log;
    auto nested = nest(log, 'a', 'c');
    nested.begin();
    BOOST_TEST(log.empty());
    nested = count_to(1);
    BOOST_TEST(log == "cba");
    BOOST_TEST(text(nested) == "1");
}

BOOST_AUTO_TEST_CASE(exceptions_come_out_of_begin_or_increment) {
    auto early = fail_after(0);
    CHECK_ERROR(runtime_error, "broken", early.begin());
    auto late = fail_after(1);
    auto it = late.begin();
    BOOST_TEST(*it == 1);
    CHECK_ERROR(runtime_error, "broken", ++it);
    CHECK(it == late.end());
}

BOOST_AUTO_TEST_CASE(a_parent_can_catch_what_a_nested_generator_throws) {
    const auto body = [](bool catches) -> generator<int> {
        try {
            co_yield elements_of(fail_after(2));
        } catch (const std::runtime_error&) {
            if (!catches) {
                throw;
            }
        }
        co_yield 9;
    };
    BOOST_TEST(text(body(true)) == "1 2 9");
    CHECK_ERROR(runtime_error, "broken", text(body(false)));
}

BOOST_AUTO_TEST_CASE(a_generator_starts_once) {
    auto numbers = count_to(3);
    auto it = numbers.begin();
    CHECK_ERROR(logic_error, "gray::generator::begin: a generator can be started only once",
                numbers.begin());
    const auto body = [&]() -> generator<int> { co_yield elements_of(numbers); };
    CHECK_ERROR(logic_error, "gray::elements_of: a generator can be started only once",
                text(body()));

    const auto taken = std::move(numbers);
    BOOST_TEST(*++it == 2);
    // NOLINTNEXTLINE(bugprone-use-after-move)
    CHECK_ERROR(logic_error, "gray::generator::begin: the generator has been moved from",
                numbers.begin());
}

BOOST_AUTO_TEST_CASE(a_leading_allocator_places_the_frame) {
    long bytes = 0;
    const counting_allocator<char> source(&bytes);
    const auto lambda = [](std::allocator_arg_t, counting_allocator<char>) -> generator<int> {
        co_yield 2;
    };
    {
        auto from_function = placed(std::allocator_arg, source, 1);
        const long one_frame = bytes;
        auto from_lambda = lambda(std::allocator_arg, source);
        CHECK(one_frame > 0 && bytes > one_frame);
        BOOST_TEST(text(from_function) + text(from_lambda) == "12");
    }
    BOOST_TEST(bytes == 0);

    std::pmr::polymorphic_allocator<> nothing(std::pmr::null_memory_resource());
    BOOST_CHECK_THROW(text(placed(std::allocator_arg, nothing, 1)), std::bad_alloc);
}

BOOST_AUTO_TEST_SUITE_END()
