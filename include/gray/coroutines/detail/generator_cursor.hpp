// The cursor of `generator`. The coroutine yields blocks of elements, and a single element is a
// block of one. The cursor moves through a block without resuming the coroutine.
#pragma once

#include <gray/coroutines/detail/promise.hpp>
#include <gray/detail/error.hpp>
#include <gray/ranges/detail/drive.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

namespace gray::detail {

/// The number of the block that a cursor reads. Only a cursor that has been copied can become
/// stale, so a copy marks both itself and its source. A plain loop then makes no test at all.
struct block_ticket {
    block_number number{};
    mutable bool is_shared = false;

    block_ticket() = default;
    ~block_ticket() = default;

    GRAY_DETAIL_INLINE block_ticket(const block_ticket& other) noexcept
        : number(other.number), is_shared(true) {
        if (!other.is_shared) { // So only the first copy writes, and later ones may be concurrent.
            other.is_shared = true;
        }
    }

    /// The source becomes stale.
    GRAY_DETAIL_INLINE block_ticket(block_ticket&& other) noexcept
        : number(std::exchange(other.number, {})), is_shared(std::exchange(other.is_shared, true)) {
    }

    GRAY_DETAIL_INLINE block_ticket& operator=(block_ticket other) noexcept {
        number = other.number;
        is_shared = other.is_shared;
        return *this;
    }
};

template <class Generator, class Reference>
class generator_cursor {
    using promise = typename promise_of<Generator, Reference>::promise;
    using pointer = std::remove_reference_t<Reference>*;

public:
    using category = std::input_iterator_tag;

    static constexpr block_code_t block_code = block_code_of<pointer, pointer>;

    generator_cursor() = default;

    /// Runs the coroutine to its first element, if there is a coroutine.
    GRAY_DETAIL_INLINE explicit generator_cursor(promise* root) : root_(root) {
        if (root != nullptr) {
            refill();
        }
    }

    GRAY_DETAIL_INLINE Reference read() const {
        require_current();
        return static_cast<Reference>(*first_);
    }

    /// A comparison with the end tests only `last`, which keeps a loop short.
    struct place {
        pointer first;
        pointer last;
        block_number number;

        GRAY_DETAIL_INLINE bool operator==(const place& other) const {
            return last == other.last &&
                   (other.last == nullptr || (first == other.first && number == other.number));
        }
    };

    GRAY_DETAIL_INLINE place position() const { return {first_, last_, ticket_.number}; }

    GRAY_DETAIL_INLINE void next() {
        require_current();
        if (++first_ == last_) [[unlikely]] {
            refill();
        }
    }

    GRAY_DETAIL_INLINE bool drive(const generator_cursor& end, auto sink, auto /*target*/) {
        if (end.last_ != nullptr) { // The loop must stop before the coroutine ends.
            for (; position() != end.position(); next()) {
                if (!sink(read())) {
                    return false;
                }
            }
            return true;
        }
        if (last_ != nullptr) {
            require_current();
            root_->outdate_iterators(); // Now the sink cannot resume the coroutine through a copy.
        }
        for (; last_ != nullptr; refill()) {
            const bool goes_on = last_ - first_ == 1
                                     ? sink(static_cast<Reference>(*first_))
                                     : detail::drive_contiguous<Reference>(first_, last_, sink);
            if (!goes_on) {
                return false;
            }
        }
        return true;
    }

private:
    GRAY_DETAIL_INLINE void require_current() const {
        if (ticket_.is_shared && ticket_.number != root_->number_) [[unlikely]] {
            detail::fail_stale("generator");
        }
    }

    GRAY_DETAIL_INLINE void refill() {
        first_ = last_ = nullptr; // If `pull` throws, the iterator is at the end.
        const auto pulled = root_->pull();
        first_ = pulled.first;
        last_ = pulled.last;
        ticket_.number = root_->number_;
    }

    promise* root_ = nullptr;
    pointer first_ = nullptr; ///< The elements [first_, last_) of the block have not been passed.
    pointer last_ = nullptr;
    block_ticket ticket_;
};

} // namespace gray::detail
