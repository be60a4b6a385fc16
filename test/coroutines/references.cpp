// Generators that lend, hand over, or have nothing.
#include "support/check.hpp"
#include "support/heap_meter.hpp"

#include <gray/algorithms/for_each.hpp>
#include <gray/coroutines/generator.hpp>

#include <array>
#include <list>
#include <memory>
#include <memory_resource>
#include <ranges>

using namespace test;

BOOST_AUTO_TEST_SUITE(references_tests)

using gray::elements_of;
using gray::generator;

namespace {

template <class T, class Reference>
concept reads_as = std::ranges::input_range<generator<T>> && ranges::input_range<generator<T>> &&
                   std::same_as<std::ranges::range_reference_t<generator<T>>, Reference> &&
                   std::same_as<std::ranges::range_value_t<generator<T>>, int>;

template <class T, class Given>
concept yields = requires(typename generator<T>::promise_type& promise) {
    promise.yield_value(std::declval<Given>());
};

struct shape {
    virtual ~shape() = default;
    virtual int corners() const = 0;
};

} // namespace

static_assert(reads_as<int, const int&> && reads_as<const int, const int&> &&
              reads_as<int&, int&> && reads_as<const int&, const int&> && reads_as<int&&, int&&> &&
              reads_as<const int&&, const int&&>);
static_assert(!yields<int&, int> && !yields<int&, const int&> && yields<const int&, int> &&
              !yields<int&, elements_of<const std::vector<int>&>>);
static_assert(yields<std::unique_ptr<int>&&, std::unique_ptr<int>> &&
              !yields<std::unique_ptr<int>&&, std::unique_ptr<int>&>);

BOOST_AUTO_TEST_CASE(a_reader_changes_what_is_lent) {
    int own = 5;
    std::array block{1, 2};
    std::list linked{3};
    const auto body = [&]() -> generator<int&> {
        co_yield own;
        BOOST_TEST(own == 6);
        co_yield elements_of(block);
        co_yield elements_of(linked);
    };
    for (int& each : body()) {
        ++each;
    }
    BOOST_TEST(text(block) + ' ' + text(linked) == "2 3 4");
}

BOOST_AUTO_TEST_CASE(a_reader_takes_what_is_handed_over) {
    const auto inner = []() -> generator<std::unique_ptr<int>&&> {
        co_yield std::make_unique<int>(1);
    };
    const auto body = [&]() -> generator<std::unique_ptr<int>&&> {
        co_yield elements_of(inner());
        auto named = std::make_unique<int>(2);
        co_yield std::move(named);
        CHECK(named == nullptr); // NOLINT(bugprone-use-after-move)
    };
    int sum = 0;
    for (std::unique_ptr<int>&& given : body()) {
        const auto taken = std::move(given);
        sum += *taken;
    }
    gray::for_each(body(), [&](std::unique_ptr<int> taken) { sum += 10 * *taken; });
    auto pointers = body();
    BOOST_TEST(sum + 100 * **pointers.begin() == 133);
}

BOOST_AUTO_TEST_CASE(an_lvalue_is_handed_over_as_a_copy) {
    std::vector<std::string> names{std::string(40, 'a'), "b"};
    const auto original = names;
    const auto body = [&]() -> generator<std::string&&> {
        co_yield names[0];
        co_yield elements_of(names);
        co_yield "c";
    };
    std::vector<std::string> taken;
    for (std::string&& name : body()) {
        taken.push_back(std::move(name));
    }
    CHECK(names == original && taken == std::vector<std::string>{names[0], names[0], "b", "c"});
}

BOOST_AUTO_TEST_CASE(constant_and_abstract_elements) {
    const auto numbers = []() -> generator<const int> { co_yield 1; };
    const auto body = [&]() -> generator<const int&> {
        co_yield elements_of(numbers());
        co_yield 2;
    };
    BOOST_TEST(text(body()) == "1 2");

    struct square : shape {
        int corners() const override { return 4; }
    };
    const auto shapes = []() -> generator<const shape&> { co_yield square(); };
    BOOST_TEST(shapes().begin()->corners() == 4);
}

BOOST_AUTO_TEST_CASE(a_default_constructed_generator_is_empty) {
    generator<int> none;
    BOOST_TEST(text(none).empty());
    const auto body = [&]() -> generator<int> {
        co_yield elements_of(generator<int>());
        co_yield 1;
    };
    auto some = body();
    none = std::move(some);
    BOOST_TEST(text(none) == "1");
    some = {};
    BOOST_TEST(text(some).empty());
}

BOOST_AUTO_TEST_CASE(an_allocator_places_the_frame_of_a_range) {
    std::array<std::byte, 1024> stack{};
    std::pmr::monotonic_buffer_resource arena(stack.data(), stack.size(),
                                              std::pmr::null_memory_resource());
    const auto body = [&]() -> generator<int> {
        co_yield elements_of(std::views::iota(1, 4), std::pmr::polymorphic_allocator<>(&arena));
    };
    auto numbers = body();
    int sum = 0;
    BOOST_TEST(support::heap_use_of([&] {
                   gray::for_each(numbers, [&](int each) { sum += each; });
               }).allocations == 0U);
    BOOST_TEST(sum == 6);
}

BOOST_AUTO_TEST_CASE(an_lvalue_is_copied_even_if_its_copy_is_explicit) {
    struct token {
        int copies = 0;

        token() = default;
        explicit token(const token& other) : copies(other.copies + 1) {}
    };
    const auto body = []() -> generator<token&&> {
        std::array<token, 2> own;
        co_yield own[0];
        co_yield elements_of(own);
    };
    std::string seen;
    for (token&& each : body()) {
        seen += std::to_string(each.copies);
    }
    BOOST_TEST(seen == "111");
}

BOOST_AUTO_TEST_SUITE_END()
