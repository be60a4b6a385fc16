// The result of `it++` on a single-pass iterator.
//
// A copy of such an iterator cannot be read after the original has advanced. So `it++` returns a
// proxy, and `*it++` reads a copy of the old element from the proxy. Unless that copy is trivial,
// it is made only in a program that reads `*it++` somewhere. Reading the proxy instantiates a
// static object, whose constructor stores the copying function in a pointer. `it++` calls that
// function if the pointer is not null.
//
// Each simpler design breaks programs that work:
//   - If `it++` returns void, as that of std::generator does, `*it++` does not compile.
//   - If `it++` always copies, it does not compile for a struct that holds a vector of unique_ptr.
//     Such a struct declares a copy constructor, and only an instantiation finds the error.
//   - If the step waits for the proxy's destructor, `k++, v++` advances `v` before `k`.
#pragma once

#include <gray/base/error.hpp>
#include <gray/ranges/detail/saved_exception.hpp>

#include <concepts>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace gray::detail {

/// Whether a read can have no effect that a plain `it++` would not have too. A cursor whose
/// `read()` throws only where its `next()` would can say so with the member type
/// `read_is_harmless`.
template <class Cursor>
concept has_harmless_read = noexcept(std::declval<const Cursor&>().read()) ||
                            requires { typename Cursor::read_is_harmless; };

/// The classes are nested, which keeps `Value` out of argument-dependent lookup. That lookup would
/// instantiate `wrap<incomplete>` for a `Value` of `wrap<incomplete>*`.
template <class Cursor, class Value>
struct postfix {
    class proxy;

    using reference = decltype(std::declval<const Cursor&>().read());

    static constexpr bool is_trivial =
        std::is_trivially_copy_constructible_v<Value> && std::is_trivially_destructible_v<Value>;
    static constexpr bool is_small = is_trivial && sizeof(Value) <= 256;
    static constexpr bool fits_stack = sizeof(Value) <= 4096;

    /// No program can observe this copy, and the compiler removes it if it is not read.
    static constexpr bool always_copies = is_small && has_harmless_read<Cursor>;

    /// Turns the copy on. Each shared library has a switch of its own. Otherwise a plugin could
    /// store one of its functions in the host's pointer, and then be unloaded.
    struct GRAY_DETAIL_HIDDEN copy_switch {
        static inline void (*copy)(proxy&, reference&&) = nullptr;

        struct turn_on {
            turn_on() noexcept {
                copy = [](proxy& into, reference&& element) {
                    into.save(std::forward<reference>(element));
                };
            }
        };

        /// Exists only if `proxy::saved` is instantiated.
        GRAY_DETAIL_FIRST static inline const turn_on request;
    };
};

template <class Cursor, class Value>
class postfix<Cursor, Value>::proxy {
public:
    /// Saves the element if the program needs it, and advances the cursor.
    GRAY_DETAIL_INLINE constexpr explicit proxy(Cursor& cursor) {
#ifdef __cpp_exceptions
        try {
            save_if_needed(cursor);
        } catch (...) { // Report the error only if the caller reads the element.
            error_.save_current();
        }
#else
        save_if_needed(cursor);
#endif
        cursor.next();
    }

    /// The result is constant if the cursor gives a mutable reference, because `*it++ = x` would
    /// otherwise compile and assign to a copy.
    constexpr std::conditional_t<std::same_as<reference, Value&> && !std::is_scalar_v<Value>,
                                 const Value, Value>
    operator*() && {
        return Value(std::move(saved(*this)));
    }

    constexpr const Value& operator*() const& { return saved(*this); }

private:
    friend postfix;

    GRAY_DETAIL_INLINE constexpr void save_if_needed(const Cursor& cursor) {
        if (always_copies || std::is_constant_evaluated()) {
            if constexpr (is_trivial) {
                save(cursor.read());
            }
        } else if (copy_switch::copy != nullptr) {
            if constexpr (is_small) {
                save(cursor.read()); // A direct call can be inlined.
            } else {
                copy_switch::copy(*this, cursor.read());
            }
        }
    }

    // NOLINTNEXTLINE(cppcoreguidelines-rvalue-reference-param-not-moved): it is forwarded
    constexpr void save(reference&& element) {
        if constexpr (fits_stack) {
            value_.emplace(std::forward<reference>(element));
        } else {
            value_.emplace_back(std::forward<reference>(element));
        }
        has_value_ = true;
    }

    static constexpr auto& saved(auto& self) {
        if constexpr (!always_copies) {
            static_cast<void>(std::addressof(copy_switch::request));
        }
        if (!self.has_value_) {
            self.error_.rethrow_if_saved();
            if (std::is_constant_evaluated()) {
                reading_a_post_increment_at_compile_time_needs_a_trivially_copyable_element();
            }
            fail<std::logic_error>("iterator",
                                   "*it++ came before the static constructors ran, or in another "
                                   "shared library than the it++; read *it first, and then ++it");
        }
        if constexpr (fits_stack) {
            // NOLINTNEXTLINE(bugprone-unchecked-optional-access): `has_value_` says so
            return self.value_.operator*(); // `*value_` would use argument-dependent lookup.
        } else {
            return self.value_.front();
        }
    }

    /// Not `constexpr`, so that the compiler's error quotes this name.
    static void reading_a_post_increment_at_compile_time_needs_a_trivially_copyable_element() {}

    std::conditional_t<fits_stack, std::optional<Value>, std::vector<Value>> value_;
    bool has_value_ = false;
    saved_exception error_;
};

} // namespace gray::detail
